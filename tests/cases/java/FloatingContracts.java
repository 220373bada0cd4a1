// expect FloatingContracts.larger verified
// expect FloatingContracts.largerOfAny violated postcondition
// expect FloatingContracts.same violated postcondition
// expect FloatingContracts.grows unproved|unsupported

/** JML over doubles compares as Java does. */
class FloatingContracts {
    //@ requires x == x && y == y;
    //@ ensures \result >= x && \result >= y;
    public static double larger(double x, double y) { return x > y ? x : y; }

    //@ ensures \result >= x && \result >= y;
    public static double largerOfAny(double x, double y) { return x > y ? x : y; }

    //@ ensures \result == x;
    public static double same(double x) { return x; }

    //@ requires x > 0;
    //@ ensures \result + 1 > x;
    public static double grows(double x) { return x; }
}
