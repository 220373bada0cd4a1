// expect GhostSets.dropsThird violated invariant|postcondition
// expect Keys.forgetsGhost violated invariant
// expect Counted.dropsFourth violated invariant

class Node {
    public /*: claimedby GhostSets */ Node next;
    public /*: claimedby GhostSets */ Object data;
    //: public ghost specvar below :: objset = "{}";
}

/** Each node has the set of the data from there on, defined by recursion. */
class GhostSets {
    private static Node first;

    /*:
      invariant "tree [Node.next]";
      invariant "null..Node.below = {}";
      invariant "ALL x. x : Node & x : Object.alloc & x ~= null -->
                     x..Node.below = {x..Node.data} Un x..Node.next..Node.below &
                     x..Node.data ~: x..Node.next..Node.below";
    */

    public static void dropsThird()
    /*: modifies "Node.below" */
    {
        if (first != null && first.next != null && first.next.next != null) {
            first.next.next = first.next.next.next;
        }
    }
}

class Entry {
    public /*: claimedby Keys */ Entry next;
    public /*: claimedby Keys */ int key;
}

/** A ghost set of numbers. */
class Keys {
    private static Entry first;

    /*:
      private static ghost specvar keys :: "int set" = "{}";
      invariant "ALL k. (k : keys) = (EX e. e ~= null & e..Entry.key = k &
                                            rtrancl_pt (% a b. a..Entry.next = b) first e)";
    */

    public static void forgetsGhost() {
        if (first != null && first.next != null && first.next.next != null) {
            first = first.next;
        }
    }
}

class Cell {
    public /*: claimedby Counted */ Cell next;
}

/** The counter ties the cells together, so that none can be taken away alone. */
class Counted {
    private Cell head;
    private int size;

    /*: invariant "size = card {c. c ~= null & rtrancl_pt (% a b. a..Cell.next = b) head c}"; */

    public void dropsFourth() {
        if (size >= 4) {
            head = head.next;
        }
    }
}
