// expect Search.lower verified
// expect Search.commonAncestor verified
// expect Search.parentOf verified
// expect Search.anyBetween verified
// expect Search.removeMax verified
// expect Search.minToRoot verified
// expect Search.toVine verified
// expect Search.add verified

class Node {
    public /*: claimedby Search */ Node left;
    public /*: claimedby Search */ Node right;
    public final int key;

    Node(int key) {
        this.key = key;
    }
}

/** Queries and changes of a search tree. */
class Search {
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

    public static Node lower(int key)
    /*: ensures "(result = null --> (ALL x. x : content --> key <= x..key)) &
                 (result ~= null --> result : content & result..key < key &
                     (ALL x. x : content & x..key < key --> x..key <= result..key))"
    */
    {
        Node best = null;
        Node curr = root;
        while (curr != null) {
            if (curr.key < key) {
                best = curr;
                curr = curr.right;
            } else {
                curr = curr.left;
            }
        }
        return best;
    }

    public static Node commonAncestor(Node a, Node b)
    /*: requires "a : content & b : content"
        ensures "result : content & below result a & below result b"
    */
    {
        Node curr = root;
        while (true) {
            if (a.key < curr.key && b.key < curr.key) {
                curr = curr.left;
            } else if (a.key > curr.key && b.key > curr.key) {
                curr = curr.right;
            } else {
                return curr;
            }
        }
    }

    public static Node parentOf(Node n)
    /*: requires "n : content & n ~= root"
        ensures "result : content & (result..left = n | result..right = n)"
    */
    {
        Node above = null;
        Node curr = root;
        while (curr != n) {
            above = curr;
            curr = n.key < curr.key ? curr.left : curr.right;
        }
        return above;
    }

    public static boolean anyBetween(int low, int high)
    /*: ensures "result = (EX x. x : content & low <= x..key & x..key <= high)"
    */
    {
        Node curr = root;
        while (curr != null && (curr.key < low || curr.key > high)) {
            curr = curr.key < low ? curr.right : curr.left;
        }
        return curr != null;
    }

    public static Node removeMax()
    /*: requires "content ~= {}"
        modifies content, below, root
        ensures "result : old content & content = old content - {result} &
                 (ALL x. x : content --> x..key < result..key)"
    */
    {
        Node above = null;
        Node curr = root;
        while (curr.right != null) {
            above = curr;
            curr = curr.right;
        }
        if (above == null) {
            root = curr.left;
        } else {
            above.right = curr.left;
        }
        curr.left = null;
        return curr;
    }

    public static void minToRoot()
    /*: requires "content ~= {}"
        modifies content, below, root
        ensures "content = old content & root..left = null"
    */
    {
        while (root.left != null) {
            Node up = root.left;
            root.left = up.right;
            up.right = root;
            root = up;
        }
    }

    public static void toVine()
    /*: modifies content, below, root
        ensures "content = old content & (ALL x. x : content --> x..left = null)"
    */
    {
        Node tail = null;
        Node rest = root;
        while (rest != null) {
            if (rest.left == null) {
                tail = rest;
                rest = rest.right;
            } else {
                Node up = rest.left;
                rest.left = up.right;
                up.right = rest;
                rest = up;
                if (tail == null) {
                    root = up;
                } else {
                    tail.right = up;
                }
            }
        }
    }

    public static boolean add(int key)
    /*: modifies content, below, root
        ensures "old content <= content & (EX x. x : content & x..key = key)"
    */
    {
        if (root == null) {
            root = new Node(key);
            return true;
        }
        Node curr = root;
        for (;;) {
            if (key == curr.key) {
                return false;
            }
            Node child = key < curr.key ? curr.left : curr.right;
            if (child == null) {
                break;
            }
            curr = child;
        }
        if (key < curr.key) {
            curr.left = new Node(key);
        } else {
            curr.right = new Node(key);
        }
        return true;
    }
}
