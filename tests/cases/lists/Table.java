// expect Table.contains verified
// expect Table.largest verified
// expect Table.removeAll verified

class Node {
    public /*: claimedby Table */ Node next;
    public final int key;

    Node(int key) {
        this.key = key;
    }
}

/** A hash table with chains. */
class Table {
    private static Node[] table = new Node[8];

    /*:
      private static specvar reach :: "obj => obj => bool";
      vardefs "reach == (% a b. rtrancl_pt (% x y. x..Node.next = y) a b)";
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & (EX i. 0 <= i & i < 8 & reach (table.[i]) x)}";

      invariant hasTable: "table ~= null & table..Array.length = 8";
      invariant isList: "tree [Node.next]";
      invariant hashed: "ALL i x. 0 <= i & i < 8 & x ~= null & reach (table.[i]) x --> x..key mod 8 = i";
    */

    public static boolean contains(int key)
    /*: requires "0 <= key"
        ensures "result = (EX x. x : content & x..key = key)"
    */
    {
        for (Node curr = table[key % 8]; curr != null; curr = curr.next) {
            if (curr.key == key) {
                return true;
            }
        }
        return false;
    }

    public static Node largest()
    /*: ensures "ALL x. x : content --> result : content & x..key <= result..key"
    */
    {
        Node best = null;
        for (int i = 0; i < table.length; i++) {
            for (Node curr = table[i]; curr != null; curr = curr.next) {
                if (best == null || curr.key > best.key) {
                    best = curr;
                }
            }
        }
        return best;
    }

    public static void removeAll(int key)
    /*: requires "0 <= key"
        modifies content
        ensures "content = {x. x : old content & x..key ~= key}"
    */
    {
        int slot = key % 8;
        Node prev = null;
        for (Node curr = table[slot]; curr != null; ) {
            Node rest = curr.next;
            if (curr.key != key) {
                prev = curr;
            } else {
                curr.next = null;
                if (prev == null) {
                    table[slot] = rest;
                } else {
                    prev.next = rest;
                }
            }
            curr = rest;
        }
    }
}
