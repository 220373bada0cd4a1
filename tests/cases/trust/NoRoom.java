// expect Chain.allAreListed vacuous
// expect Chain.allAreLinked vacuous
// expect Chain.allAreShort vacuous
// expect Chain.allAreFilled vacuous
// expect Chain.oneIsLeft vacuous
// expect Chain.allocatedAreListed violated postcondition

// A quantifier that takes in the unallocated objects can leave none for `new`.
class Node {
    public Node next;
}

class Chain {
    public static Node first;
    /*: public static specvar content :: objset;
        public vardefs "content == {x. x ~= null & rtrancl_pt (% a b. a..next = b) first x}"; */

    public static void allAreListed()
    /*: requires "ALL x. x : Node & x ~= null --> x : content" ensures "False" */
    {
        new Node();
    }

    public static void allAreLinked()
    /*: requires "ALL x. x ~= null --> x..next ~= null" ensures "False" */
    {
        new Node();
    }

    public static void allAreShort()
    /*: requires "ALL a. a..Array.length < 5" ensures "False" */
    {
        int[] a = new int[10];
    }

    public static void allAreFilled()
    /*: requires "ALL a i. 0 <= i & i < a..Array.length --> a.[i] ~= null" ensures "False" */
    {
        Node[] a = new Node[10];
    }

    public static void oneIsLeft()
    /*: requires "ALL a b. a ~: Object.alloc & b ~: Object.alloc --> a = b" ensures "False" */
    {
        new Node();
        new Node();
    }

    public static void allocatedAreListed()
    /*: requires "ALL x. x : Object.alloc & x : Node & x ~= null --> x : content" ensures "False" */
    {
        new Node();
    }
}
