// expect Routines.narrows unproved|unsupported
// expect Routines.widens verified
// expect Routines.fillsWrongly unproved|unsupported
// expect Routines.fills verified
// expect Routines.negates unproved
// expect Routines.negatesLong unproved
// expect Routines.negatesSmall verified
// flags --check-overflow

import java.util.Arrays;

class Node {}

class Routines {
    static void narrows() { System.arraycopy(new Object[] {"text"}, 0, new Node[1], 0, 1); }
    static void widens() { System.arraycopy(new Node[1], 0, new Object[1], 0, 1); }
    static void fillsWrongly() { Arrays.fill(new Node[1], "text"); }
    static void fills() { Arrays.fill(new Node[1], new Node()); }

    // The least number of a type is its own negation.
    static int negates(int x)
    /*: requires "x < 0" ensures "0 < result" */
    {
        return Math.floorDiv(x, -1);
    }

    static long negatesLong(long x)
    /*: requires "x < 0" ensures "0 < result" */
    {
        return Math.floorDiv(x, -1L);
    }

    static int negatesSmall(int x)
    /*: requires "-100 < x & x < 0" ensures "0 < result" */
    {
        return Math.floorDiv(x, -1);
    }
}
