class Node {
    public /*: claimedby Tree */ Node left;
    public /*: claimedby Tree */ Node right;
    public int key;
}

/** Insertion of a leaf into a binary tree; the keys only steer the descent. */
class Tree {
    private static Node root;

    /*:
      public static specvar below :: "obj => obj => bool";
      vardefs "below == (% a b. rtrancl_pt (% x y. x..Node.left = y | x..Node.right = y) a b)";

      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & below root x}";

      invariant isTree: "tree [Node.left, Node.right]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.left = null & x..Node.right = null";
    */

    public static void add(Node n)
    /*: requires "n ~= null & n ~: content"
        modifies content, below
        ensures "content = old content Un {n} & n..Node.left = null & n..Node.right = null"
    */
    {
        Node above = null;
        Node curr = root;
        while (curr != null) {
            above = curr;
            if (n.key < curr.key) {
                curr = curr.left;
            } else {
                curr = curr.right;
            }
        }
        if (above == null) {
            root = n;
        } else if (n.key < above.key) {
            above.left = n;
        } else {
            above.right = n;
        }
    }
}
