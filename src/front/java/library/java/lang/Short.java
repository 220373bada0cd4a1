package java.lang;

// The first field holds the value.
public final class Short extends Number implements Comparable<Short> {
    public final short shortValue;
    public static final short MIN_VALUE = -32768, MAX_VALUE = 32767;
    public static final int SIZE = 16, BYTES = 2;
    /*: public static ghost specvar sharedShort :: "int => obj";
        invariant "ALL x. x ~= null & x : Short --> x..compareRank = x..shortValue";
        invariant "ALL x. x ~= null & x : Short --> x..equalsKey = 8 * x..shortValue + 8000003";
        invariant "ALL x. x ~= null & x : Short --> x..hashFunc = x..shortValue"; */

    public Short(short value) { shortValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Short valueOf(short value)
    /*: ensures "result ~= null & result..shortValue = value" */
    /*: ensures "-128 <= value & value <= 127 --> result = sharedShort value" */;

    public byte byteValue() { return (byte) shortValue; }
    public short shortValue() { return shortValue; }
    public int intValue() { return shortValue; }
    public long longValue() { return shortValue; }
    public float floatValue() { return shortValue; }
    public double doubleValue() { return shortValue; }
    public int compareTo(Short other) { return compare(shortValue, other.shortValue); }
    public int hashCode() { return hashCode(shortValue); }
    public String toString() { return String.valueOf(shortValue); }

    public boolean equals(Object other) {
        return other instanceof Short && ((Short) other).shortValue == shortValue;
    }

    public static int compare(short x, short y) { return x - y; }
    public static int hashCode(short x) { return x; }
    public static String toString(short x) { return String.valueOf(x); }
}
