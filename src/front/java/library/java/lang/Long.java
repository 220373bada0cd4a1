package java.lang;

// The first field holds the value.
public final class Long extends Number implements Comparable<Long> {
    public final long longValue;
    public static final long MIN_VALUE = 1L << 63, MAX_VALUE = ~MIN_VALUE;
    public static final int SIZE = 64, BYTES = 8;
    /*: public static ghost specvar sharedLong :: "int => obj";
        invariant "ALL x. x ~= null & x : Long --> x..compareRank = x..longValue";
        invariant "ALL x. x ~= null & x : Long --> x..equalsKey = 8 * x..longValue + 8000006"; */

    public Long(long value) { longValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Long valueOf(long value)
    /*: ensures "result ~= null & result..longValue = value" */
    /*: ensures "-128 <= value & value <= 127 --> result = sharedLong value" */;

    public byte byteValue() { return (byte) longValue; }
    public short shortValue() { return (short) longValue; }
    public int intValue() { return (int) longValue; }
    public long longValue() { return longValue; }
    public float floatValue() { return longValue; }
    public double doubleValue() { return longValue; }
    public int compareTo(Long other) { return compare(longValue, other.longValue); }
    public int hashCode() { return hashCode(longValue); }
    public String toString() { return String.valueOf(longValue); }

    public boolean equals(Object other) {
        return other instanceof Long && ((Long) other).longValue == longValue;
    }

    public static int compare(long x, long y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int hashCode(long x) { return (int) (x ^ x >>> 32); }
    public static String toString(long x) { return String.valueOf(x); }
    public static int signum(long x) { return compare(x, 0); }
    public static long min(long x, long y) { return x <= y ? x : y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static long sum(long x, long y) { return x + y; }

    public static int bitCount(long x)
    /*: ensures "0 <= result & result <= 64 & (result = 0) = (x = 0)" */
    {
        int count = 0;
        for (int i = 0; i < SIZE; i++)
            count += (x >> i & 1) == 0 ? 0 : 1;
        return count;
    }

    public static int numberOfTrailingZeros(long x)
    /*: ensures "0 <= result & result <= 64 & (result = 64) = (x = 0)" */
    {
        int count = 0;
        while (count < SIZE && (x >> count & 1) == 0)
            count++;
        return count;
    }

    public static int numberOfLeadingZeros(long x)
    /*: ensures "0 <= result & result <= 64 & (result = 64) = (x = 0) & (result = 0) = (x < 0)" */
    {
        int count = 0;
        while (count < SIZE && (x >> SIZE - 1 - count & 1) == 0)
            count++;
        return count;
    }

    public static long parseLong(String text) { return Digits.parse(text, MIN_VALUE, MAX_VALUE); }
    public static Long valueOf(String text) { return valueOf(parseLong(text)); }
}
