// expect ArgumentLimits.stated unproved
// expect ArgumentLimits.statedWithin verified
// expect ArgumentLimits.statedOfSum unproved
// expect ArgumentLimits.required unproved
// expect ArgumentLimits.boundByArgument unproved
// expect ArgumentLimits.boundByResult unproved
// expect ArgumentLimits.boundByOld unproved
// expect ArgumentLimits.boundByLet unproved
// expect ArgumentLimits.observes unproved
// expect ArgumentLimits.observesAll verified
// A contract speaks only of values of its parameters' types.

class ArgumentLimits {
    //@ ghost int g;

    //@ ensures \result == (x > Integer.MAX_VALUE ? 1 : 0);
    static /*@ pure @*/ int zero(int x) { return new int[] {0}[0]; }

    //@ requires g == 3000000000L;
    //@ ensures zero(g) == 1;
    void stated() {}

    //@ requires g == 3;
    //@ ensures zero(g) == 0;
    void statedWithin() {}

    //@ requires x == Integer.MAX_VALUE;
    //@ ensures zero(x + 1) == 1;
    void statedOfSum(int x) {}

    //@ requires (\exists int v; 0 <= v && v <= x; v > Integer.MAX_VALUE);
    static /*@ pure @*/ int never(int x) { return 1; }

    //@ requires g == 3000000000L;
    //@ ensures never(g) == 1;
    void required() {}

    static /*@ pure @*/ int same(int x) { return x; }

    //@ requires x == Integer.MAX_VALUE;
    //@ ensures (\exists int v; 0 <= v && v <= same(x + 1); v > Integer.MAX_VALUE);
    void boundByArgument(int x) {}

    //@ model pure int up(int x) { return x + 1; }

    //@ requires x == Integer.MAX_VALUE;
    //@ ensures (\exists int v; 0 <= v && v <= up(x); v > Integer.MAX_VALUE);
    void boundByResult(int x) {}

    //@ old int y = x + 1;
    //@ requires x == Integer.MAX_VALUE;
    //@ ensures (\exists int v; 0 <= v && v <= y; v > Integer.MAX_VALUE);
    void boundByOld(int x) {}

    //@ requires x == Integer.MAX_VALUE;
    //@ ensures (\let int y = x + 1; (\exists int v; 0 <= v && v <= y; v > Integer.MAX_VALUE));
    void boundByLet(int x) {}

    //@ ensures ladder == null || ladder.above(0) < 0;
    static void observes(/*@ nullable @*/ Ladder ladder) {}

    //@ ensures (\forall int i; 0 <= i && i < ladder.size(); ladder.above(i) > i);
    static void observesAll(Ladder ladder) {}
}

interface Ladder {
    //@ ensures \result > x || x == Integer.MAX_VALUE;
    //@ ensures \result <= Integer.MAX_VALUE;
    /*@ pure @*/ int above(int x);

    /*@ pure @*/ int size();
}
