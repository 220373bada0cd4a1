// expect Liar.get violated postcondition
// expect Sloppy.add violated frame
// expect Rude.open violated exception
// expect Skipper.skip violated postcondition
// expect Callers.reads verified
// expect Callers.addsTwice verified
// expect Callers.addsMany verified
// expect Callers.opensRude verified
// expect Callers.skipsMany verified

interface Source {
    int get();
}

class Honest implements Source {
    public int get() /*: ensures "result > 0" */ { return 1; }
}

// Bug: breaks a contract that the interface does not have.
class Liar implements Source {
    public int get() /*: ensures "result > 0" */ { return 0; }
}

class Tally {
    public int count;

    void add(Tally other)
    /*: requires "other ~= null"
        modifies "other..count"
        ensures "other..count = old (other..count) + 1" */
    {
        other.count++;
    }
}

// Bug: also counts at the receiver.
class Sloppy extends Tally {
    void add(Tally other) {
        other.count++;
        if (other != this) {
            count++;
        }
    }
}

class Door {
    void open() throws IllegalStateException /*: ensures "True" */ {}
}

// Bug: throws what only the overridden method declares.
class Rude extends Door {
    void open() { throw new IllegalStateException(); }
}

class Skipper {
    public static int position;

    // Bug: goes too far.
    static void skip() /*: modifies position ensures "position = old position + 1" */ {
        position += 2;
    }
}

/** A callee's fault is not its caller's. */
class Callers {
    public static int reads(Source source)
    /*: requires "source ~= null" ensures "result > 0" */
    {
        return source.get();
    }

    public static void addsTwice(Tally adder, Tally tally)
    /*: requires "adder ~= null & tally ~= null"
        modifies "tally..count"
        ensures "tally..count = old (tally..count) + 2" */
    {
        adder.add(tally);
        adder.add(tally);
    }

    public static void addsMany(Tally adder, Tally tally, int times)
    /*: requires "adder ~= null & tally ~= null & times >= 0"
        modifies "tally..count"
        ensures "tally..count = old (tally..count) + times" */
    {
        for (int i = 0; i < times; i++) {
            adder.add(tally);
        }
    }

    public static void opensRude() /*: ensures "True" */ {
        Door door = new Rude();
        door.open();
    }

    public static void skipsMany(int times)
    /*: requires "times >= 0"
        modifies "Skipper.position"
        ensures "Skipper.position = old Skipper.position + times" */
    {
        for (int i = 0; i < times; i++) {
            Skipper.skip();
        }
    }
}
