class Node {
    public /*: claimedby SortedList */ Node next;
    public /*: claimedby SortedList */ int data;
}

/** Insertion into a list that is sorted by data. */
class SortedList {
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
        while /*: inv "(prev = null --> curr = first) &
                       (prev ~= null --> prev..next = curr & prev..data < n..data) &
                       (first, prev) : {(x, y). x..next = y}^*" */ (curr != null && curr.data < n.data) {
            prev = curr;
            curr = curr.next;
        }
        n.next = curr;
        if (prev == null) {
            first = n;
        } else {
            prev.next = n;
        }
    }
}
