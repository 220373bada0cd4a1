// expect Graphs.hasCycle verified
// expect Graphs.shareTail verified
// expect Graphs.ringContains verified
// expect Graphs.survivor verified
// expect Graphs.halvePath verified

class Node {
    public /*: claimedby Graphs */ Node next;
    public int key;
}

/** Lists that may share tails or end in a cycle. */
class Graphs {
    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
    */

    public static boolean hasCycle(Node start)
    /*: ensures "result = (~reach start null)"
    */
    {
        Node slow = start;
        Node fast = start;
        while (fast != null && fast.next != null) {
            slow = slow.next;
            fast = fast.next.next;
            if (slow == fast && fast != null) {
                return true;
            }
        }
        return false;
    }

    public static boolean shareTail(Node a, Node b)
    /*: requires "a ~= null & b ~= null & reach a null & reach b null"
        ensures "result = (EX x. x ~= null & reach a x & reach b x)"
    */
    {
        while (a.next != null) {
            a = a.next;
        }
        while (b.next != null) {
            b = b.next;
        }
        return a == b;
    }

    public static boolean ringContains(Node head, int key)
    /*: requires "head ~= null & reach (head..next) head"
        ensures "result = (EX x. reach head x & x..key = key)"
    */
    {
        Node curr = head;
        do {
            if (curr.key == key) {
                return true;
            }
            curr = curr.next;
        } while (curr != head);
        return false;
    }

    public static Node survivor(Node head)
    /*: requires "head ~= null & reach (head..next) head"
        modifies reach
        ensures "old (reach head result) & result..next = result"
    */
    {
        Node curr = head;
        while (curr.next != curr) {
            Node gone = curr.next;
            curr.next = gone.next;
            gone.next = null;
            curr = curr.next;
        }
        return curr;
    }

    public static Node halvePath(Node n)
    /*: requires "n ~= null & reach n null"
        modifies reach
        ensures "result ~= null & old (reach n result) & result..next = null & reach n result"
    */
    {
        Node curr = n;
        while (curr.next != null) {
            if (curr.next.next != null) {
                curr.next = curr.next.next;
            }
            curr = curr.next;
        }
        return curr;
    }
}
