// expect Sized.takeAll verified
// expect Sized.get verified
// expect Sized.takeAllForgetsSize violated invariant

class Node {
    public /*: claimedby Sized */ Node next;
}

/** Two lists that know their sizes. */
class Sized {
    private static Node first, second;
    private static int firstSize, secondSize;

    /*: public static specvar ones :: objset;
        vardefs "ones == {x. x ~= null & rtrancl_pt (% a b. a..next = b) first x}";
        public static specvar twos :: objset;
        vardefs "twos == {x. x ~= null & rtrancl_pt (% a b. a..next = b) second x}";

        invariant "tree [next] & ones Int twos = {}";
        invariant "ALL x. x ~: ones & x ~: twos --> x..next = null";
        invariant "firstSize = card ones & secondSize = card twos";
    */

    public static void takeAll()
    /*: requires "ones ~= {}" modifies ones, twos ensures "ones = old (ones Un twos) & twos = {}" */
    {
        Node last = first;
        while (last.next != null) {
            last = last.next;
        }
        last.next = second;
        second = null;
        firstSize += secondSize;
        secondSize = 0;
    }

    public static void takeAllForgetsSize()
    /*: requires "ones ~= {}" modifies ones, twos ensures "ones = old (ones Un twos) & twos = {}" */
    {
        Node last = first;
        while (last.next != null) {
            last = last.next;
        }
        last.next = second;
        second = null;
        secondSize = 0;
    }

    public static Node get(int index)
    /*: requires "0 <= index & index < card ones" ensures "result : ones" */
    {
        Node curr = first;
        for (int i = 0; i < index; i++) {
            curr = curr.next;
        }
        return curr;
    }
}
