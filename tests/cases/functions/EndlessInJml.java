// expect EndlessInJml.byEquation unproved
// expect EndlessInJml.byParadox unproved
// expect EndlessInJml.bySequence unproved
// expect EndlessInJml.byLoop unproved
// expect EndlessInJml.underOld unproved
// expect EndlessInJml.underCount unproved
// expect EndlessInJml.notCalled unproved
// expect EndlessInJml.afterGhost unproved
// expect EndlessInJml.guarded verified
// expect EndlessInJml.wrapsInside unproved
// Methods that never return, whose equations are false, in each place that JML has for a call.

class EndlessInJml {
    /*@ static pure model int grow(int x) { return 1 + grow(x); }
      @ static pure model boolean liar(int x) { return !liar(x); }
      @ static pure model \seq ones(int x) { return \seq_concat(\seq_singleton(1), ones(x)); }
      @*/

    static /*@ pure @*/ int spin(int x) {
        while (x != 0) {
            x = -x;
        }
        return x;
    }

    //@ ensures grow(x) == 1 + grow(x);
    static void byEquation(int x) {}

    //@ ensures liar(x) || !liar(x);
    static void byParadox(int x) {}

    //@ ensures ones(x).length > ones(x).length || ones(x) == ones(x);
    static void bySequence(int x) {}

    //@ ensures spin(x) == 0;
    static void byLoop(int x) {}

    //@ ensures \old(grow(x)) == grow(x);
    static void underOld(int x) {}

    //@ ensures (\num_of int k; 0 <= k && k < 2; liar(k)) >= 0;
    static void underCount(int x) {}

    //@ requires x > 0 ==> liar(x);
    //@ ensures false;
    static void notCalled(int x) {}

    static void afterGhost(int x) {
        //@ ghost int g = grow(x);
        //@ assert false;
    }

    //@ requires x <= 0;
    //@ ensures x > 0 ==> liar(x);
    static void guarded(int x) {}

    private static /*@ code_java_math @*/ int successor(int x) {
        return x + 1;
    }

    private static /*@ code_bigint_math @*/ boolean rises(int x) {
        return successor(x) > x;
    }

    static /*@ code_bigint_math @*/ void wrapsInside(int x) {
        assert rises(x);
    }
}
