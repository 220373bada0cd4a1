// expect Box.renew verified
// expect Client.writesResult unproved
// expect Client.changesValue unproved
// flags --disable search

// A result that is new need not be the caller's alone.
class Box {
    private int[] data = new int[1];
    //: invariant "data ~= null & data..Array.length = 1 & data.[0] >= 0";

    public int[] renew()
    /*: ensures "result ~= null & result ~: old Object.alloc & result..Array.length = 1" */
    {
        int[] fresh = new int[1];
        data = fresh;
        return fresh;
    }
}

class Cell {
    private static int[] data = new int[1];
    //: public static specvar value :: int;
    //: vardefs "value == data.[0]";

    public static int[] renew()
    /*: modifies value
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = 1 &
                 value = 0" */
    {
        int[] fresh = new int[1];
        data = fresh;
        return fresh;
    }
}

class Client {
    public static void writesResult(Box box)
    /*: requires "box ~= null" */
    {
        int[] data = box.renew();
        data[0] = -1;
    }

    public static void changesValue()
    /*: modifies "Cell.value" ensures "Cell.value = 0" */
    {
        int[] data = Cell.renew();
        data[0] = -1;
    }
}
