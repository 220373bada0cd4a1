class Node {
    public /*: claimedby BuggyInsert */ Node next;
    public /*: claimedby BuggyInsert */ int data;
}

/** Sorted insertion with a bug: in the middle of the list, the new node gets no successor. */
class BuggyInsert {
    private static Node first;

    /*:
      public static specvar content :: objset;
      vardefs "content == {v. v ~= null & rtrancl_pt (% x y. x..Node.next = y) first v}";

      invariant "tree [Node.next]";
      invariant "first = null | (ALL v. v..Node.next ~= first)";
      invariant "ALL v. v : content & v..Node.next ~= null -->
                     v..Node.data <= v..Node.next..Node.data";
      invariant "ALL v w. v ~= null & w ~= null & v..Node.next = w --> w : content";
    */

    public static void insert(Node n)
    /*: requires "n ~= null & n ~: content"
        modifies content
        ensures "content = old content Un {n}"
    */
    {
        Node prev = null;
        Node curr = first;
        while (curr != null && curr.data < n.data) {
            prev = curr;
            curr = curr.next;
        }
        if (prev == null) {
            n.next = curr;
            first = n;
        } else {
            prev.next = n;
        }
    }
}
