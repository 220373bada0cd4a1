// expect Promises.invariantInChange unproved
// expect Promises.invariantAfterChange verified
// expect Promises.modelInChange unproved
// expect Promises.modelOfModelInChange unproved
// expect Promises.modelAfterChange verified
// expect Promises.preconditionInChange unproved
// expect Promises.quantifierInChange unproved
// expect Promises.callsHelperInChange unproved
// expect Mixed.inChange unproved|unsupported
// `get` returns `s` only while `s == t`, wherever the call is hidden.

class Promises {
    static int s, t;
    int c;
    //@ static invariant s == t;
    //@ invariant get() == c;

    //@ ensures \result == s;
    /*@ pure @*/ static int get() { return new int[] {t}[0]; }

    //@ model int m;
    //@ represents m = get();
    //@ model int n;
    //@ represents n = m + 1;

    //@ requires s == 0;
    void invariantInChange() {
        t = 1;
        //@ assert \invariant_for(this);
        t = 0;
    }

    //@ requires s == 0;
    void invariantAfterChange() {
        t = 1;
        t = 0;
        //@ assert \invariant_for(this);
    }

    //@ requires s == 0;
    void modelInChange() {
        t = 1;
        //@ assert m == 0;
        t = 0;
    }

    //@ requires s == 0;
    void modelOfModelInChange() {
        t = 1;
        //@ assert n == 1;
        t = 0;
    }

    //@ requires s == 0;
    void modelAfterChange() {
        t = 1;
        //@ assert \old(m) == 0;
        t = 0;
        //@ assert m == 0;
    }

    //@ requires get() == 0;
    /*@ pure @*/ static int guarded() { return 1; }

    //@ requires s == 0;
    void preconditionInChange() {
        t = 1;
        //@ assert guarded() == 1;
        t = 0;
    }

    //@ model pure static boolean isZero() { return (\forall int k; k == get(); k == 0); }

    //@ requires s == 0;
    void quantifierInChange() {
        t = 1;
        //@ assert isZero();
        t = 0;
    }

    //@ requires m == 0;
    //@ assignable \nothing;
    /*@ helper @*/ private void help() {}

    //@ requires s == 0;
    void callsHelperInChange() {
        t = 1;
        help();
        t = 0;
    }
}

class Mixed {
    int a, b;
    //@ invariant a == b;

    //@ ensures \result == a;
    /*@ pure @*/ int get() { return new int[] {b}[0]; }

    //@ model int m;
    //@ represents m = get();

    //@ requires a == 0;
    void inChange() {
        b = 1;
        //: assert "m = 0";
        b = 0;
    }
}
