// flags --disable search
// expect Gauge.Gauge unproved
// expect Lender.lend verified
// expect Keeper.reset verified
// expect Borrower.spoils unproved
// expect Borrower.writesOwn verified
import java.util.Arrays;

/** `Arrays.fill` keeps the value that it fills in, though not the array that it fills. */
class Gauge {
    private int limit;

    //: invariant "limit > 0";

    // Bug: the shelf holds a gauge with no limit when this throws.
    public Gauge(Object[] shelf, int wanted) throws Exception
    /*: requires "shelf ~= null" modifies "shelf..Array.arrayState" */
    {
        Arrays.fill(shelf, this);
        if (wanted <= 0) {
            throw new Exception();
        }
        limit = wanted;
    }
}

class Lender {
    private static int[] slots = new int[1];

    //: invariant "slots ~= null & slots..length = 1 & slots.[0] >= 0";

    public static void lend(int[][] rows)
    /*: requires "rows ~= null" modifies "rows..Array.arrayState" */
    {
        Arrays.fill(rows, slots);
    }
}

class Borrower {
    // Bug: the row is the lender's array.
    public static void spoils() /*: modifies "Array.arrayState" */ {
        int[][] rows = new int[1][];
        Lender.lend(rows);
        if (rows[0] != null && rows[0].length > 0) {
            rows[0][0] = -1;
        }
    }

    public static void writesOwn(boolean[] own)
    /*: requires "own ~= null & own..length > 0" modifies "own..Array.arrayState" */
    {
        own[0] = false;
        Keeper.reset();
    }
}

class Keeper {
    private static boolean[] flags = {true};

    //: invariant "flags ~= null & flags..length = 1 & flags.[0]";

    public static void reset() /*: ensures "True" */ { Arrays.fill(flags, true); }
}
