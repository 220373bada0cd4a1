class Node {
    public /*: claimedby Skiplist */ Node next;
    public /*: claimedby Skiplist */ Node skip;
    public /*: claimedby Skiplist */ int key;
}

/** A sorted list with a second level of links that jump ahead. */
class Skiplist {
    private static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";

      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
      invariant skipsAhead: "ALL x. x : content --> reach (x..Node.next) (x..Node.skip)";
      invariant noStraySkip: "ALL x. x ~: content --> x..Node.skip = null";
      invariant sorted: "ALL x. x : content & x..Node.next ~= null -->
                             x..Node.key <= x..Node.next..Node.key";
    */

    public static void add(Node n, boolean promote)
    /*: requires "n ~= null & n ~: content"
        modifies content, reach
        ensures "content = old content Un {n}"
    */
    {
        if (first == null || n.key < first.key) {
            n.next = first;
            n.skip = first;
            first = n;
            return;
        }
        Node upper = first;
        while (upper.skip != null && upper.skip.key <= n.key) {
            upper = upper.skip;
        }
        Node lower = upper;
        while (lower.next != upper.skip && lower.next.key <= n.key) {
            lower = lower.next;
        }
        n.next = lower.next;
        lower.next = n;
        if (promote) {
            n.skip = upper.skip;
            upper.skip = n;
        }
    }
}
