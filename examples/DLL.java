class Node {
    public /*: claimedby DLL */ Node next;
    public /*: claimedby DLL */ Node prev;
}

/** A doubly-linked list without a tail pointer. */
class DLL {
    private static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";

      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
      invariant backLinks: "ALL x. x..Node.next ~= null --> x..Node.next..Node.prev = x";
      invariant noBackLink: "ALL x. x = first | x ~: content --> x..Node.prev = null";
    */

    public static void addLast(Node n)
    /*: requires "n ~= null & n ~: content"
        modifies content, reach
        ensures "content = old content Un {n} & n..Node.next = null &
                 (ALL x y. x : old content & y : old content --> ((reach x y) = old (reach x y)))"
    */
    {
        if (first == null) {
            first = n;
        } else {
            Node last = first;
            while (last.next != null) {
                last = last.next;
            }
            last.next = n;
            n.prev = last;
        }
    }
}
