// expect WrittenLoops.number verified
// expect WrittenLoops.numberTightBound violated loop-invariant
// expect WrittenLoops.numberWrongMeasure unproved
// flags --check-termination
// Written loop invariants and measures are checked, not trusted.

class WrittenLoops {
    //@ assignable a[*];
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == k);
    static void number(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == k);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            a[i] = i;
        }
    }

    // Bug: the invariant fails before the last test.
    //@ assignable a[*];
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == k);
    static void numberTightBound(int[] a) {
        //@ loop_invariant 0 <= i && i < a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == k);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            a[i] = i;
        }
    }

    // Bug: the loop ends, but the written measure grows.
    //@ assignable a[*];
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] == k);
    static void numberWrongMeasure(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == k);
        //@ decreases i;
        for (int i = 0; i < a.length; i++) {
            a[i] = i;
        }
    }
}
