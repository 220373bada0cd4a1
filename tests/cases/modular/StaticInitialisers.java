// expect Names._INIT violated invariant
// expect First._INIT verified
// expect Second._INIT verified
// expect Copier._INIT unproved
// expect Singleton._INIT violated invariant
// expect Spoiler._INIT unproved
// expect Source.trustsCounter unproved|unsupported
// expect Source.readsQuietClass verified
// expect Source.readsTable verified
// expect Ghostly._INIT verified

// Bug: the count is wrong, and a string does not make the initial state impossible.
class Names {
    private static String name = "name";
    private static Object token = new Object();
    private static int count;

    //: invariant "count = 1";
}

class First {
    private static int[] slots = new int[2];

    //: invariant "slots ~= null & slots..Array.length = 2 & slots.[1] = 0";
}

class Second {
    private static int[] slots = {1, 2};

    //: invariant "slots ~= null & slots..Array.length = 2 & slots.[1] = 2";
}

class Source {
    public static Object shared;
    public static int counter;

    // Bug: the first use of Meddler changes the counter.
    public static int trustsCounter()
    /*: modifies counter ensures "result = 0" */
    {
        counter = 0;
        int unused = Meddler.value;
        return counter;
    }

    public static int readsTable()
    /*: modifies counter ensures "result = 0" */
    {
        counter = 0;
        Object unused = Table.SLOTS;
        return counter;
    }

    public static int readsQuietClass()
    /*: modifies counter ensures "result = 0" */
    {
        counter = 0;
        Object unused = Copier.copy;
        return counter;
    }
}

// Bug: the class is initialised at its first use, when the field may have been set.
class Copier {
    static Object copy = Source.shared;

    //: invariant "copy = null";
}

class Table {
    static final char[] SLOTS = new char[1];

    static {
        SLOTS[0] = (char) Source.counter;
    }
}

class Meddler {
    static int value = ++Source.counter;
}

// Bug: the one instance is made without a size.
class Singleton {
    static final Singleton INSTANCE = new Singleton();
    private int size;

    //: invariant "size > 0";

    private Singleton() {
    }
}

class Stock {
    public static int level;

    //: invariant "level >= 0";
}

// Bug: an initialiser can break another class's invariant too.
class Spoiler {
    static {
        Stock.level = -1;
    }
}

class Ghostly {
    /*:
      public static ghost specvar seen :: objset;
      public static ghost specvar steps :: int = "3";
      invariant "seen = {} & steps = 3";
    */
}
