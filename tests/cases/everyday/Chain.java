// expect Chain.takeAll verified
// expect Chain.removeFirst verified
// expect Chain.removeAt verified

/** A list that knows its size and its last node. */
public class Chain {
    private static class Node {
        Node next;
    }

    private Node first;
    private Node last;
    private int size;

    /*: public specvar nodes :: objset;
        vardefs "nodes == {x. x ~= null & rtrancl_pt (% a b. a..Node.next = b) first x}";

        invariant "tree [Node.next]";
        invariant "size = card nodes";
        invariant "(first = null --> last = null) & (first ~= null --> last : nodes & last..Node.next = null)";
        invariant "ALL x. first ~= null --> x..Node.next ~= first";
        invariant "ALL other. other : Chain & other : Object.alloc & other ~= null & other ~= this -->
                       nodes Int other..nodes = {}";
    */

    public void takeAll(Chain other)
    /*: requires "other ~= null & other ~= this"
        modifies nodes, "other..nodes"
        ensures "nodes = old (nodes Un other..nodes) & other..nodes = {}" */
    {
        if (other.first == null) {
            return;
        }
        if (first == null) {
            first = other.first;
        } else {
            last.next = other.first;
        }
        last = other.last;
        size += other.size;
        other.first = other.last = null;
        other.size = 0;
    }

    public void removeFirst()
    /*: requires "nodes ~= {}" modifies nodes ensures "card nodes = card (old nodes) - 1" */
    {
        Node gone = first;
        first = gone.next;
        gone.next = null;
        if (--size == 0) {
            last = null;
        }
    }

    public void removeAt(int index)
    /*: requires "0 < index & index < card nodes" modifies nodes ensures "nodes <= old nodes" */
    {
        Node prev = first;
        while (--index > 0) {
            prev = prev.next;
        }
        Node gone = prev.next;
        prev.next = gone.next;
        gone.next = null;
        if (gone == last) {
            last = prev;
        }
        size--;
    }
}
