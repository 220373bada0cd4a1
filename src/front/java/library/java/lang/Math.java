package java.lang;

public final class Math {
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static int abs(int x) { return x < 0 ? -x : x; }

    public static int floorDiv(int x, int y) /*: requires "y ~= 0" */ {
        checkDivisor(y);
        int quotient = y == -1 ? -x : 0;
        //: quotient := "if y = -1 then quotient else x div y"
        return quotient;
    }

    public static int floorMod(int x, int y) /*: requires "y ~= 0" */ {
        checkDivisor(y);
        int rest = 0;
        /*: rest := "x mod y";
            assume "0 < y --> 0 <= rest & rest < y"; */
        return rest;
    }

    public static long min(long x, long y) { return x <= y ? x : y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static long abs(long x) { return x < 0 ? -x : x; }

    public static long floorDiv(long x, long y) /*: requires "y ~= 0" */ {
        checkDivisor(y);
        long quotient = y == -1 ? -x : 0;
        //: quotient := "if y = -1 then quotient else x div y"
        return quotient;
    }

    public static long floorMod(long x, long y) /*: requires "y ~= 0" */ {
        checkDivisor(y);
        long rest = 0;
        /*: rest := "x mod y";
            assume "0 < y --> 0 <= rest & rest < y"; */
        return rest;
    }

    public static long floorDiv(long x, int y) /*: requires "y ~= 0" */ {
        return floorDiv(x, (long) y);
    }

    public static int floorMod(long x, int y) /*: requires "y ~= 0" */ {
        return (int) floorMod(x, (long) y);
    }

    // A function is read from its body alone.
    private static void checkDivisor(long y) {
        if (y == 0)
            throw new ArithmeticException();
    }

    public static int toIntExact(long x) {
        if (x < Integer.MIN_VALUE || x > Integer.MAX_VALUE)
            throw new ArithmeticException();
        return (int) x;
    }

    public static int addExact(int x, int y) { return toIntExact((long) x + y); }
    public static int subtractExact(int x, int y) { return toIntExact((long) x - y); }
    public static int multiplyExact(int x, int y) { return toIntExact((long) x * y); }
    public static int incrementExact(int x) { return addExact(x, 1); }
    public static int decrementExact(int x) { return subtractExact(x, 1); }
    public static int negateExact(int x) { return subtractExact(0, x); }
    public static int absExact(int x) { return x < 0 ? negateExact(x) : x; }

    public static long addExact(long x, long y) {
        boolean fits = false;
        //: fits := "-9223372036854775807 - 1 <= x + y & x + y <= 9223372036854775807"
        if (!fits)
            throw new ArithmeticException();
        return x + y;
    }

    public static long subtractExact(long x, long y) {
        boolean fits = false;
        //: fits := "-9223372036854775807 - 1 <= x - y & x - y <= 9223372036854775807"
        if (!fits)
            throw new ArithmeticException();
        return x - y;
    }

    public static long multiplyExact(long x, long y) {
        boolean fits = false;
        //: fits := "-9223372036854775807 - 1 <= x * y & x * y <= 9223372036854775807"
        if (!fits)
            throw new ArithmeticException();
        return x * y;
    }

    public static long incrementExact(long x) { return addExact(x, 1); }
    public static long decrementExact(long x) { return subtractExact(x, 1); }
    public static long negateExact(long x) { return subtractExact(0, x); }
    public static long absExact(long x) { return x < 0 ? negateExact(x) : x; }
    public static long multiplyExact(long x, int y) { return multiplyExact(x, (long) y); }

    public static final double PI = 3.141592653589793, E = 2.718281828459045;

    public static double abs(double x) { return $rank(x) < 0 ? -x : x; }
    public static double signum(double x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
    public static double min(double x, double y) { return x != x || y == y && $rank(x) < $rank(y) ? x : y; }
    public static double max(double x, double y) { return x != x || y == y && $rank(x) > $rank(y) ? x : y; }

    public static float abs(float x) { return $rank(x) < 0 ? -x : x; }
    public static float signum(float x) { return x > 0 ? 1 : x < 0 ? -1 : x; }
    public static float min(float x, float y) { return x != x || y == y && $rank(x) < $rank(y) ? x : y; }
    public static float max(float x, float y) { return x != x || y == y && $rank(x) > $rank(y) ? x : y; }

    public static double random() {
        Model.guess();
        return Model.anyFraction();
    }

    public static double sqrt(double x) { return $sqrt(x); }
    public static double floor(double x) { return $floor(x); }
    public static double ceil(double x) { return -$floor(-x); }
    public static long round(double x) { return (long) (x - floor(x) < 0.5 ? floor(x) : ceil(x)); }
    public static int round(float x) { return (int) (x - floor(x) < 0.5 ? floor(x) : ceil(x)); }
}
