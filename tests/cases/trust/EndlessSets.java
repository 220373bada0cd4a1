// flags --check-termination --disable search
// expect Client.tiesForEver unproved
// expect Client.drains verified

// A run can allocate for ever, so a set with all the unallocated objects can shrink for ever.
class Node {
    Node next;
}

class Loose {
    //: public static specvar nodes :: objset;
    //: vardefs "nodes == {x. x..next = null}";

    static boolean hasMore() /*: ensures "result = (nodes ~= {})" */ { return true; }

    static void tie()
    /*: modifies nodes
        ensures "nodes \<subseteq> old nodes & (EX x. x : old nodes & x ~: nodes)" */
    {
        Node node = new Node();
        node.next = node;
    }
}

class Cell {
    private static Object value;
    //: public static specvar content :: objset;
    //: vardefs "content == {x. x ~= null & x = value}";

    static boolean isFull() /*: ensures "result = (content ~= {})" */ { return value != null; }

    static void take()
    /*: requires "content ~= {}" modifies content ensures "content = {}" */
    {
        value = null;
    }
}

class Client {
    static void tiesForEver() /*: modifies "Loose.nodes" */ {
        while (Loose.hasMore())
            Loose.tie();
    }

    static void drains() /*: modifies "Cell.content" */ {
        while (Cell.isFull()) {
            Cell.take();
            new Object();
        }
    }
}
