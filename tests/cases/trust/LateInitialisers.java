// expect Maker.leavesNewArray unproved|unsupported
// expect Maker.leavesOldArray verified
// expect Caller.trustsPostcondition unproved|unsupported
// expect Claimer._INIT unproved
// expect Walker._INIT unproved
// expect Printer._INIT unproved

import java.util.concurrent.Executor;

// The heap is not empty of the library's objects.
class Printer {
    static int[] counts = new int[1];
    static java.io.PrintStream out = System.out;
    static int lines;
    //: invariant "lines = 1";
}

// Initialisers that run after other code has, and see what it left.
class Maker {
    static int[] latest;

    public static void leavesNewArray() {
        int[] mine = new int[1];
        latest = mine;
        assert Keeper.kept != mine;
    }

    public static void leavesOldArray() {
        int[] mine = new int[1];
        assert Keeper.kept != mine;
    }
}

class Keeper {
    static int[] kept = Maker.latest;
}

class Caller {
    static int count;

    public static void trustsPostcondition() {
        count = 0;
        Callee.run(null);
        assert count == 0;
    }
}

class Callee {
    static {
        Caller.count = 1;
    }

    static void run(Executor executor)
    /*: requires "executor = null" ensures "Caller.count = old Caller.count" */
    {
        if (executor != null)
            executor.execute(null);
    }
}

class Node {
    /*: claimedby Claimer */ static int limit = 5;
    /*: claimedby Walker */ Node next;
    static Node some = new Node();

    Node() { next = this; }
}

class Claimer {
    static int copy = Node.limit;
    //: invariant "copy = 0";
}

class Walker {
    static boolean isLast = Node.some == null || Node.some.next == null;
    //: invariant "isLast";
}
