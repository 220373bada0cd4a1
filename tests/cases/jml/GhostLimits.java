// expect GhostLimits.sought unproved
// expect GhostLimits.field unproved
// expect GhostLimits.local unproved
// expect GhostLimits.named unproved
// expect GhostLimits.called unproved
// expect GhostLimits.passed unproved
// expect GhostLimits.small verified

class GhostLimits {
    //@ ghost int g;
    //@ model pure int get() { return g; }

    //@ requires g == 3000000000L;
    //@ ensures !(\forall int v; (\num_of int k; 0 <= k && k < 1; g == v) == (\num_of int k; 0 <= k && k < 0; g == v));
    void sought() {}

    //@ requires g == 3000000000L;
    //@ ensures (\exists int v; 0 <= v && v <= g; v > Integer.MAX_VALUE);
    void field() {}

    //@ requires g == 3000000000L;
    void local() {
        //@ ghost int h = g;
        //@ assert (\exists int v; 0 <= v && v <= h; v > Integer.MAX_VALUE);
    }

    //@ requires g == 3000000000L;
    //@ ensures (\let int h = g; (\exists int v; 0 <= v && v <= h; v > Integer.MAX_VALUE));
    void named() {}

    //@ requires g == 3000000000L;
    //@ ensures (\exists int v; 0 <= v && v <= get(); v > Integer.MAX_VALUE);
    void called() {}

    //@ model pure boolean big(int n) { return (\exists int v; 0 <= v && v <= n; v > Integer.MAX_VALUE); }

    //@ requires g == 3000000000L;
    //@ ensures big(g);
    void passed() {}

    //@ requires g == 7;
    //@ ensures (\exists int v; 0 <= v && v <= g; v > 6);
    void small() {}
}
