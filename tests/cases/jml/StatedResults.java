// expect StatedResults.asksInChange unproved
// expect StatedResults.asksAfterChange verified
// expect StatedResults.hadNoValue unproved

class StatedResults {
    int a, b;
    /*@ nullable @*/ StatedResults next;
    //@ invariant a == b;

    //@ ensures \result == a;
    /*@ pure @*/ int get() { return b; }

    static class Other extends StatedResults {
        int get() { return a; }
    }

    //@ requires a == 0;
    void asksInChange() {
        a = 1;
        //@ assert get() == 1;
        b = 1;
    }

    void asksAfterChange() {
        a = 1;
        b = 1;
        //@ assert get() == 1;
    }

    //@ requires next == null;
    //@ ensures \not_modified(next.a) || true;
    void hadNoValue() { next = this; }
}
