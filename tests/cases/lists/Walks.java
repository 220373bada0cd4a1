// expect Walks.middle verified
// expect Walks.predecessor verified
// expect Walks.largest verified
// expect Walks.isSorted verified
// expect Walks.hasTwins verified
// expect Walks.lastWith verified
// expect Walks.comesBefore verified
// expect Walks.length verified
// expect Walks.fromEnd verified

class Node {
    public /*: claimedby Walks */ Node next;
    public int key;
}

/** Walks over a list that change nothing. */
class Walks {
    static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
    */

    public static Node middle()
    /*: ensures "(content = {} --> result = null) & (content ~= {} --> result : content)"
    */
    {
        Node slow = first;
        Node fast = first;
        while (fast != null && fast.next != null) {
            slow = slow.next;
            fast = fast.next.next;
        }
        return slow;
    }

    public static Node predecessor(Node n)
    /*: requires "n : content & n ~= first"
        ensures "result : content & result..next = n"
    */
    {
        Node curr = first;
        while (curr.next != n) {
            curr = curr.next;
        }
        return curr;
    }

    public static Node largest()
    /*: requires "content ~= {}"
        ensures "result : content & (ALL x. x : content --> x..key <= result..key)"
    */
    {
        Node best = first;
        for (Node curr = first.next; curr != null; curr = curr.next) {
            if (curr.key > best.key) {
                best = curr;
            }
        }
        return best;
    }

    public static boolean isSorted()
    /*: ensures "result = (ALL x. x : content & x..next ~= null --> x..key <= x..next..key)"
    */
    {
        for (Node curr = first; curr != null && curr.next != null; curr = curr.next) {
            if (curr.key > curr.next.key) {
                return false;
            }
        }
        return true;
    }

    public static boolean hasTwins()
    /*: ensures "result = (EX x y. x : content & y : content & x ~= y & x..key = y..key)"
    */
    {
        for (Node a = first; a != null; a = a.next) {
            for (Node b = a.next; b != null; b = b.next) {
                if (a.key == b.key) {
                    return true;
                }
            }
        }
        return false;
    }

    public static Node lastWith(int key)
    /*: ensures "(result = null --> (ALL x. x : content --> x..key ~= key)) &
                 (result ~= null --> result : content & result..key = key &
                     (ALL x. x : content & x..key = key --> reach x result))"
    */
    {
        Node found = null;
        Node curr = first;
        while (curr != null) {
            if (curr.key == key) {
                found = curr;
            }
            curr = curr.next;
        }
        return found;
    }

    public static boolean comesBefore(Node a, Node b)
    /*: requires "a : content & b : content"
        ensures "result = reach a b"
    */
    {
        Node curr = first;
        while (curr != a && curr != b) {
            curr = curr.next;
        }
        return curr == a;
    }

    public static int length()
    /*: ensures "result = card content"
    */
    {
        int count = 0;
        for (Node curr = first; curr != null; curr = curr.next) {
            count++;
        }
        return count;
    }

    public static Node fromEnd(int steps)
    /*: requires "0 <= steps"
        ensures "result = null | result : content"
    */
    {
        Node lead = first;
        for (int i = 0; i < steps; i++) {
            if (lead == null) {
                return null;
            }
            lead = lead.next;
        }
        Node trail = first;
        while (lead != null) {
            lead = lead.next;
            trail = trail.next;
        }
        return trail;
    }
}
