// expect Named.Named verified
// expect Hasty.start violated null-dereference

// A constructor calls these helpers before the subclass has set its fields.
abstract class Counter {
    int count;

    Counter() { count = start(); }

    //@ ensures \result >= 0;
    abstract /*@ helper @*/ int start();
}

class Named extends Counter {
    Object name = new Object();

    /*@ helper @*/ int start() { return 1; }
}

class Hasty extends Counter {
    int[] slots = new int[1];

    /*@ helper @*/ int start() { return slots.length; }
}
