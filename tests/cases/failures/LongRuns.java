// expect LongRuns.countStopsAtFive violated postcondition
// expect LongRuns.reverseLosesSixth violated postcondition|invariant
// expect LongRuns.risesFiveTimes violated assertion
// expect LongRuns.checkSkipsSeventh violated postcondition

class Node {
    public /*: claimedby LongRuns */ Node next;
    public /*: claimedby LongRuns */ int key;
}

/** Faults that show only on long lists and arrays. */
class LongRuns {
    private static Node first;

    /*:
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & rtrancl_pt (% a b. a..Node.next = b) first x}";

      invariant "tree [Node.next]";
      invariant "ALL x. x ~: content --> x..Node.next = null";
    */

    public static int countStopsAtFive()
    /*: ensures "result = card content" */
    {
        int count = 0;
        for (Node node = first; node != null && count < 5; node = node.next) {
            count++;
        }
        return count;
    }

    public static void reverseLosesSixth()
    /*: ensures "content = old content" */
    {
        Node done = null;
        int steps = 0;
        while (first != null) {
            Node node = first;
            first = node.next;
            steps++;
            node.next = steps == 6 ? null : done;
            done = node;
        }
        first = done;
    }

    // Fails only if the keys rise strictly five times.
    public static void risesFiveTimes()
    /*: requires "ALL x. x : content & x..Node.next ~= null --> x..Node.key <= x..Node.next..Node.key" */
    {
        int rises = 0;
        for (Node node = first; node != null && node.next != null; node = node.next) {
            if (node.key < node.next.key) {
                rises++;
            }
        }
        assert rises != 5;
    }

    public static boolean checkSkipsSeventh(int[] values)
    /*: requires "values ~= null"
        ensures "result --> (ALL j. 0 <= j & j < values..Array.length --> values.[j] >= 0)"
    */
    {
        for (int i = 0; i < values.length; i++) {
            if (i != 6 && values[i] < 0) {
                return false;
            }
        }
        return true;
    }
}
