class Node {
    public /*: claimedby ParentTree */ Node left;
    public /*: claimedby ParentTree */ Node right;
    public /*: claimedby ParentTree */ Node parent;
    public int key;
}

/** Insertion of a leaf into a binary tree whose nodes know their parents. */
class ParentTree {
    private static Node root;

    /*:
      public static specvar below :: "obj => obj => bool";
      vardefs "below == (% a b. rtrancl_pt (% x y. x..Node.left = y | x..Node.right = y) a b)";

      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & below root x}";

      invariant isTree: "tree [Node.left, Node.right]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.left = null & x..Node.right = null";
      invariant leftParent: "ALL x. x..Node.left ~= null --> x..Node.left..Node.parent = x";
      invariant rightParent: "ALL x. x..Node.right ~= null --> x..Node.right..Node.parent = x";
      invariant noParent: "ALL x. x = root | x ~: content --> x..Node.parent = null";
    */

    public static void add(Node n)
    /*: requires "n ~= null & n ~: content"
        modifies content, below
        ensures "content = old content Un {n} & n..Node.left = null & n..Node.right = null"
    */
    {
        if (root == null) {
            root = n;
            return;
        }
        Node above = root;
        Node child = n.key < above.key ? above.left : above.right;
        while (child != null) {
            above = child;
            child = n.key < above.key ? above.left : above.right;
        }
        if (n.key < above.key) {
            above.left = n;
        } else {
            above.right = n;
        }
        n.parent = above;
    }
}
