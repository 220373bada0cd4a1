// expect Corners.readsField violated null-dereference
// expect Corners.readsBinding verified
// expect Corners.afterEndless verified
// expect Corners.keepsBox unproved|unsupported
// expect Picky.getLocalizedMessage violated null-dereference

class Node {
    int value;
}

// The library calls this method, and knows nothing of its precondition.
class Picky extends Exception {
    Node node;

    public String getLocalizedMessage()
    /*: requires "node ~= null" */
    {
        return "" + node.value;
    }
}

class Corners {
    Node node;

    // For the scope of a pattern's variable, an `if` can end whatever its condition.
    int readsField(Object any)
    /*: requires "node = null & any ~= null & any : Node" */
    {
        if (!(any instanceof Node node)) {
            if (true) return 0;
        }
        return node.value;
    }

    int readsBinding(Object any) {
        if (!(any instanceof Node node)) {
            return 0;
        }
        return node.value;
    }

    int afterEndless(Object any)
    /*: requires "any ~= null & any : Node" */
    {
        if (!(any instanceof Node node)) {
            do {} while (true);
        }
        return node.value;
    }

    static <T> T same(T value) { return value; }

    // The result of a generic method does not make a conditional numeric.
    static boolean keepsBox(Integer small)
    /*: requires "small ~= null" ensures "result" */
    {
        Object chosen = true ? same(small) : 2L;
        return chosen instanceof Long;
    }
}
