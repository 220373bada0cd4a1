// expect Deque.findBackwards verified
// expect Deque.removeAll verified
// expect Deque.truncateAfter verified
// expect Deque.reverse verified
// expect Deque.isMirrored verified
// expect Deque.insertFromBack verified

class Node {
    public /*: claimedby Deque */ Node next;
    public /*: claimedby Deque */ Node prev;
    public int key;
}

/** A doubly-linked list with both ends. */
class Deque {
    static Node first;
    static Node last;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & reach first x}";

      invariant isList: "tree [Node.next]";
      invariant noGarbage: "ALL x. x ~: content --> x..next = null & x..prev = null";
      invariant linked: "ALL x. x ~= null & x..next ~= null --> x..next..prev = x";
      invariant start: "first..prev = null";
      invariant finish: "(first = null --> last = null) & (first ~= null --> last : content & last..next = null)";
    */

    public static Node findBackwards(int key)
    /*: ensures "(result = null --> (ALL x. x : content --> x..key ~= key)) &
                 (result ~= null --> result : content & result..key = key)"
    */
    {
        Node curr = last;
        while (curr != null && curr.key != key) {
            curr = curr.prev;
        }
        return curr;
    }

    public static void removeAll(int key)
    /*: modifies content, reach, first, last
        ensures "content = {x. x : old content & x..key ~= key}"
    */
    {
        Node curr = last;
        while (curr != null) {
            Node before = curr.prev;
            if (curr.key == key) {
                if (before == null) {
                    first = curr.next;
                } else {
                    before.next = curr.next;
                }
                if (curr.next == null) {
                    last = before;
                } else {
                    curr.next.prev = before;
                }
                curr.next = null;
                curr.prev = null;
            }
            curr = before;
        }
    }

    public static void truncateAfter(Node n)
    /*: requires "n : content"
        modifies content, reach, first, last
        ensures "content = {x. x : old content & old (reach x n)}"
    */
    {
        while (last != n) {
            Node gone = last;
            last = gone.prev;
            last.next = null;
            gone.prev = null;
        }
    }

    public static void reverse()
    /*: modifies content, reach, first, last
        ensures "content = old content & first = old last & last = old first"
    */
    {
        Node curr = first;
        while (curr != null) {
            Node rest = curr.next;
            curr.next = curr.prev;
            curr.prev = rest;
            curr = rest;
        }
        curr = first;
        first = last;
        last = curr;
    }

    public static boolean isMirrored()
    /*: ensures "result --> first..key = last..key"
    */
    {
        Node a = first;
        Node b = last;
        while (a != b && b.next != a) {
            if (a.key != b.key) {
                return false;
            }
            a = a.next;
            b = b.prev;
        }
        return true;
    }

    public static void insertFromBack(Node n)
    /*: requires "n ~= null & n ~: content &
                  (ALL x. x : content & x..next ~= null --> x..key <= x..next..key)"
        modifies content, reach, first, last
        ensures "content = old content Un {n} &
                 (ALL x. x : content & x..next ~= null --> x..key <= x..next..key)"
    */
    {
        Node before = last;
        while (before != null && before.key > n.key) {
            before = before.prev;
        }
        Node after = before == null ? first : before.next;
        n.prev = before;
        n.next = after;
        if (before == null) {
            first = n;
        } else {
            before.next = n;
        }
        if (after == null) {
            last = n;
        } else {
            after.prev = n;
        }
    }
}
