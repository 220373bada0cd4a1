// expect TwoSorted.includes verified
// expect TwoSorted.meet verified
// expect TwoSorted.subtract verified

class Node {
    public /*: claimedby TwoSorted */ Node next;
    public final int key;

    Node(int key) {
        this.key = key;
    }
}

/** Set operations on two sorted lists. */
class TwoSorted {
    private static Node first;
    private static Node second;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar ones :: objset;
      vardefs "ones == {x. x ~= null & reach first x}";
      public static specvar twos :: objset;
      vardefs "twos == {x. x ~= null & reach second x}";

      invariant isList: "tree [Node.next]";
      invariant separate: "ones Int twos = {}";
      invariant noGarbage: "ALL x. x ~: ones & x ~: twos --> x..Node.next = null";
      invariant sorted: "ALL x. x ~= null & x..Node.next ~= null --> x..key < x..Node.next..key";
    */

    public static boolean includes()
    /*: ensures "result = (ALL y. y : twos --> (EX x. x : ones & x..key = y..key))"
    */
    {
        Node a = first;
        Node b = second;
        while (b != null) {
            if (a == null || b.key < a.key) {
                return false;
            }
            if (a.key == b.key) {
                b = b.next;
            }
            a = a.next;
        }
        return true;
    }

    public static boolean meet()
    /*: ensures "result = (EX x y. x : ones & y : twos & x..key = y..key)"
    */
    {
        Node a = first;
        Node b = second;
        while (a != null && b != null) {
            if (a.key == b.key) {
                return true;
            } else if (a.key < b.key) {
                a = a.next;
            } else {
                b = b.next;
            }
        }
        return false;
    }

    public static void subtract()
    /*: modifies ones, twos, reach
        ensures "twos = old twos &
                 ones = {x. x : old ones & (ALL y. y : twos --> y..key ~= x..key)}"
    */
    {
        Node prev = null;
        Node a = first;
        Node b = second;
        while (a != null && b != null) {
            if (b.key < a.key) {
                b = b.next;
            } else if (a.key < b.key) {
                prev = a;
                a = a.next;
            } else {
                Node rest = a.next;
                a.next = null;
                if (prev == null) {
                    first = rest;
                } else {
                    prev.next = rest;
                }
                a = rest;
            }
        }
    }
}
