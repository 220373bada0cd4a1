// expect Writer.writes unproved|unsupported
// expect Writer.fills unproved|unsupported
// expect Writer.fillsFromReader unproved|unsupported
// expect Writer.reads verified
// expect Writer.writesItsOwn verified
// expect Writer.writesAnotherKind verified

class Holder {
    private int[] shared;
    public char[] text = new char[1];
    private long[] kept = new long[1];
    //@ invariant \dl_sorted(shared);

    Holder(int[] given) { shared = given; }
}

class Writer {
    //@ requires a.length > 0;
    static void writes(int[] a) { a[0] = 1; }

    //@ requires a.length > 0;
    static void fills(int[] a) { java.util.Arrays.fill(a, 1); }

    static void fillsFromReader(java.io.Reader in, char[] a) throws java.io.IOException { in.read(a); }

    //@ requires a.length > 0;
    static int reads(int[] a) { return a[0]; }

    //@ ensures \result == 1;
    static int writesItsOwn() {
        int[] a = new int[1];
        a[0] = 1;
        return a[0];
    }

    //@ requires a.length > 0;
    static void writesAnotherKind(long[] a) { a[0] = 1; }
}
