// expect Tally.Tally verified
// expect Tally.count verified
// expect Tally.restart verified
// expect Tools.clear verified
// expect Tools.countsTwice verified
// expect Tools.keepsOwnArray verified
// expect Tools.keepsNewArray verified
// expect Ledger.record verified
// expect Tools.spoilsGiven unproved
// expect Tools.spoilsThroughHelper unproved
// expect Tools.spoilsThroughCallback unproved

/** Its array never leaves it, so nobody else has to care. */
class Tally {
    private int[] counts = new int[2];

    //: invariant "counts ~= null & counts..Array.length = 2 & counts.[0] >= 0";

    public Tally() /*: ensures "True" */ {
    }

    public void count() /*: ensures "True" */ {
        counts[0]++;
    }

    public void restart() /*: ensures "True" */ {
        int[] fresh = new int[2];
        fresh[1] = counts[0];
        counts = fresh;
    }
}

class Ledger {
    private static int[] totals = new int[1];

    //: invariant "totals ~= null & totals..Array.length = 1 & totals.[0] <= 0";

    public static void record(Tally tally) /*: requires "tally ~= null" */ {
        totals[0]--;
        tally.count();
    }
}

class Adopting {
    private static boolean[] flags = new boolean[1];

    //: invariant "flags ~= null & flags..Array.length = 1 & ~flags.[0]";

    public static void adopt(boolean[] given)
    /*: requires "given ~= null & given..Array.length = 1 & ~given.[0]" */
    {
        boolean[] alias = given;
        flags = alias;
    }
}

class Returning {
    private static Object[] slots = new Object[1];

    //: invariant "slots ~= null & slots..Array.length = 1 & slots.[0] = null";

    private static Object same(Object array) {
        return array;
    }

    public static Object view() /*: ensures "True" */ {
        return same(slots);
    }
}

class Lending {
    private static Object[] slots = new Object[2];

    //: invariant "slots ~= null & slots..Array.length = 2 & slots.[1] = null";

    public static boolean isIt(Object other) /*: requires "other ~= null" */ {
        return other.equals(slots);
    }
}

class Tools {
    public static void clear(int[] array)
    /*: requires "array ~= null & array..Array.length > 0" modifies "Array.arrayState" */
    {
        array[0] = -1;
    }

    public static void countsTwice(Tally tally) /*: requires "tally ~= null" */ {
        tally.restart();
        tally.count();
        tally.count();
    }

    public static int keepsOwnArray(Tally tally, int[] array)
    /*: requires "tally ~= null & array ~= null & array..Array.length > 0"
        ensures "result = old (array.[0])" */
    {
        tally.restart();
        tally.count();
        return array[0];
    }

    public static int keepsNewArray(Tally tally)
    /*: requires "tally ~= null" ensures "result = 5" */
    {
        int[] array = {5};
        tally.restart();
        tally.count();
        return array[0];
    }

    // Bug: Adopting may have taken this array for its own.
    public static void spoilsGiven(boolean[] array)
    /*: requires "array ~= null & array..Array.length > 0" modifies "Array.arrayState" */
    {
        array[0] = true;
    }

    // Bug: Returning hands out its array.
    public static void spoilsThroughHelper(Object[] array)
    /*: requires "array ~= null & array..Array.length = 1" modifies "Array.arrayState" */
    {
        array[0] = array;
    }

    // Bug: Lending shows its array to any equals method.
    public static void spoilsThroughCallback(Object[] array)
    /*: requires "array ~= null & array..Array.length = 2" modifies "Array.arrayState" */
    {
        array[1] = array;
    }
}
