// expect OwnInterfaces.adds verified
// expect OwnInterfaces.dividesByZero violated division-by-zero
// expect OwnInterfaces.freshEachTime unproved
// expect OwnInterfaces.callsItself violated assertion

interface Step { int apply(int x); }

interface Knot { int untie(Knot knot); }

/** Lambdas of the program's own interfaces. */
class OwnInterfaces {
    private static Step identity() { return x -> x; }

    public static void adds(int k) {
        Step step = x -> x + k;
        assert step.apply(1) == k + 1;
    }

    public static void dividesByZero() {
        Step step = x -> 1 / x;
        step.apply(0);
    }

    // The JVM gives the same object both times.
    public static void freshEachTime() {
        assert identity() != identity();
    }

    public static void callsItself() {
        int[] depth = {0};
        Knot knot = self -> depth[0]++ < 2 ? self.untie(self) : 0;
        knot.untie(knot);
        assert depth[0] < 3;
    }
}
