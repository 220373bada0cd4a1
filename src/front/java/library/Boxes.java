// The first field of each box holds its value.
package java.lang;

public abstract class Number {
    public abstract int intValue();
    public abstract long longValue();
    public abstract byte byteValue();
    public abstract short shortValue();
    public abstract float floatValue();
    public abstract double doubleValue();
}

public final class Boolean implements Comparable<Boolean> {
    public final boolean booleanValue;

    public Boolean(boolean value) { booleanValue = value; }

    public static Boolean valueOf(boolean value)
    /*: ensures "result ~= null & result..Boolean.booleanValue = value" */
    { return new Boolean(value); }

    public boolean booleanValue() { return booleanValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Boolean &
                           other..Boolean.booleanValue = this..Boolean.booleanValue)" */
    { return other instanceof Boolean && ((Boolean) other).booleanValue == booleanValue; }

    public int compareTo(Boolean other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Boolean.booleanValue = other..Boolean.booleanValue) &
                 (result < 0) = (~(this..Boolean.booleanValue) & other..Boolean.booleanValue)" */
    { return compare(booleanValue, other.booleanValue); }

    public static int compare(boolean x, boolean y) { return x == y ? 0 : x ? 1 : -1; }
}

public final class Byte extends Number implements Comparable<Byte> {
    public final byte byteValue;
    public static final byte MIN_VALUE = -128, MAX_VALUE = 127;
    public static final int SIZE = 8, BYTES = 1;

    public Byte(byte value) { byteValue = value; }

    public static Byte valueOf(byte value)
    /*: ensures "result ~= null & result..Byte.byteValue = value" */
    { return new Byte(value); }

    public byte byteValue() { return byteValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Byte &
                           other..Byte.byteValue = this..Byte.byteValue)" */
    { return other instanceof Byte && ((Byte) other).byteValue == byteValue; }

    public int compareTo(Byte other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Byte.byteValue = other..Byte.byteValue) &
                 (result < 0) = (this..Byte.byteValue < other..Byte.byteValue)" */
    { return compare(byteValue, other.byteValue); }

    public static int compare(byte x, byte y) { return x - y; }
}

public final class Short extends Number implements Comparable<Short> {
    public final short shortValue;
    public static final short MIN_VALUE = -32768, MAX_VALUE = 32767;
    public static final int SIZE = 16, BYTES = 2;

    public Short(short value) { shortValue = value; }

    public static Short valueOf(short value)
    /*: ensures "result ~= null & result..Short.shortValue = value" */
    { return new Short(value); }

    public short shortValue() { return shortValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Short &
                           other..Short.shortValue = this..Short.shortValue)" */
    { return other instanceof Short && ((Short) other).shortValue == shortValue; }

    public int compareTo(Short other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Short.shortValue = other..Short.shortValue) &
                 (result < 0) = (this..Short.shortValue < other..Short.shortValue)" */
    { return compare(shortValue, other.shortValue); }

    public static int compare(short x, short y) { return x - y; }
}

public final class Character implements Comparable<Character> {
    public final char charValue;
    public static final char MIN_VALUE = 0, MAX_VALUE = 65535;
    public static final int SIZE = 16, BYTES = 2;

    public Character(char value) { charValue = value; }

    public static Character valueOf(char value)
    /*: ensures "result ~= null & result..Character.charValue = value" */
    { return new Character(value); }

    public char charValue() { return charValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Character &
                           other..Character.charValue = this..Character.charValue)" */
    { return other instanceof Character && ((Character) other).charValue == charValue; }

    public int compareTo(Character other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Character.charValue = other..Character.charValue) &
                 (result < 0) = (this..Character.charValue < other..Character.charValue)" */
    { return compare(charValue, other.charValue); }

    public static int compare(char x, char y) { return x - y; }
}

public final class Integer extends Number implements Comparable<Integer> {
    public final int intValue;
    public static final int MIN_VALUE = 0x80000000, MAX_VALUE = 0x7fffffff;
    public static final int SIZE = 32, BYTES = 4;

    public Integer(int value) { intValue = value; }

    public static Integer valueOf(int value)
    /*: ensures "result ~= null & result..Integer.intValue = value" */
    { return new Integer(value); }

    public int intValue() { return intValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Integer &
                           other..Integer.intValue = this..Integer.intValue)" */
    { return other instanceof Integer && ((Integer) other).intValue == intValue; }

    public int compareTo(Integer other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Integer.intValue = other..Integer.intValue) &
                 (result < 0) = (this..Integer.intValue < other..Integer.intValue)" */
    { return compare(intValue, other.intValue); }

    public static int compare(int x, int y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int signum(int x) { return compare(x, 0); }
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static String toString(int x) { return ""; }
    public static int hashCode(int x) { return x; }
    public long longValue() { return intValue; }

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
}

public final class Long extends Number implements Comparable<Long> {
    public final long longValue;
    public static final long MIN_VALUE = 1L << 63, MAX_VALUE = ~MIN_VALUE;
    public static final int SIZE = 64, BYTES = 8;

    public Long(long value) { longValue = value; }

    public static Long valueOf(long value)
    /*: ensures "result ~= null & result..Long.longValue = value" */
    { return new Long(value); }

    public long longValue() { return longValue; }

    public boolean equals(Object other)
    /*: ensures "result = (other ~= null & other : Long &
                           other..Long.longValue = this..Long.longValue)" */
    { return other instanceof Long && ((Long) other).longValue == longValue; }

    public int compareTo(Long other)
    /*: requires "other ~= null"
        ensures "(result = 0) = (this..Long.longValue = other..Long.longValue) &
                 (result < 0) = (this..Long.longValue < other..Long.longValue)" */
    { return compare(longValue, other.longValue); }

    public static int compare(long x, long y) { return x < y ? -1 : x == y ? 0 : 1; }
    public static int signum(long x) { return compare(x, 0); }
    public static long min(long x, long y) { return x <= y ? x : y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static String toString(long x) { return ""; }
    public int intValue() { return (int) longValue; }
    public static int hashCode(long x) { return (int) (x ^ x >>> 32); }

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
}
