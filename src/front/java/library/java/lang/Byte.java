package java.lang;

// The first field holds the value.
public final class Byte extends Number implements Comparable<Byte> {
    public final byte byteValue;
    public static final byte MIN_VALUE = -128, MAX_VALUE = 127;
    public static final int SIZE = 8, BYTES = 1;
    /*: public static ghost specvar sharedByte :: "int => obj";
        invariant "ALL x. x ~= null & x : Byte --> x..compareRank = x..byteValue";
        invariant "ALL x. x ~= null & x : Byte --> x..equalsKey = 8 * x..byteValue + 8000002";
        invariant "ALL x. x ~= null & x : Byte --> x..hashFunc = x..byteValue"; */

    public Byte(byte value) { byteValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Byte valueOf(byte value)
    /*: ensures "result ~= null & result..byteValue = value" */
    /*: ensures "result = sharedByte value" */;

    public byte byteValue() { return byteValue; }
    public short shortValue() { return byteValue; }
    public int intValue() { return byteValue; }
    public long longValue() { return byteValue; }
    public float floatValue() { return byteValue; }
    public double doubleValue() { return byteValue; }
    public int compareTo(Byte other) { return compare(byteValue, other.byteValue); }
    public int hashCode() { return hashCode(byteValue); }
    public String toString() { return String.valueOf(byteValue); }

    public boolean equals(Object other) {
        return other instanceof Byte && ((Byte) other).byteValue == byteValue;
    }

    public static int compare(byte x, byte y) { return x - y; }
    public static int hashCode(byte x) { return x; }
    public static String toString(byte x) { return String.valueOf(x); }
}
