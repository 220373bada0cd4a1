// expect Rounding.notANumber verified
// expect Rounding.twoZeros verified
// expect Rounding.constantsAreRounded verified
// expect Rounding.promotion verified
// expect Rounding.signs verified

/** Floats and doubles. Each public method's assertion holds on a JVM. */
class Rounding {
    private static int kind(float x) { return 1; }
    private static int kind(double x) { return 2; }

    public static void notANumber() {
        double nan = Double.NaN;
        double one = 1;
        assert nan != nan && !(nan < one) && !(nan >= one) && !(-nan == nan) && (int) nan == 0
            && Double.compare(nan, nan) == 0 && Double.compare(one, nan) < 0
            && Double.isNaN(Math.max(one, nan)) && Double.isNaN(Math.min(nan, one));
    }

    public static void twoZeros() {
        double zero = 0.0;
        double negative = -zero;
        assert zero == negative && !(negative < zero) && Double.compare(negative, zero) < 0
            && Double.compare(Math.min(zero, negative), negative) == 0
            && Double.compare(Math.abs(negative), zero) == 0
            && !Double.valueOf(zero).equals(negative);
    }

    public static void constantsAreRounded() {
        assert 0.1 + 0.2 != 0.3 && 0.1f + 0.2f == 0.3f && 0.1f != 0.1 && 16777217 == 16777216f
            && (int) 1e20 == Integer.MAX_VALUE && (byte) 300.7 == 44 && (char) -1.0 == 65535
            && (long) -1e30 == Long.MIN_VALUE && 5.5 % -2 == 1.5 && 0x1.8p1 == 3 && 1_0.0e-1d == 1
            && 1 / -0.0 == Double.NEGATIVE_INFINITY;
    }

    public static void promotion() {
        float single = 1;
        long wide = 1;
        boolean first = true;
        assert kind(single * wide) == 1 && kind(single + 1.0) == 2 && kind(wide) == 1
            && kind(first ? single : 1.0) == 2 && kind(first ? wide : single) == 1
            && kind(-single) == 1;
    }

    public static void signs() {
        int count = 3;
        double total = count;
        total += 0.5;
        double[] cells = new double[1];
        assert total >= 1 && cells[0] == 0 && (int) total > 0 && Math.sqrt(total) >= 0;
    }
}
