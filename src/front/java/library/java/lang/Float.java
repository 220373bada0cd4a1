package java.lang;

// The first field holds the value. $rank is the order of program/floating.h.
public final class Float extends Number implements Comparable<Float> {
    public final float floatValue;
    public static final float POSITIVE_INFINITY = 1f / 0, NEGATIVE_INFINITY = -1f / 0, NaN = 0f / 0;
    public static final float MAX_VALUE = 0x1.fffffeP127f, MIN_VALUE = 0x1P-149f;
    public static final float MIN_NORMAL = 0x1P-126f;
    public static final int SIZE = 32, BYTES = 4;

    public Float(float value) { floatValue = value; }

    public static abstract Float valueOf(float value)
    /*: ensures "result ~= null & result..floatValue = value" */;

    public double doubleValue() { return floatValue; }
    public float floatValue() { return (float) floatValue; }
    public long longValue() { return (long) floatValue; }
    public int intValue() { return (int) floatValue; }
    public short shortValue() { return (short) floatValue; }
    public byte byteValue() { return (byte) floatValue; }

    public static boolean isNaN(float x) { return x != x; }
    public static boolean isFinite(float x) { return NEGATIVE_INFINITY < x && x < POSITIVE_INFINITY; }
    public static boolean isInfinite(float x) { return x == NEGATIVE_INFINITY || x == POSITIVE_INFINITY; }
    public String toString() { return Model.someText(); }
    public boolean isNaN() { return isNaN(floatValue); }
    public boolean isInfinite() { return isInfinite(floatValue); }

    public boolean equals(Object other) {
        return other instanceof Float && compare(floatValue, ((Float) other).floatValue) == 0;
    }

    public int compareTo(Float other) { return compare(floatValue, other.floatValue); }

    public static int compare(float x, float y) {
        if (x != x || y != y)
            return x == x ? -1 : y == y ? 1 : 0;
        return $rank(x) < $rank(y) ? -1 : $rank(x) == $rank(y) ? 0 : 1;
    }

    public static float min(float x, float y) { return Math.min(x, y); }
    public static float max(float x, float y) { return Math.max(x, y); }
    public static float sum(float x, float y) { return x + y; }
}
