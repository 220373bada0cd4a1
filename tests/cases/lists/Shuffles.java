// expect Shuffles.selectionSort verified
// expect Shuffles.partition verified
// expect Shuffles.dropTwins verified
// expect Shuffles.removeWithDummy verified
// expect Shuffles.doubleEach verified
// expect Shuffles.reverseBetween verified
// expect Shuffles.rotateBy verified
// expect Shuffles.takeFirst verified
// expect Shuffles.toArray verified
// expect Shuffles.addAll verified

class Node {
    public /*: claimedby Shuffles */ Node next;
    public int key;
}

/** Sorting and regrouping by changing links. */
class Shuffles {
    static Node first;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..Node.next = null";
    */

    public static void selectionSort()
    /*: modifies content, reach, first
        ensures "content = old content &
                 (ALL x. x : content & x..next ~= null --> x..key <= x..next..key)"
    */
    {
        Node sorted = null;
        while (first != null) {
            Node before = null;
            Node best = first;
            for (Node prev = first; prev.next != null; prev = prev.next) {
                if (prev.next.key > best.key) {
                    before = prev;
                    best = prev.next;
                }
            }
            if (before == null) {
                first = best.next;
            } else {
                before.next = best.next;
            }
            best.next = sorted;
            sorted = best;
        }
        first = sorted;
    }

    public static void partition(int pivot)
    /*: modifies content, reach, first
        ensures "content = old content &
                 (ALL x y. x : content & y : content & reach x y & y..key < pivot --> x..key < pivot)"
    */
    {
        Node low = null;
        Node lowEnd = null;
        Node high = null;
        Node highEnd = null;
        Node curr = first;
        while (curr != null) {
            Node rest = curr.next;
            curr.next = null;
            if (curr.key < pivot) {
                if (low == null) {
                    low = curr;
                } else {
                    lowEnd.next = curr;
                }
                lowEnd = curr;
            } else {
                if (high == null) {
                    high = curr;
                } else {
                    highEnd.next = curr;
                }
                highEnd = curr;
            }
            curr = rest;
        }
        if (low == null) {
            first = high;
        } else {
            lowEnd.next = high;
            first = low;
        }
    }

    public static void dropTwins()
    /*: modifies content, reach, first
        ensures "content <= old content &
                 (ALL x y. x : content & y : content & x..key = y..key --> x = y)"
    */
    {
        for (Node kept = first; kept != null; kept = kept.next) {
            Node prev = kept;
            while (prev.next != null) {
                Node curr = prev.next;
                if (curr.key == kept.key) {
                    prev.next = curr.next;
                    curr.next = null;
                } else {
                    prev = curr;
                }
            }
        }
    }

    public static void removeWithDummy(int key)
    /*: modifies content, reach, first
        ensures "content = {x. x : old content & x..key ~= key}"
    */
    {
        Node dummy = new Node();
        dummy.next = first;
        Node prev = dummy;
        while (prev.next != null) {
            Node curr = prev.next;
            if (curr.key == key) {
                prev.next = curr.next;
                curr.next = null;
            } else {
                prev = curr;
            }
        }
        first = dummy.next;
        dummy.next = null;
    }

    public static void doubleEach()
    /*: modifies content, reach, first
        ensures "old content <= content & (ALL x. x : old content --> x..next ~= null & x..next..key = x..key)"
    */
    {
        Node curr = first;
        while (curr != null) {
            Node twin = new Node();
            twin.key = curr.key;
            twin.next = curr.next;
            curr.next = twin;
            curr = twin.next;
        }
    }

    public static void reverseBetween(Node before, Node after)
    /*: requires "before : content & reach (before..next) after"
        modifies content, reach, first
        ensures "content = old content"
    */
    {
        Node start = before.next;
        while (start != after && start.next != after) {
            Node moved = start.next;
            start.next = moved.next;
            moved.next = before.next;
            before.next = moved;
        }
    }

    public static void rotateBy(int steps)
    /*: requires "content ~= {}"
        modifies content, reach, first
        ensures "content = old content"
    */
    {
        Node end = first;
        while (end.next != null) {
            end = end.next;
        }
        end.next = first;
        for (int i = 0; i < steps; i++) {
            end = end.next;
        }
        first = end.next;
        end.next = null;
    }

    public static void takeFirst(int count)
    /*: requires "0 <= count"
        modifies content, reach, first
        ensures "content <= old content & card content <= count"
    */
    {
        Node prev = null;
        Node curr = first;
        for (int i = 0; i < count && curr != null; i++) {
            prev = curr;
            curr = curr.next;
        }
        if (prev == null) {
            first = null;
        } else {
            prev.next = null;
        }
        while (curr != null) {
            Node rest = curr.next;
            curr.next = null;
            curr = rest;
        }
    }

    public static int[] toArray(int size)
    /*: requires "size = card content"
        ensures "result ~= null & result..Array.length = size &
                 (ALL x. x : content --> (EX j. 0 <= j & j < size & result.[j] = x..key))"
    */
    {
        int[] keys = new int[size];
        int i = 0;
        for (Node curr = first; curr != null; curr = curr.next) {
            keys[i++] = curr.key;
        }
        return keys;
    }

    public static void addAll(int[] keys)
    /*: requires "keys ~= null"
        modifies content, reach, first
        ensures "old content <= content &
                 (ALL j. 0 <= j & j < keys..Array.length --> (EX x. x : content & x..key = keys.[j]))"
    */
    {
        for (int key : keys) {
            Node n = new Node();
            n.key = key;
            n.next = first;
            first = n;
        }
    }
}
