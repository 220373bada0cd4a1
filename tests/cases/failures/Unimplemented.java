// expect Clients.closesAlways verified
// expect Clients.closesUnlessRefused violated invariant
// expect Clients.countsRefused violated postcondition
// expect Clients.expectsBlank violated postcondition
// expect Clients.forgetsOffset violated postcondition
// expect Clients.readsPastRow violated array-bounds
// expect Clients.copies verified
// expect Clients.writesGiven verified
// expect Clients.writesRow verified
// expect Clients.scrambles verified
// expect Growing.growsTwice verified
// expect Growing.expectsNoGrowth violated postcondition

class Refused extends Exception {}

class Cell {
    public int value;
}

interface Service {
    //: public ghost specvar served :: int;

    void serve() throws Refused /*: modifies served ensures "served = old served + 1" */;

    Cell make() /*: ensures "result ~= null & result ~: old Object.alloc" */;

    Cell after(int start)
    /*: ensures "result ~= null & result ~: old Object.alloc & result..value = start + 10" */;

    int[] row(int size) /*: requires "size > 0" ensures "result ~= null & result..length = size" */;

    void scramble() /*: modifies "Array.arrayState" */;

    void copy(Cell from, Cell to)
    /*: requires "from ~= null & to ~= null"
        modifies "to..value"
        ensures "from..value = to..value" */;
}

class Vault {
    private static int[] slots = new int[1];

    //: invariant "slots ~= null & slots..length = 1 & slots.[0] >= 0";

    public static int peek() /*: ensures "result >= 0" */ { return slots[0]; }
}

/** A method with no body may do all that its contract allows, and no more. */
class Clients {
    private static int open;

    //: invariant "open = 0";

    public static void closesAlways(Service service) throws Refused
    /*: requires "service ~= null" modifies "service..served" */
    {
        open++;
        try {
            service.serve();
        } finally {
            open--;
        }
    }

    public static void closesUnlessRefused(Service service) throws Refused
    /*: requires "service ~= null" modifies "service..served" */
    {
        open++;
        service.serve();
        open--;
    }

    public static void countsRefused(Service service)
    /*: requires "service ~= null"
        modifies "service..served"
        ensures "service..served = old (service..served) + 1" */
    {
        try {
            service.serve();
        } catch (Refused refused) {
        }
    }

    public static int expectsBlank(Service service)
    /*: requires "service ~= null" ensures "result = 0" */
    {
        return service.make().value;
    }

    public static int forgetsOffset(Service service)
    /*: requires "service ~= null" ensures "result = 40" */
    {
        return service.after(40).value;
    }

    public static int readsPastRow(Service service) /*: requires "service ~= null" */ {
        return service.row(20)[20];
    }

    public static void copies(Service service, Cell from, Cell to)
    /*: requires "service ~= null & from ~= null & to ~= null & from ~= to"
        modifies "to..value"
        ensures "to..value = old (from..value)" */
    {
        service.copy(from, to);
    }

    // The vault never lets its array out, so none of the next three can have it.
    public static int writesGiven(Service service)
    /*: requires "service ~= null" modifies "Array.arrayState" */
    {
        service.row(1)[0] = -1;
        return Vault.peek();
    }

    public static int scrambles(Service service)
    /*: requires "service ~= null" modifies "Array.arrayState" */
    {
        service.scramble();
        return Vault.peek();
    }

    public static int writesRow(int[][] rows)
    /*: requires "rows ~= null & rows..length > 0" modifies "Array.arrayState" */
    {
        if (rows[0] != null && rows[0].length > 0) {
            rows[0][0] = -1;
        }
        return Vault.peek();
    }
}

abstract class Growing {
    private int count;

    /*: public specvar size :: int;
        vardefs "size == count";
        invariant "count >= 0"; */

    abstract void grow() /*: modifies size ensures "size > old size" */;

    void growsTwice() /*: modifies size ensures "size >= old size + 2" */ {
        grow();
        grow();
    }

    void expectsNoGrowth() /*: modifies size ensures "size = old size" */ { grow(); }
}
