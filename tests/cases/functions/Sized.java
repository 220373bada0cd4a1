// expect Sized.add verified
// expect Sized.addCountsDuplicates violated invariant
// expect Sized.holds verified
// A search tree whose order and size are stated by recursive methods.

class Node {
    int key;
    Node left, right;
}

class Sized {
    private static Node root;
    private static int size;
    //: invariant "isOrdered root null null & size = count root";

    public static void add(int key) {
        Node parent = null;
        for (Node n = root; n != null; n = key < n.key ? n.left : n.right) {
            if (n.key == key) return;
            parent = n;
        }
        Node leaf = new Node();
        leaf.key = key;
        if (parent == null) root = leaf;
        else if (key < parent.key) parent.left = leaf;
        else parent.right = leaf;
        size++;
    }

    public static void addCountsDuplicates(int key) {
        if (root != null && root.key == key) size++;
    }

    public static boolean holds(int key) {
        Node n = root;
        while (n != null && n.key != key) n = key < n.key ? n.left : n.right;
        assert (n != null) == occurs(root, key);
        return n != null;
    }

    private static boolean isOrdered(Node n, Node below, Node above) {
        if (n == null) return true;
        if (below != null && n.key <= below.key) return false;
        if (above != null && n.key >= above.key) return false;
        return isOrdered(n.left, below, n) && isOrdered(n.right, n, above);
    }

    private static int count(Node n) {
        return n == null ? 0 : count(n.left) + 1 + count(n.right);
    }

    private static boolean occurs(Node n, int key) {
        return n != null && (occurs(n.left, key) || n.key == key || occurs(n.right, key));
    }
}
