// expect Branches.countsUp verified
// expect Branches.neverAll violated postcondition
// expect Branches.freeChoices unproved
// expect Branches.lateCheck violated division-by-zero

/** More paths than are kept apart. */
class Branches {
    private static int positives(int[] a) {
        int count = 0;
        if (a[0] > 0) count++;
        if (a[1] > 0) count++;
        if (a[2] > 0) count++;
        if (a[3] > 0) count++;
        if (a[4] > 0) count++;
        if (a[5] > 0) count++;
        if (a[6] > 0) count++;
        if (a[7] > 0) count++;
        return count;
    }

    public static int countsUp(int[] a)
    /*: requires "a ~= null & a..Array.length = 8" ensures "0 <= result & result <= 32" */
    {
        return positives(a) + positives(a) + positives(a) + positives(a);
    }

    // Bug: all may be positive.
    public static int neverAll(int[] a)
    /*: requires "a ~= null & a..Array.length = 8" ensures "result < 8" */
    {
        return positives(a);
    }

    static native void risk() throws Exception /*: ensures "True" */;

    private static int failure() {
        try {
            risk();
            return 0;
        } catch (Exception e) {
            return 1;
        }
    }

    // Bug: no test tells these paths apart, and each can be taken.
    public static int freeChoices() /*: ensures "result ~= 3" */ {
        return failure() + failure() + failure() + failure() + failure() + failure();
    }

    // Bug: a check after the paths are joined is a check on each.
    public static int lateCheck(int[] a) /*: requires "a ~= null & a..Array.length = 8" */ {
        return 1 / (positives(a) - 5);
    }
}
