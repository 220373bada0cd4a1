// expect Client.writesNested unproved
// flags --disable search

// Others cannot name a class that is nested in a private one, but they can use its members.
class Shelf {
    private static class Inside {
        public static class Slot {
            public int[] data = new int[1];
            //: invariant "data ~= null & data..Array.length = 1 & data.[0] >= 0";
        }
    }

    public static class Open extends Inside.Slot {}
}

class Client {
    public static void writesNested(Shelf.Open slot)
    /*: requires "slot ~= null & slot..data ~= null & slot..data..Array.length = 1"
        modifies "Array.arrayState" */
    {
        slot.data[0] = -1;
    }
}
