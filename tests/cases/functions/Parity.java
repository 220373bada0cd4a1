// expect Parity.mirrored violated assertion
// expect Parity.unmarked violated assertion
// expect Parity.allPositive verified
// Two children that fail a test can make their parent pass it.
class Parity {
    static class Node { int key; boolean marked; Node left, right; }

    private static boolean agree(Node n) {
        return n == null || (n.key > 0 && agree(n.left) == agree(n.right));
    }

    private static boolean odd(Node n) {
        return n != null && (n.marked || odd(n.left) ^ odd(n.right));
    }

    private static boolean positive(Node n) {
        return n == null || (n.key > 0 && positive(n.left) & positive(n.right));
    }

    static void mirrored(Node n) /*: requires "agree n & n ~= null & n..left ~= null" */ {
        assert n.left.key > 0;
    }

    static void unmarked(Node n) /*: requires "~odd n & n ~= null & n..left ~= null" */ {
        assert !n.left.marked;
    }

    static void allPositive(Node n) /*: requires "positive n & n ~= null & n..left ~= null" */ {
        assert n.left.key > 0;
    }
}
