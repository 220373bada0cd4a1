// expect BigOperands.shiftedAway unproved|unsupported
// expect BigOperands.halved verified
// expect BigOperands.neverWraps verified
// expect BigOperands.squareFits unproved
// expect BigOperands.productOfIntsFits verified
// A \bigint has no width, and a cast to long is defined only for a value that fits.
class BigOperands {
    //@ ensures (((\bigint) x + 0) >> 32) == x;
    static void shiftedAway(long x) {}

    //@ requires x >= 0;
    //@ ensures ((\bigint) x >> 1) == x / 2;
    static void halved(long x) {}

    //@ ensures \java_math((\bigint) x + 1 > x);
    static void neverWraps(int x) {}

    //@ ensures (long) (x * x) == x * x;
    static void squareFits(long x) {}

    //@ ensures (long) (2L * x) == 2 * x;
    static void productOfIntsFits(int x) {}
}
