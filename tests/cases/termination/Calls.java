// expect Calls.factorial verified
// expect Calls.search verified
// expect Calls.ackermann verified
// expect Calls.isEven verified
// expect Calls.isOdd verified
// expect Calls.throughHelper verified
// expect Calls.choose verified
// expect Tree.height verified
// expect Tree.visit verified
// expect Calls.countsTheCalls violated termination
// expect Calls.swaps violated termination
// expect Calls.ping violated termination
// expect Calls.pong violated termination
// expect Calls.pastZero violated termination
// expect Calls.resetsItsArgument violated termination
// expect Tree.heightOfAny violated termination
// expect Loud.speak unproved
// flags --check-termination

public class Calls {
    public static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }

    public static int search(int[] a, int lo, int hi, int x)
    /*: requires "a ~= null & 0 <= lo & hi < a..Array.length" */
    {
        if (lo > hi) return -1;
        int mid = (lo + hi) / 2;
        return a[mid] == x ? mid : a[mid] < x ? search(a, mid + 1, hi, x) : search(a, lo, mid - 1, x);
    }

    public static int ackermann(int m, int n) /*: requires "0 <= m & 0 <= n" ensures "0 < result" */ {
        return m == 0 ? n + 1 : ackermann(m - 1, n == 0 ? 1 : ackermann(m, n - 1));
    }

    public static boolean isEven(int n) /*: requires "0 <= n" */ { return n == 0 || isOdd(n - 1); }

    public static boolean isOdd(int k) /*: requires "0 <= k" */ { return !isEven(k); }

    public static void throughHelper(int n) /*: ensures "True" */ { if (n > 0) lower(n); }

    private static void lower(int n) { throughHelper(n - 1); }

    public static void choose(int from, int n) {
        for (int i = from; i < n; i++) choose(i + 1, n);
    }

    public static int countsTheCalls(int n, int calls) { return n == 0 ? calls : countsTheCalls(n, calls + 1); }

    public static void swaps(int a, int b) { if (a != b) swaps(b, a); }

    // Each lowers its own argument, but the other raises it again.
    public static void ping(int n) /*: ensures "True" */ { if (n > 0) pong(n - 1); }

    public static void pong(int n) /*: ensures "True" */ { ping(n + 1); }

    public static void pastZero(int n) { if (n != 0) pastZero(n - 1); }

    public static void resetsItsArgument(int n) {
        n++;
        if (n > 0) resetsItsArgument(n - 1);
    }
}

class Tree {
    Tree left, right;
    boolean seen;

    static int height(Tree t) /*: requires "tree [Tree.left, Tree.right]" */ {
        return t == null ? 0 : 1 + Math.max(height(t.left), height(t.right));
    }

    static int heightOfAny(Tree t) {
        return t == null ? 0 : 1 + Math.max(heightOfAny(t.left), heightOfAny(t.right));
    }

    static void visit(Tree t) /*: modifies "Tree.seen" ensures "ALL x. old (x..seen) --> x..seen" */ {
        if (t == null || t.seen) return;
        t.seen = true;
        visit(t.left);
        visit(t.right);
    }
}

class Quiet {
    public void speak(int n) { }

    public final void relay(int n) { speak(n); }
}

class Loud extends Quiet {
    public void speak(int n) { relay(n); }
}
