// expect TreeHelpers.put verified
// expect TreeHelpers.removeLeast verified
// expect TreeHelpers.removeLeastAndMore violated postcondition
// expect TreeHelpers.contains verified
// expect TreeHelpers.size verified
// A recursive helper changes one subtree and leaves its sibling as it was.

class Tree {
    int key;
    /*@ nullable @*/ Tree left, right;
}

/*@ nullable_by_default code_bigint_math @*/
class TreeHelpers {
    static /*@ pure @*/ boolean ordered(Tree t, int low, int high) {
        return t == null
            || low < t.key && t.key < high && ordered(t.left, low, t.key) && ordered(t.right, t.key, high);
    }

    static /*@ pure @*/ boolean has(Tree t, int key) {
        return t != null && (t.key == key || has(t.left, key) || has(t.right, key));
    }

    static /*@ pure @*/ int count(Tree t) {
        return t == null ? 0 : 1 + count(t.left) + count(t.right);
    }

    //@ requires ordered(t, 0, 100) && 0 < key < 100;
    //@ ensures ordered(\result, 0, 100);
    //@ ensures (\forall int k; has(\result, k) <==> k == key || \old(has(t, k)));
    static Tree put(Tree t, int key) {
        return with(t, key);
    }

    private static Tree with(Tree t, int key) {
        if (t == null) {
            Tree leaf = new Tree();
            leaf.key = key;
            return leaf;
        }
        if (key < t.key) t.left = with(t.left, key);
        else if (key > t.key) t.right = with(t.right, key);
        return t;
    }

    //@ requires t != null && ordered(t, 0, 100);
    //@ ensures ordered(\result, 0, 100);
    static Tree removeLeast(Tree t) {
        return withoutLeast(t);
    }

    private static Tree withoutLeast(Tree t) {
        if (t.left == null) return t.right;
        t.left = withoutLeast(t.left);
        return t;
    }

    //@ requires t != null && ordered(t, 0, 100);
    //@ ensures (\forall int k; \old(has(t, k)) && k > t.key ==> has(\result, k));
    static Tree removeLeastAndMore(Tree t) {
        return cutAtLeast(t);
    }

    private static Tree cutAtLeast(Tree t) {
        if (t.left == null) return null;
        t.left = cutAtLeast(t.left);
        return t;
    }

    //@ requires ordered(t, 0, 100);
    //@ ensures \result == has(t, key);
    static boolean contains(Tree t, int key) {
        return find(t, key) != null;
    }

    private static Tree find(Tree t, int key) {
        return t == null || t.key == key ? t : find(key < t.key ? t.left : t.right, key);
    }

    //@ requires ordered(t, 0, 100);
    //@ ensures \result == count(t);
    static int size(Tree t) {
        return counted(t, 0);
    }

    private static int counted(Tree t, int before) {
        return t == null ? before : counted(t.right, counted(t.left, before) + 1);
    }
}
