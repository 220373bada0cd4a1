// expect StatedResults.asksInChange unproved
// expect StatedResults.asksAfterChange verified
// expect StatedResults.nestsInChange unproved
// expect StatedResults.asksStaticInChange unproved
// expect StatedResults.nestsAfterChange verified
// expect StatedResults.hadNoValue unproved
// expect Widened.learnsTooMuch unproved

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

    /*@ pure @*/ int ask() { return get(); }

    //@ ensures \result == s.a;
    /*@ pure @*/ static int of(StatedResults s) { return new int[] {s.b}[0]; }

    //@ requires a == 0;
    void nestsInChange() {
        a = 1;
        //@ assert ask() == 1;
        b = 1;
    }

    //@ requires a == 0;
    void asksStaticInChange() {
        a = 1;
        //@ assert of(this) == 1;
        b = 1;
    }

    void nestsAfterChange() {
        a = 1;
        b = 1;
        //@ assert ask() == 1 && of(this) == 1;
    }

    //@ requires next == null;
    //@ ensures \not_modified(next.a) || true;
    void hadNoValue() { next = this; }
}

class Widened {
    static class Narrow {
        //@ requires x > 0; ensures \result == 1; pure
        int one(int x) { return 1; }
    }

    static class Wide extends Narrow {
        //@ also requires x <= 0; ensures \result >= 0;
        int one(int x) { return 1; }
    }

    static class Wider extends Wide {
        int one(int x) { return 1; }
    }

    //@ ensures \result >= 0; pure
    static int ask(Wide w, int x) { return w.one(x); }

    //@ requires ask(w, 1) == 1;
    static void mentions(Wide w) {}

    //@ ensures x > 0;
    static void learnsTooMuch(Wide w, int x) { ask(w, x); }
}
