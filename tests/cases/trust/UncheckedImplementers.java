// expect Point.x violated postcondition
// expect Client.trustsLibrary unproved|unsupported
// expect Client.trustsSibling unproved|unsupported

// Methods that implement an interface without having been written for it.
interface Unit {
    //@ ensures \result == 1;
    /*@ pure @*/ int x();
}

record Point(int x) implements Unit {}

interface Second {
    //@ ensures \result == 1;
    /*@ pure @*/ int ordinal();
}

enum First implements Second { ONLY }

interface Single {
    //@ ensures \result == 1;
    /*@ pure @*/ int size();
}

class Base {
    public /*@ pure @*/ int size() { return 1; }
}

class One extends Base implements Single {}

class Two extends Base {
    public /*@ pure @*/ int size() { return 2; }
}

class Client {
    //@ ensures \result == second.ordinal();
    static int trustsLibrary(Second second) { return 1; }

    //@ ensures \result == base.size();
    static int trustsSibling(Base base) { return 1; }
}
