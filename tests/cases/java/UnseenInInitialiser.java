// expect Reader.readsLimit verified
// expect Reader.readsCounted unproved|unsupported
// expect Reader.readsSorted unproved|unsupported

class Shared {
    static int loaded;
    static int[] table;
}

class Settings {
    static final String SEPARATOR = System.getProperty("line.separator");
    static final java.util.Scanner INPUT = new java.util.Scanner(System.in);
    static int limit;
}

class Counted {
    static final String HOME = System.getProperty("user.home");
    static int limit = Shared.loaded++;
}

class Sorter {
    static final String HOME = System.getProperty("user.home");
    static int limit;

    static { java.util.Arrays.parallelSort(Shared.table); }
}

/** A call of the JDK in an initialiser hides nothing that the rest of it does to other classes. */
class Reader {
    public static int readsLimit() /*: ensures "Shared.loaded = old Shared.loaded" */ {
        return Settings.limit;
    }

    public static int readsCounted() /*: ensures "Shared.loaded = old Shared.loaded" */ {
        return Counted.limit;
    }

    public static void readsSorted() /*: requires "Shared.table ~= null & Shared.table..length = 2" */ {
        int first = Shared.table[0];
        int limit = Sorter.limit;
        assert first == Shared.table[0];
    }
}
