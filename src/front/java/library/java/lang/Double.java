package java.lang;

// The first field holds the value. $rank is the order of program/floating.h.
public final class Double extends Number implements Comparable<Double> {
    public final double doubleValue;
    public static final double POSITIVE_INFINITY = 1f / 0, NEGATIVE_INFINITY = -1f / 0, NaN = 0f / 0;
    public static final double MAX_VALUE = 0x1.fffffffffffffP1023, MIN_VALUE = 0x1P-1074;
    public static final double MIN_NORMAL = 0x1P-1022;
    public static final int SIZE = 64, BYTES = 8;

    public Double(double value) { doubleValue = value; }

    public static abstract Double valueOf(double value)
    /*: ensures "result ~= null & result..doubleValue = value" */;

    public double doubleValue() { return doubleValue; }
    public float floatValue() { return (float) doubleValue; }
    public long longValue() { return (long) doubleValue; }
    public int intValue() { return (int) doubleValue; }
    public short shortValue() { return (short) doubleValue; }
    public byte byteValue() { return (byte) doubleValue; }

    public static boolean isNaN(double x) { return x != x; }
    public static boolean isFinite(double x) { return NEGATIVE_INFINITY < x && x < POSITIVE_INFINITY; }
    public static boolean isInfinite(double x) { return x == NEGATIVE_INFINITY || x == POSITIVE_INFINITY; }
    public String toString() { return Model.someText(); }
    public boolean isNaN() { return isNaN(doubleValue); }
    public boolean isInfinite() { return isInfinite(doubleValue); }

    public boolean equals(Object other) {
        return other instanceof Double && compare(doubleValue, ((Double) other).doubleValue) == 0;
    }

    public int compareTo(Double other) { return compare(doubleValue, other.doubleValue); }

    public static int compare(double x, double y) {
        if (x != x || y != y)
            return x == x ? -1 : y == y ? 1 : 0;
        return $rank(x) < $rank(y) ? -1 : $rank(x) == $rank(y) ? 0 : 1;
    }

    public static double min(double x, double y) { return Math.min(x, y); }
    public static double max(double x, double y) { return Math.max(x, y); }
    public static double sum(double x, double y) { return x + y; }
}
