// expect Moves.moveToFront verified
// expect Moves.swapPairs verified
// expect Moves.rotate verified
// expect Moves.oddThenEven verified
// expect Moves.reverseAfter verified
// expect Moves.removeLargest verified
// expect Moves.clear verified
// expect Moves.negativesFirst verified
// expect Moves.raiseAll verified
// expect Moves.selectionSort verified

class Node {
    public /*: claimedby Moves */ Node next;
    public int key;
}

/** Nodes change their places in one list. */
class Moves {
    static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
    */

    public static void moveToFront(int key)
    /*: modifies content, reach, first
        ensures "content = old content & ((EX x. x : content & x..key = key) --> first..key = key)"
    */
    {
        Node prev = null;
        Node curr = first;
        while (curr != null && curr.key != key) {
            prev = curr;
            curr = curr.next;
        }
        if (curr != null && prev != null) {
            prev.next = curr.next;
            curr.next = first;
            first = curr;
        }
    }

    public static void swapPairs()
    /*: modifies content, reach, first
        ensures "content = old content"
    */
    {
        Node prev = null;
        Node curr = first;
        while (curr != null && curr.next != null) {
            Node second = curr.next;
            curr.next = second.next;
            second.next = curr;
            if (prev == null) {
                first = second;
            } else {
                prev.next = second;
            }
            prev = curr;
            curr = curr.next;
        }
    }

    public static void rotate()
    /*: modifies content, reach, first
        ensures "content = old content"
    */
    {
        if (first == null || first.next == null) {
            return;
        }
        Node prev = first;
        while (prev.next.next != null) {
            prev = prev.next;
        }
        Node last = prev.next;
        prev.next = null;
        last.next = first;
        first = last;
    }

    public static void oddThenEven()
    /*: modifies content, reach, first
        ensures "content = old content"
    */
    {
        if (first == null) {
            return;
        }
        Node odd = first;
        Node even = first.next;
        Node evens = even;
        while (even != null && even.next != null) {
            odd.next = even.next;
            odd = odd.next;
            even.next = odd.next;
            even = even.next;
        }
        odd.next = evens;
    }

    public static void reverseAfter(Node n)
    /*: requires "n : content"
        modifies content, reach, first
        ensures "content = old content & (ALL x. x ~= null & old (reach x n) --> reach x n)"
    */
    {
        Node done = null;
        Node curr = n.next;
        while (curr != null) {
            Node rest = curr.next;
            curr.next = done;
            done = curr;
            curr = rest;
        }
        n.next = done;
    }

    public static Node removeLargest()
    /*: requires "content ~= {}"
        modifies content, reach, first
        ensures "result : old content & content = old content - {result} &
                 (ALL x. x : content --> x..key <= result..key)"
    */
    {
        Node before = null;
        Node best = first;
        Node prev = first;
        while (prev.next != null) {
            if (prev.next.key > best.key) {
                before = prev;
                best = prev.next;
            }
            prev = prev.next;
        }
        if (before == null) {
            first = best.next;
        } else {
            before.next = best.next;
        }
        best.next = null;
        return best;
    }

    public static void clear()
    /*: modifies content, reach, first
        ensures "content = {}"
    */
    {
        while (first != null) {
            Node gone = first;
            first = gone.next;
            gone.next = null;
        }
    }

    public static void negativesFirst()
    /*: modifies content, reach, first
        ensures "content = old content &
                 (ALL x y. x : content & y : content & reach x y & y..key < 0 --> x..key < 0)"
    */
    {
        if (first == null) {
            return;
        }
        Node prev = first;
        while (prev.next != null) {
            Node curr = prev.next;
            if (curr.key < 0) {
                prev.next = curr.next;
                curr.next = first;
                first = curr;
            } else {
                prev = curr;
            }
        }
    }

    public static void raiseAll(int by)
    /*: modifies "Node.key"
        ensures "ALL x. x..key = (if x : content then old (x..key) + by else old (x..key))"
    */
    {
        for (Node curr = first; curr != null; curr = curr.next) {
            curr.key += by;
        }
    }

    public static void selectionSort()
    /*: modifies "Node.key"
        ensures "ALL x y. x : content & y : content & reach x y --> x..key <= y..key"
    */
    {
        for (Node a = first; a != null; a = a.next) {
            Node least = a;
            for (Node b = a.next; b != null; b = b.next) {
                if (b.key < least.key) {
                    least = b;
                }
            }
            int key = a.key;
            a.key = least.key;
            least.key = key;
        }
    }
}
