// expect Reshape.insertAtRoot verified
// expect Reshape.removeRoot verified
// expect Reshape.clear verified
// expect Reshape.removeSomeLeaf verified
// expect Reshape.has verified
// expect Reshape.nearest verified

class Node {
    public /*: claimedby Reshape */ Node left;
    public /*: claimedby Reshape */ Node right;
    public final int key;

    Node(int key) {
        this.key = key;
    }
}

/** Changes to the shape of a search tree. */
class Reshape {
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
    */

    public static void insertAtRoot(Node n)
    /*: requires "n ~= null & (ALL x. x : content --> x..key ~= n..key)"
        modifies content, below, root
        ensures "content = old content Un {n} & root = n"
    */
    {
        Node curr = root;
        Node less = null;
        Node more = null;
        while (curr != null) {
            Node rest;
            if (curr.key < n.key) {
                if (less == null) {
                    n.left = curr;
                } else {
                    less.right = curr;
                }
                less = curr;
                rest = curr.right;
                curr.right = null;
            } else {
                if (more == null) {
                    n.right = curr;
                } else {
                    more.left = curr;
                }
                more = curr;
                rest = curr.left;
                curr.left = null;
            }
            curr = rest;
        }
        root = n;
    }

    public static void removeRoot()
    /*: requires "content ~= {}"
        modifies content, below, root
        ensures "content = old content - {old root}"
    */
    {
        Node gone = root;
        if (gone.left == null) {
            root = gone.right;
        } else {
            Node largest = gone.left;
            while (largest.right != null) {
                largest = largest.right;
            }
            largest.right = gone.right;
            root = gone.left;
        }
        gone.left = null;
        gone.right = null;
    }

    public static void clear()
    /*: modifies content, below, root
        ensures "content = {}"
    */
    {
        while (root != null) {
            Node top = root;
            if (top.left == null) {
                root = top.right;
                top.right = null;
            } else {
                root = top.left;
                top.left = root.right;
                root.right = top;
            }
        }
    }

    public static Node removeSomeLeaf()
    /*: requires "content ~= {}"
        modifies content, below, root
        ensures "result : old content & content = old content - {result}"
    */
    {
        Node above = null;
        Node curr = root;
        while (curr.left != null || curr.right != null) {
            above = curr;
            curr = curr.left != null ? curr.left : curr.right;
        }
        if (above == null) {
            root = null;
        } else if (above.left == curr) {
            above.left = null;
        } else {
            above.right = null;
        }
        return curr;
    }

    public static boolean has(Node from, int key)
    /*: requires "from = null | from : content"
        ensures "result = (EX x. x ~= null & below from x & x..key = key)"
    */
    {
        if (from == null) {
            return false;
        }
        return from.key == key || has(key < from.key ? from.left : from.right, key);
    }

    public static Node nearest(int key)
    /*: requires "content ~= {}"
        ensures "result : content & ((EX x. x : content & x..key = key) --> result..key = key)"
    */
    {
        Node best = root;
        for (Node curr = root; curr != null; curr = key < curr.key ? curr.left : curr.right) {
            if (Math.abs(curr.key - key) < Math.abs(best.key - key)) {
                best = curr;
            }
        }
        return best;
    }
}
