// expect CalledByBoth.overflowsInCallee unproved
// expect CalledByBoth.overflowsInArgument unproved
// expect CalledByBoth.setsGhost unproved
// expect CalledByBoth.failsAssertion unproved
// expect CalledByBoth.breaksPrecondition unproved
// expect CalledByBoth.breaksLoopInvariant unproved
// expect CalledByBoth.breaksMeasure unproved
// expect CalledByBoth.keepsShiftedBit unproved
// expect CalledByBoth.losesShiftedBit verified

// Code owes the checks of a method even if a clause calls that method too.
//@ nullable_by_default
class CalledByBoth {
    static class Node { Node next; int key; }

    //@ ghost int calls;

    //@ requires rises(n) && risesToo(n) && counted(n) && asserts(n) && passes(n) && claims(n) && falls(n);
    void mentions(Node n) {}

    private static int next(int v) { return v + 1; }

    private static boolean rises(Node n) {
        for (; n != null; n = n.next) if (next(n.key) <= n.key) return false;
        return true;
    }

    //@ ensures \result;
    static boolean overflowsInCallee(Node n) { return rises(n); }

    private static int same(int v) { return v; }

    private static boolean risesToo(Node n) {
        for (; n != null; n = n.next) if (same(n.key + 1) <= n.key) return false;
        return true;
    }

    //@ ensures \result;
    static boolean overflowsInArgument(Node n) { return risesToo(n); }

    private boolean counted(Node n) {
        //@ set calls = calls + 1;
        for (; n != null; n = n.next) if (n.key == 0) return false;
        return true;
    }

    //@ ensures calls == \old(calls);
    void setsGhost(Node n) { counted(n); }

    private static boolean asserts(Node n) {
        for (; n != null; n = n.next) {
            //@ assert n.key > 0;
            if (n.key == 7) return true;
        }
        return false;
    }

    static void failsAssertion(Node n) { asserts(n); }

    //@ requires v > 0; ensures \result == v; pure
    static int positive(int v) { return v; }

    private static boolean passes(Node n) {
        for (; n != null; n = n.next) if (positive(n.key) == 7) return true;
        return false;
    }

    static void breaksPrecondition(Node n) { passes(n); }

    private static boolean claims(Node n) {
        //@ loop_invariant n != null;
        for (; n != null; n = n.next) if (n.key == 7) return true;
        return false;
    }

    static void breaksLoopInvariant(Node n) { claims(n); }

    private static boolean falls(Node n) {
        //@ decreases 0;
        for (; n != null; n = n.next) if (n.key == 7) return true;
        return false;
    }

    static void breaksMeasure(Node n) { falls(n); }

    //@ pure
    static int top(int v) { return same(v << 31); }

    //@ ensures top(2) > 0;
    static void keepsShiftedBit() {}

    //@ ensures top(2) == 0;
    static void losesShiftedBit() {}
}
