// expect Client.writesField unproved
// expect Client.writesArray unproved
// flags --disable search

// The members of a private class are open to all through a subclass that is not private.
class Outer {
    private static class Base {
        public int count;
        private static int[] data = new int[1];
        //: invariant "data ~= null & data..Array.length = 1";

        public int[] leak() {
            return data;
        }
    }

    public static class Open extends Base {}

    //: public static specvar first :: int;
    //: vardefs "first == Base.data.[0]";
}

class Client {
    public static void writesField(Outer.Open open)
    /*: requires "open ~= null" */
    {
        open.count = 1;
    }

    public static void writesArray(int[] a)
    /*: requires "a ~= null & a..Array.length = 1" modifies "a..Array.arrayState" */
    {
        a[0] = 1;
    }
}
