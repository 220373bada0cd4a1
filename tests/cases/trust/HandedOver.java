// expect Box.set verified
// expect Box.writesLate unproved
// expect Client.writesLate unproved
// expect Client.writesEarly verified
// expect Client.changesValue unproved
// flags --disable search

// An array that a method has just made is no longer its own once a call has stored it.
class Box {
    private int[] data = new int[1];
    //: invariant "data ~= null & data..Array.length = 1 & data.[0] >= 0";

    public void set(int[] a)
    /*: requires "a ~= null & a..Array.length = 1 & a.[0] >= 0" */
    {
        data = a;
    }

    public int get()
    /*: ensures "result >= 0" */
    {
        return data[0];
    }

    public static int writesLate(Box box)
    /*: requires "box ~= null" ensures "result >= 0" */
    {
        int[] a = new int[1];
        box.set(a);
        a[0] = -1;
        return box.get();
    }
}

class Cell {
    private static int[] data = new int[1];
    //: public static specvar value :: int;
    //: vardefs "value == data.[0]";

    public static void set(int[] a)
    /*: requires "a ~= null" modifies value ensures "value = a.[0]" */
    {
        data = a;
    }
}

class Client {
    public static int writesLate(Box box)
    /*: requires "box ~= null" ensures "result >= 0" */
    {
        int[] a = new int[1];
        box.set(a);
        a[0] = -1;
        return box.get();
    }

    public static int writesEarly(Box box)
    /*: requires "box ~= null" ensures "result >= 0" */
    {
        int[] a = new int[1];
        a[0] = 7;
        box.set(a);
        return box.get();
    }

    public static void changesValue()
    /*: modifies "Cell.value" ensures "Cell.value = 0" */
    {
        int[] a = new int[1];
        Cell.set(a);
        a[0] = -1;
    }
}
