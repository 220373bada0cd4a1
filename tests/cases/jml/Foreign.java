// expect Foreign.informal unproved|unsupported
// expect Foreign.callsInformal unproved|unsupported
// expect Foreign.untouched verified
// expect Foreign.statementContract unproved|unsupported
// expect Foreign.blockWithFrame unproved|unsupported
// expect Foreign.locations unproved|unsupported
// expect Foreign.twoNew verified
// expect Foreign.summed verified
// expect Meddler.meddle unproved|unsupported
// expect Unrepresented.keep unproved|unsupported
// expect Unfinished.keep unproved|unsupported
// expect Maker.make unproved|unsupported
// JML that has no meaning here proves nothing, and spares the methods that do not depend on it.

class Foreign {
    //@ ensures (* the answer *);
    static int informal() { return 42; }

    static int callsInformal() { return informal(); }

    //@ ensures \result == 1;
    static int untouched() { return 1; }

    static void blockWithFrame(int n) {
        //@ normal_behavior assignable n; decreases n;
        { n = 0; }
    }

    //@ model static boolean apart(int[] a) { return \disjoint(a[*], \reachLocs(a)); }
    //@ model static <T> boolean isEmpty(\seq<T> s) { return s.length == 0; }
    //@ ensures apart(a);
    static void locations(int[] a) {}

    //@ ensures \result.length == 1 && \fresh(\result, \result[0]);
    static int[][] twoNew() { return new int[][] {{}}; }

    /*@ model static boolean allZero(int[] a) {
      @     loop_invariant 0 <= i; decreases a.length - i;
      @     for (int i = 0; i < a.length; i++) if (a[i] != 0) return false;
      @     return true;
      @ }
      @ ensures allZero(\result);
      @*/
    static int[] summed() { return new int[3]; }

    static void statementContract(int n) {
        //@ requires n > 0;
        //@ ensures n > 1;
        { n = 0; }
    }
}

class Measured {
    public int length;
    //@ invariant (\forall \real r; r < 0; r < length);
}

class Meddler {
    //@ ensures true;
    static void meddle(Measured m) { m.length = -5; }
}

class Unrepresented {
    //@ model int size;
    private int count; //@ in size;

    //@ ensures size == \old(size);
    void keep() { count = 1; }
}

abstract class Unfinished {
    //@ model int size;
    private int count; //@ in size;

    //@ ensures size == \old(size);
    void keep() { count = 1; }
}

interface Gauge {
    //@ ghost instance int level;
    //@ invariant level > 0;
    void read();
}

class Maker {
    //@ ensures \result.level > 0;
    static Gauge make() { return () -> {}; }
}
