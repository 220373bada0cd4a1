// expect Pair.throughHelpers unproved|unsupported
// expect Pair.afterStep verified

// An initialiser relies on an invariant that a helper has broken for the moment.
class Pair {
    private static int left, right;
    //: invariant "left = right";

    public static int gap()
    /*: ensures "result = 0" */
    {
        return left - right;
    }

    private static void stepLeft()
    /*: ensures "left = old left + 1" */
    {
        left++;
    }

    private static void stepRight()
    /*: ensures "right = old right + 1" */
    {
        right++;
    }

    public static void step()
    /*: ensures "True" */
    {
        left++;
        right++;
    }

    public static int throughHelpers()
    /*: ensures "result = 0" */
    {
        stepLeft();
        int seen = Snapshot.gap;
        stepRight();
        return seen;
    }

    public static int afterStep()
    /*: ensures "result = 0" */
    {
        step();
        return Snapshot.gap;
    }
}

class Snapshot {
    public static final int gap = Pair.gap();
    //: public invariant "gap = 0";
}
