// expect Pool.afterGrow unproved
// expect Pool.leafOfNew unproved
// expect Pool.firstOfNew unproved
// expect Pool.keepsLeaf verified
// flags --disable search

// A method with no body may make whatever its result and the fields that it writes lead to.
class Leaf {}

class Node {
    Leaf leaf;
}

class Pool {
    static Node head;

    static native void grow() /*: modifies head ensures "head ~= null" */;
    static native Node make() /*: ensures "result ~= null" */;
    static native Leaf[] makeAll() /*: ensures "result ~= null & result..Array.length = 1" */;

    static void afterGrow()
    /*: modifies head ensures "head : old Object.alloc & head : Node" */
    {
        grow();
    }

    static Leaf leafOfNew()
    /*: ensures "result : old Object.alloc & result : Leaf" */
    {
        return make().leaf;
    }

    static Leaf firstOfNew()
    /*: ensures "result : old Object.alloc & result : Leaf" */
    {
        return makeAll()[0];
    }

    static Leaf keepsLeaf(Node node)
    /*: requires "node ~= null" ensures "result = old (node..leaf)" */
    {
        make();
        return node.leaf;
    }
}
