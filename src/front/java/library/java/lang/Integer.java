package java.lang;

// The first field holds the value.
public final class Integer extends Number implements Comparable<Integer> {
    public final int intValue;
    public static final int MIN_VALUE = 0x80000000, MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32, BYTES = 4;
    /*: public static ghost specvar sharedInteger :: "int => obj";
        invariant "ALL x. x ~= null & x : Integer --> x..compareRank = x..intValue";
        invariant "ALL x. x ~= null & x : Integer --> x..equalsKey = 8 * x..intValue + 8000005";
        invariant "ALL x. x ~= null & x : Integer --> x..hashFunc = x..intValue"; */

    public Integer(int value) { intValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Integer valueOf(int value)
    /*: ensures "result ~= null & result..intValue = value" */
    /*: ensures "-128 <= value & value <= 127 --> result = sharedInteger value" */;

    public byte byteValue() { return (byte) intValue; }
    public short shortValue() { return (short) intValue; }
    public int intValue() { return intValue; }
    public long longValue() { return intValue; }
    public float floatValue() { return intValue; }
    public double doubleValue() { return intValue; }
    public int compareTo(Integer other) { return compare(intValue, other.intValue); }
    public int hashCode() { return hashCode(intValue); }
    public String toString() { return String.valueOf(intValue); }

    public boolean equals(Object other) {
        return other instanceof Integer && ((Integer) other).intValue == intValue;
    }

    public static int compare(int x, int y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int hashCode(int x) { return x; }
    public static String toString(int x) { return String.valueOf(x); }
    public static int signum(int x) { return compare(x, 0); }
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static int sum(int x, int y) { return x + y; }

    public static int bitCount(int x)
    /*: ensures "0 <= result & result <= 32 & (result = 0) = (x = 0)" */
    {
        int count = 0;
        for (int i = 0; i < SIZE; i++)
            count += (x >> i & 1) == 0 ? 0 : 1;
        return count;
    }

    public static int numberOfTrailingZeros(int x)
    /*: ensures "0 <= result & result <= 32 & (result = 32) = (x = 0)" */
    {
        int count = 0;
        while (count < SIZE && (x >> count & 1) == 0)
            count++;
        return count;
    }

    public static int numberOfLeadingZeros(int x)
    /*: ensures "0 <= result & result <= 32 & (result = 32) = (x = 0) & (result = 0) = (x < 0)" */
    {
        int count = 0;
        while (count < SIZE && (x >> SIZE - 1 - count & 1) == 0)
            count++;
        return count;
    }

    public static int parseInt(String text) { return (int) Digits.parse(text, MIN_VALUE, MAX_VALUE); }
    public static Integer valueOf(String text) { return valueOf(parseInt(text)); }
}
