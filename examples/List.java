class Node {
    public /*: claimedby List */ Node next;
}

/** In-place reversal of a singly-linked list. */
class List {
    private static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";

      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
    */

    public static void reverse()
    /*: modifies content, reach
        ensures "content = old content"
    */
    {
        Node done = null;
        Node rest = first;
        while (rest != null) {
            Node moved = rest;
            rest = rest.next;
            moved.next = done;
            done = moved;
        }
        first = done;
    }
}
