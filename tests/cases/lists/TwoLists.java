// expect TwoLists.zip verified
// expect TwoLists.unzip verified
// expect TwoLists.pour verified
// expect TwoLists.spliceAfter verified
// expect TwoLists.shareKey verified

class Node {
    public /*: claimedby TwoLists */ Node next;
    public int key;
}

/** Nodes go from one list to another. */
class TwoLists {
    private static Node first;
    private static Node second;

    /*:
      public static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar ones :: objset;
      vardefs "ones == {x. x ~= null & reach first x}";
      public static specvar twos :: objset;
      vardefs "twos == {x. x ~= null & reach second x}";

      invariant isList: "tree [Node.next]";
      invariant separate: "ones Int twos = {}";
      invariant noGarbage: "ALL x. x ~: ones & x ~: twos --> x..Node.next = null";
    */

    public static void zip()
    /*: modifies ones, twos, reach
        ensures "ones = old ones Un old twos & twos = {}"
    */
    {
        if (first == null) {
            first = second;
            second = null;
        }
        Node curr = first;
        while (second != null) {
            Node moved = second;
            second = moved.next;
            moved.next = curr.next;
            curr.next = moved;
            curr = moved.next == null ? moved : moved.next;
        }
    }

    public static void unzip()
    /*: requires "twos = {}"
        modifies ones, twos, reach
        ensures "ones Un twos = old ones"
    */
    {
        Node curr = first;
        while (curr != null && curr.next != null) {
            Node moved = curr.next;
            curr.next = moved.next;
            moved.next = second;
            second = moved;
            curr = curr.next;
        }
    }

    public static void pour()
    /*: modifies ones, twos, reach
        ensures "ones = {} & twos = old ones Un old twos &
                 (ALL x y. x : old ones & y : old ones & old (reach x y) --> reach y x)"
    */
    {
        while (first != null) {
            Node moved = first;
            first = moved.next;
            moved.next = second;
            second = moved;
        }
    }

    public static void spliceAfter(Node n)
    /*: requires "n : ones"
        modifies ones, twos, reach
        ensures "ones = old ones Un old twos & twos = {}"
    */
    {
        if (second != null) {
            Node last = second;
            while (last.next != null) {
                last = last.next;
            }
            last.next = n.next;
            n.next = second;
            second = null;
        }
    }

    public static boolean shareKey()
    /*: ensures "result = (EX x y. x : ones & y : twos & x..key = y..key)"
    */
    {
        for (Node a = first; a != null; a = a.next) {
            for (Node b = second; b != null; b = b.next) {
                if (a.key == b.key) {
                    return true;
                }
            }
        }
        return false;
    }
}
