// flags --disable search
// expect Row.fills verified
// expect Row.fillsUnlisted unproved
// expect Row.fillsAndDenies unproved
// expect Row.copiesUnlisted unproved
// expect Row.fillsScratch verified
// expect Stranger.fillsOwn verified
// expect Tally.adds verified
// expect Tally.addsUnlisted unproved
// expect Tally.claimsAnything unproved
// expect Mirror.adds verified
// expect Mirror.forgetsOwnCount unproved
// expect Level.raises verified
// expect Level.lowers unproved
// expect Level.readsOver unproved
// expect Guest.invites unproved
import java.util.Arrays;

/** The library's contracts do not list the program's specvars, and change them all the same. */
class Row {
    private static int[] slots = new int[1];

    /*: public static specvar first :: int;
        vardefs "first == slots.[0]";
        invariant "slots ~= null & slots..length = 1"; */

    public static void fills() /*: modifies first ensures "first = 1" */ { Arrays.fill(slots, 1); }

    public static void fillsUnlisted() /*: ensures "True" */ { Arrays.fill(slots, 1); }

    public static void fillsAndDenies() /*: modifies first ensures "first = old first" */ {
        Arrays.fill(slots, 1);
    }

    public static void copiesUnlisted(int[] source)
    /*: requires "source ~= null & source..length = 1" */
    {
        System.arraycopy(source, 0, slots, 0, 1);
    }

    public static void fillsScratch() /*: ensures "True" */ { Arrays.fill(new int[1], 1); }
}

class Stranger {
    // The row never lets its array out.
    static void fillsOwn(int[] own) /*: requires "own ~= null" modifies "own..Array.arrayState" */ {
        Arrays.fill(own, 1);
    }
}

interface Counter {
    //: public ghost specvar count :: int;

    void increase() /*: modifies count ensures "count = old count + 1" */;
}

/** Nor does an interface that nothing implements know what its clients define. */
class Tally {
    static Counter counter;

    /*: public static specvar total :: int;
        vardefs "total == counter..count"; */

    static void adds()
    /*: requires "counter ~= null" modifies total, "Counter.count" ensures "total = old total + 1" */
    {
        counter.increase();
    }

    static void addsUnlisted(Counter other)
    /*: requires "other ~= null" modifies "Counter.count" */
    {
        other.increase();
    }

    static void claimsAnything()
    /*: requires "counter ~= null" modifies total, "Counter.count" ensures "False" */
    {
        counter.increase();
    }
}

interface Meter {
    //: public ghost specvar reading :: int;

    void step() /*: modifies reading ensures "reading = old reading + 1" */;
}

/** Or what they have in their invariants. */
class Mirror {
    static Meter meter;
    private static int steps;

    //: invariant "meter ~= null --> steps = meter..reading";

    static void adds() /*: requires "meter ~= null" modifies "Meter.reading" */ {
        meter.step();
        steps++;
    }

    static void forgetsOwnCount() /*: requires "meter ~= null" modifies "Meter.reading" */ {
        meter.step();
    }
}

interface Device {
    void move(Level level, int by)
    /*: requires "level ~= null"
        modifies "level..height"
        ensures "level..height = old (level..height) + by" */;

    void read(Object[] into) /*: requires "into ~= null" modifies "into..Array.arrayState" */;
}

class Level {
    public int height;
    private static Object[] marks;

    //: invariant "height >= 0";
    //: invariant "marks ~= null --> marks.[0] ~= null";

    void raises(Device device) /*: requires "device ~= null" modifies height */ {
        device.move(this, 1);
    }

    void lowers(Device device) /*: requires "device ~= null" modifies height */ {
        device.move(this, -1);
    }

    static void readsOver(Device device)
    /*: requires "device ~= null" modifies "Array.arrayState", "Row.first" */
    {
        if (marks != null) {
            device.read(marks);
        }
    }
}

interface Host {
    Guest invite() /*: ensures "result ~: old Object.alloc" */;
}

class Guest {
    /*: public static specvar all :: objset;
        vardefs "all == {x. x : Guest & x : Object.alloc}"; */

    static void invites(Host host) /*: requires "host ~= null" */ { host.invite(); }
}
