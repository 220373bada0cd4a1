// expect Links.length verified
// expect Links.reverse verified
// expect Links.upTo verified
// expect Links.ring verified
// expect Links.drain verified
// expect Links.marks verified
// expect Links.pairs verified
// expect Links.hare verified
// expect Links.lengthOfAny violated termination
// expect Links.appendsToItself violated termination
// expect Links.allocatesForEver violated termination
// expect Links.marksNewOnes violated termination
// flags --check-termination

class Node {
    Node next;
    boolean marked;
}

public class Links {
    private static Node first;

    static int length(Node n) /*: requires "(n, null) : {(a, b). a..next = b}^*" */ {
        int count = 0;
        for (; n != null; n = n.next) count++;
        return count;
    }

    static Node reverse(Node n) /*: requires "(n, null) : {(a, b). a..next = b}^*" modifies "Node.next" */ {
        Node done = null;
        while (n != null) {
            Node rest = n.next;
            n.next = done;
            done = n;
            n = rest;
        }
        return done;
    }

    static void upTo(Node from, Node to) /*: requires "to ~= null & (from, to) : {(a, b). a..next = b}^*" */ {
        while (from != to) from = from.next;
    }

    static void ring(Node head) /*: requires "head ~= null & (head..next, head) : {(a, b). a..next = b}^*" */ {
        Node n = head;
        do n = n.next; while (n != head);
    }

    static void drain(Node list) /*: requires "list ~= null & (list, null) : {(a, b). a..next = b}^*" modifies "Node.next" */ {
        while (list.next != null) list.next = list.next.next;
    }

    static void marks(Node n) /*: modifies "Node.marked" */ {
        for (; n != null && !n.marked; n = n.next) n.marked = true;
    }

    static void pairs(Node n) /*: requires "(n, null) : {(a, b). a..next = b}^*" */ {
        for (; n != null; n = n.next)
            for (Node m = n.next; m != null; m = m.next) { }
    }

    static void hare(Node slow) /*: requires "(slow, null) : {(a, b). a..next = b}^*" */ {
        for (Node fast = slow; fast != null && fast.next != null; fast = fast.next.next) { }
    }

    static int lengthOfAny(Node n) {
        int count = 0;
        for (; n != null; n = n.next) count++;
        return count;
    }

    static void appendsToItself() {
        Node end = new Node();
        for (Node n = end; n != null; n = n.next) {
            end.next = new Node();
            end = end.next;
        }
    }

    // The universe of the logic is finite, but a run never uses it up.
    static void allocatesForEver() {
        while (true) first = new Node();
    }

    static void marksNewOnes() {
        for (Node n = new Node(); !n.marked; n = new Node()) n.marked = true;
    }
}
