// expect Indexed.get verified
// expect Indexed.fromBack verified

/** The receiver is dead in these loops, though the invariant has to speak of its list. */
class Indexed {
    static final class Node {
        Node next, prev;
        int key;
        boolean mark;
    }
    private Node head, tail;
    public int size;
    /*: public specvar nodes :: objset;
        vardefs "nodes == {c. c ~= null & (head, c) : {(x, y). x..next = y}^*}";
        invariant "(head, null) : {(x, y). x..next = y}^*";
        invariant "head = null --> tail = null";
        invariant "head ~= null --> tail : nodes & tail..next = null & head..prev = null";
        invariant "ALL c. c : nodes & c..next ~= null --> c..next..prev = c";
        invariant "size = card nodes";
        invariant "ALL w c. w : Indexed & w : Object.alloc & w ~= this & c : nodes --> c ~: w..nodes"; */

    public int get(int i) /*: requires "0 <= i & i < size" */ {
        Node c = head;
        while (i-- > 0)
            c = c.next;
        return c.key;
    }
    public int fromBack(int i) /*: requires "0 <= i & i < size" */ {
        Node c = tail;
        for (int k = 0; k < i; k++)
            c = c.prev;
        return c.key;
    }
}
