// expect LoopFrames.keepsUnwritten verified
// expect LoopFrames.keepsBranchFacts verified
// expect LoopFrames.forgetsWritten violated postcondition
// expect LoopFrames.forgetsWhatHelperWrites violated postcondition
// expect LoopFrames.forgetsWhatConditionWrites violated postcondition
// expect LoopFrames.copyIsNoAlias violated postcondition
// expect LoopFrames.otherArrayKept verified
// expect LoopFrames.arraysSwapped violated postcondition
// expect LoopFrames.oldObjectsKept verified
// expect LoopFrames.earlierNewObjectChanges violated postcondition
// expect LoopFrames.operandSurvivesLoop verified
// expect LoopFrames.operandIsReadBeforeLoop violated postcondition
// expect LoopFrames.innerLoopSeesOuterChanges violated assertion
// expect LoopFrames.secondLoopSeesFirst violated postcondition
// expect LoopFrames.eachRoundAllocates violated assertion
// expect LoopFrames.labelledContinue violated assertion
// expect LoopFrames.writesOnWayOut verified
// expect LoopFrames.innerBreakComesBack violated postcondition
// expect LoopFrames.caughtThrowComesBack violated postcondition
// expect LoopFrames.twoLoopsInOneSum verified

class Cell {
    public int value;
}

/** What a loop does not write is known at its head with no invariant, and no more than that. */
class LoopFrames {
    public static int total;

    public static int keepsUnwritten(int n) /*: modifies total ensures "result = n + 1" */ {
        int kept = n + 1;
        total = kept;
        while (n > 0)
            n--;
        return total;
    }

    public static int keepsBranchFacts(int n, boolean up) /*: ensures "up = (result > 0)" */ {
        int sign = up ? 1 : -1;
        while (n > 0)
            n--;
        return sign;
    }

    // Bug: the variable counts.
    public static int forgetsWritten(int n) /*: ensures "result = 0" */ {
        int count = 0;
        while (n-- > 0)
            count++;
        return count;
    }

    private static void tick() {
        total++;
    }

    // Bug: the helper counts.
    public static int forgetsWhatHelperWrites(int n) /*: modifies total ensures "result = 0" */ {
        total = 0;
        while (n-- > 0)
            tick();
        return total;
    }

    // Bug: the test counts.
    public static int forgetsWhatConditionWrites(int n)
    /*: modifies total ensures "result = 1" */
    {
        total = 0;
        while (total++ < n) {
        }
        return total;
    }

    // Bug: the two are equal before the loop only.
    public static boolean copyIsNoAlias(int n) /*: ensures "result" */ {
        int copy = n;
        while (n > 0)
            n--;
        return copy == n;
    }

    public static void otherArrayKept(int[] a, int[] b)
    /*: requires "a ~= null & b ~= null & a ~= b & a..Array.length > 0"
        modifies "a..Array.arrayState" ensures "b.[0] = old (b.[0])" */
    {
        while (a[0] > 0)
            a[0]--;
    }

    // Bug: in the second round the variable holds the other array.
    public static void arraysSwapped(int[] a, int[] b, int n)
    /*: requires "a ~= null & b ~= null & a ~= b & a..Array.length = 1 & b..Array.length = 1"
        modifies "Array.arrayState" ensures "b.[0] = old (b.[0])" */
    {
        int[] target = a;
        while (n-- > 0) {
            target[0]++;
            target = b;
        }
    }

    public static int oldObjectsKept(int n) /*: ensures "result = 4" */ {
        Cell kept = new Cell();
        kept.value = 4;
        while (n-- > 0) {
            Cell cell = new Cell();
            cell.value = n;
        }
        return kept.value;
    }

    // Bug: the cell is new to the method, but not to the loop.
    public static int earlierNewObjectChanges(int n) /*: ensures "result = 4" */ {
        Cell cell = new Cell();
        Cell kept = cell;
        kept.value = 4;
        while (n-- > 0) {
            cell.value = n;
            cell = new Cell();
        }
        return kept.value;
    }

    private static int drain() {
        while (total > 0)
            total--;
        return 0;
    }

    public static int operandSurvivesLoop() /*: modifies total ensures "result = old total" */ {
        return total + drain();
    }

    // Bug: the left operand is read first.
    public static int operandIsReadBeforeLoop() /*: modifies total ensures "result <= 0" */ {
        return total + drain();
    }

    // Bug: it is zero in the first round of the outer loop only.
    public static void innerLoopSeesOuterChanges(int n) /*: ensures "True" */ {
        int seen = 0;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                //: assert "seen = 0";
            }
            seen++;
        }
    }

    // Bug: the first loop has changed it.
    public static int secondLoopSeesFirst(int n) /*: ensures "result = n" */ {
        int rest = n;
        while (rest > 0)
            rest--;
        for (int i = 0; i < n; i++) {
        }
        return rest;
    }

    // Bug: there is a new object for every round.
    public static void eachRoundAllocates(int n) /*: ensures "True" */ {
        Cell last = new Cell();
        for (int i = 0; i < n; i++) {
            last = new Cell();
            //: assert "i < 2";
        }
    }

    // Bug: the jump skips the reset.
    public static void labelledContinue(int n) /*: ensures "True" */ {
        int open = 0;
        outer:
        for (int i = 0; i < n; i++) {
            //: assert "open = 0";
            open = 1;
            for (int j = 0; j < i; j++)
                continue outer;
            open = 0;
        }
    }

    public static int writesOnWayOut(int n) /*: modifies total ensures "result = old total + 1" */ {
        while (true) {
            if (n <= 0) {
                total++;
                break;
            }
            n--;
        }
        return total;
    }

    // Bug: this break leaves the inner loop only.
    public static int innerBreakComesBack(int n) /*: ensures "result <= 1" */ {
        int count = 0;
        for (int i = 0; i < n; i++) {
            while (true) {
                count++;
                break;
            }
        }
        return count;
    }

    // Bug: the exception does not end the loop.
    public static int caughtThrowComesBack(int n) /*: ensures "result <= 1" */ {
        int count = 0;
        for (int i = 0; i < n; i++) {
            try {
                count++;
                throw new IllegalStateException();
            } catch (IllegalStateException e) {
            }
        }
        return count;
    }

    private static int countTo(int end) {
        int i = 0;
        while (i < end)
            i++;
        return i;
    }

    public static int twoLoopsInOneSum(int n) /*: requires "n >= 0" ensures "result = n + 5" */ {
        return countTo(n) + countTo(5);
    }
}
