// expect Parents.top verified
// expect Parents.isAbove verified
// expect Parents.next verified
// expect Parents.dismantle verified

class Node {
    public /*: claimedby Parents */ Node left;
    public /*: claimedby Parents */ Node right;
    public /*: claimedby Parents */ Node parent;
    public final int key;

    Node(int key) {
        this.key = key;
    }
}

/** Walks up a search tree. */
class Parents {
    static Node root;

    /*:
      public static specvar below :: "obj => obj => bool";
      vardefs "below == (% a b. rtrancl_pt (% x y. x..Node.left = y | x..Node.right = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & below root x}";

      invariant isTree: "tree [Node.left, Node.right]";
      invariant noGarbage: "ALL x. x ~: content --> x..left = null & x..right = null";
      invariant smallerLeft: "ALL x y. x : content & y : content & below (x..left) y --> y..key < x..key";
      invariant largerRight: "ALL x y. x : content & y : content & below (x..right) y --> x..key < y..key";
      invariant leftParent: "ALL x. x..left ~= null --> x..left..parent = x";
      invariant rightParent: "ALL x. x..right ~= null --> x..right..parent = x";
      invariant noParent: "ALL x. x = root | x ~: content --> x..parent = null";
    */

    public static Node top(Node n)
    /*: requires "n : content"
        ensures "result = root"
    */
    {
        while (n.parent != null) {
            n = n.parent;
        }
        return n;
    }

    public static boolean isAbove(Node a, Node b)
    /*: requires "a : content & b : content"
        ensures "result = below a b"
    */
    {
        while (b != null && b != a) {
            b = b.parent;
        }
        return b != null;
    }

    public static Node next(Node n)
    /*: requires "n : content"
        ensures "(result = null --> (ALL x. x : content --> x..key <= n..key)) &
                 (result ~= null --> result : content & n..key < result..key &
                     (ALL x. x : content & n..key < x..key --> result..key <= x..key))"
    */
    {
        if (n.right != null) {
            Node curr = n.right;
            while (curr.left != null) {
                curr = curr.left;
            }
            return curr;
        }
        Node curr = n;
        while (curr.parent != null && curr.parent.right == curr) {
            curr = curr.parent;
        }
        return curr.parent;
    }

    public static void dismantle()
    /*: modifies content, below, root
        ensures "content = {}"
    */
    {
        Node curr = root;
        while (curr != null) {
            if (curr.left != null) {
                curr = curr.left;
            } else if (curr.right != null) {
                curr = curr.right;
            } else {
                Node above = curr.parent;
                curr.parent = null;
                if (above == null) {
                    root = null;
                } else if (above.left == curr) {
                    above.left = null;
                } else {
                    above.right = null;
                }
                curr = above;
            }
        }
    }
}
