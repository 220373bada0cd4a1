// expect Client.writesByAlias unproved|unsupported
// expect Client.writesItsOwn verified

class UnreadInvariant {
    int[] cells = new int[1];
    //@ invariant (* no cell is negative *);
}

class Client {
    //@ requires o.cells.length > 0;
    static void writesByAlias(UnreadInvariant o) {
        int[] cells = o.cells;
        cells[0] = -1;
    }

    static void writesItsOwn() {
        int[] cells = new int[1];
        cells[0] = -1;
    }
}
