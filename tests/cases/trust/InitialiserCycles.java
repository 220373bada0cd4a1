// flags --disable search
// expect Tree._INIT unproved|unsupported
// expect Shape._INIT verified
// expect Dot._INIT verified
// expect First._INIT unproved|unsupported
// expect Second._INIT unproved|unsupported
// expect Third._INIT unproved|unsupported
// expect Tag._INIT unproved|unsupported
// expect Reader.missesTicket unproved|unsupported
// expect Reader.readsLimit verified

/** Bug: if `Leaf` is used first, the empty tree is made before `none` is. */
class Tree {
    static final Tree EMPTY = new Leaf();
}

class Leaf extends Tree {
    private static int[] none = new int[0];
    private int[] keys;

    //: invariant "none ~= null";
    //: invariant "keys ~= null";

    Leaf() /*: ensures "True" */ { keys = none; }
}

/** A subclass with nothing to initialise is ready at any time. */
class Shape {
    static final Shape ORIGIN = new Dot();

    //: invariant "ORIGIN ~= null";
}

class Dot extends Shape {
    private static int moves;

    //: invariant "moves >= 0";
}

/** Bug: if `Tag` is used first, its count does not start from 0. */
class Label {
    static final Label BLANK = new Tag();
}

class Tag extends Label {
    private static int made;
    private static final int EARLY = made;

    //: invariant "EARLY = 0";

    Tag() { made++; }
}

/** Bug: each rests on the next, and all three values are 0. */
class First {
    static int value = Second.value;

    //: invariant "value = 1";
}

class Second {
    static int value = Third.value;

    //: invariant "value = 1";
}

class Third {
    static int value = First.value;

    //: invariant "value = 1";
}

class Tickets {
    static int drawn;
    static int limit = 9;
}

class Holder {
    static int ticket = ++Tickets.drawn;
}

class Copy {
    static int ticket = Holder.ticket;
}

class Bound {
    static int limit = Tickets.limit;
}

class Reader {
    // Bug: the first use of `Copy` draws a ticket.
    static void missesTicket() /*: ensures "True" */ {
        int before = Tickets.drawn;
        int ticket = Copy.ticket;
        assert before == Tickets.drawn;
    }

    static void readsLimit() /*: ensures "True" */ {
        int before = Tickets.drawn;
        int limit = Bound.limit;
        assert before == Tickets.drawn;
    }
}
