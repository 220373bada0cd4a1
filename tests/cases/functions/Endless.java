// expect Endless.ownSuccessor violated postcondition
// expect Endless.sameAsItself violated postcondition
// expect Endless.liar violated postcondition
// expect Endless.liarDenied violated postcondition
// expect Endless.liarEitherWay violated postcondition
// expect Endless.climbs unproved
// expect Endless.spins violated postcondition
// expect Endless.evenOrOdd unproved
// expect Endless.underQuantifier violated postcondition
// expect Endless.throughOld violated postcondition
// expect Endless.throughSpecvar violated assertion
// expect Endless.throughCase violated assertion
// expect Endless.assumesEndless vacuous
// expect Endless.unusedEndless violated assertion
// expect Endless.guarded verified
// expect Endless.anyList violated postcondition
// expect Endless.endingList verified
// expect Endless.closesCycle violated postcondition
// expect Endless.stopsEarlyOnCycle violated assertion
// expect Endless.stopsEarlyInTree violated assertion
// expect Endless.assertsOnCycle unproved
// expect Endless.assertsEndless unproved
// expect Endless.assertsLoopOnCycle unproved
// expect Endless.throwing violated postcondition
// A call that does not return proves nothing, wherever it stands.

class Node {
    int key;
    Node next, other;
}

class Endless {
    private static int grow(int x) { return 1 + grow(x); }
    private static int climb(int x) { return 1 + climb(x + 1); }
    private static boolean lie(int x) { return !lie(x); }
    private static boolean always(int x) { return always(x); }
    private static boolean even(int n) { return n == 0 || odd(n - 1); }
    private static boolean odd(int n) { return n != 0 && even(n - 1); }
    private static int length(Node n) { return n == null ? 0 : 1 + length(n.next); }
    private static boolean has(Node n, int k) { return n != null && (n.key == k || has(n.next, k)); }
    private static int first(int[] a) { return a[0]; }

    private static boolean holds(Node n, int k) {
        return n != null && (n.key == k || holds(n.next, k) || holds(n.other, k));
    }

    private static int spin(int x) {
        while (x != 0) x = -x;
        return x;
    }

    private static int count(Node n) {
        int c = 0;
        for (; n != null; n = n.next) c++;
        return c;
    }

    static void ownSuccessor(int x) /*: ensures "grow x = 1 + grow x" */ {}
    static void sameAsItself(int x) /*: ensures "grow x = grow x" */ {}
    static void liar(int x) /*: ensures "lie x" */ {}
    static void liarDenied(int x) /*: ensures "~lie x" */ {}
    static void liarEitherWay(int x) /*: ensures "lie x | ~lie x" */ {}
    static void climbs(int x) /*: ensures "climb x > climb (x + 1)" */ {}
    static void spins(int x) /*: ensures "spin x = 0" */ {}
    static void evenOrOdd(int n) /*: requires "n < 0" ensures "even n | ~even n" */ {}
    static void underQuantifier() /*: ensures "ALL x. x = 3 --> grow x >= 0" */ {}
    static void throughOld(int x) /*: ensures "old (grow x) = 0" */ {}

    static void throughSpecvar(int x) {
        //: ghost specvar ok :: bool = "always x";
        //: assert "ok";
    }

    static void throughCase(int x) {
        //: showedcase 2 of "lie x | x < x + 1";
    }

    static void assumesEndless(int x) /*: requires "grow x = 0" ensures "False" */ {}

    // The equation of grow is false, so it must not be known where grow is not called.
    static void unusedEndless(int x) /*: requires "x > 0 | grow x = 0" */ {
        assert x > 1;
    }

    static void guarded(int x) /*: requires "x > 0" ensures "x < 0 --> grow x = 0" */ {}

    static void anyList(Node n) /*: ensures "length n >= 0" */ {}
    static void endingList(Node n) /*: requires "n ~= null & length n < 5" ensures "length (n..next) < 4" */ {}

    static void closesCycle(Node n)
    /*: requires "n ~= null & length n = 1" modifies "n..next" ensures "length n >= 1" */
    {
        n.next = n;
    }

    // A search that succeeds says nothing of what lies behind the hit.
    static void stopsEarlyOnCycle(Node n, int k) /*: requires "has n k" */ {
        assert n.next != n;
    }

    static void stopsEarlyInTree(Node n, int k) /*: requires "holds n k" */ {
        assert n.other != n;
    }

    static void assertsOnCycle(Node n) {
        assert length(n) >= 0;
    }

    static void assertsEndless(int x) {
        assert always(x);
    }

    static void assertsLoopOnCycle() {
        Node n = new Node();
        n.next = n;
        assert count(n) == 1;
    }

    static void throwing(int[] a) /*: requires "a ~= null" ensures "first a = a.[0]" */ {}
}
