package java.lang;

public interface Comparable<T> {
    int compareTo(T other) /*: requires "other ~= null" */;
}

public interface Iterable<T> {
    java.util.Iterator<T> iterator();
    native void forEach(java.util.function.Consumer<T> action);
    native java.util.Spliterator<T> spliterator();
}

public interface Runnable {
    void run();
}

public interface CharSequence {
    int length() /*: ensures "0 <= result" */;
}

// The characters of a string are not modelled.
public final class String implements Comparable<String>, CharSequence {
    public static String valueOf(Object value) { return value == null ? "" : value.toString(); }
    public static String valueOf(char[] characters)
    /*: requires "characters ~= null" ensures "result ~= null" */
    { return ""; }
    public static String valueOf(long value) { return ""; }
    public static String valueOf(boolean value) { return ""; }

    public abstract boolean equals(Object other)
    /*: ensures "(other = this --> result) & (other = null | other ~: String --> ~result)" */;

    public abstract int compareTo(String other)
    /*: requires "other ~= null" ensures "other = this --> result = 0" */;

    public String toString() { return this; }
}

// The first field holds the position of the constant.
public abstract class Enum<E extends Enum<E>> implements Comparable<E> {
    public final int enumOrdinal;

    public final int ordinal() { return enumOrdinal; }
    public final String name() { return ""; }
    public String toString() { return ""; }

    public final int compareTo(E other)
    /*: requires "other ~= null" ensures "result = enumOrdinal - other..Enum.enumOrdinal" */
    { return enumOrdinal - other.enumOrdinal; }

    public final boolean equals(Object other)
    /*: ensures "result = (other = this)" */
    { return this == other; }

    public final native Optional<E> describeConstable();
    public final native Class<E> getDeclaringClass();
    public static native Object valueOf(String name);
}

public abstract class Record {
    public native boolean equals(Object other);
    public native int hashCode();
    public native String toString();
}

// The superclass of a class whose real one is not in the files given.
abstract class MissingClass {
    public native boolean equals(Object other);
    public native int hashCode();
    public native String toString();
}

public final class Math {
    public static int min(int x, int y) { return x <= y ? x : y; }
    public static int max(int x, int y) { return x >= y ? x : y; }
    public static int abs(int x) { return x < 0 ? -x : x; }

    public static int floorDiv(int x, int y)
    /*: requires "y ~= 0" ensures "y ~= -1 | -2147483647 <= x --> result = x div y" */
    { return (x - floorMod(x, y)) / y; }

    public static int floorMod(int x, int y)
    /*: requires "y ~= 0" ensures "result = x mod y & (0 < y --> 0 <= result & result < y)" */
    {
        int rest = x % y;
        return rest != 0 && rest < 0 != y < 0 ? rest + y : rest;
    }
    public static long min(long x, long y) { return x <= y ? x : y; }
    public static long max(long x, long y) { return x >= y ? x : y; }
    public static long abs(long x) { return x < 0 ? -x : x; }

    public static long floorDiv(long x, long y)
    /*: requires "y ~= 0" ensures "y ~= -1 | -9223372036854775807 <= x --> result = x div y" */
    { return (x - floorMod(x, y)) / y; }

    public static int floorMod(long x, int y)
    /*: requires "y ~= 0" ensures "result = x mod y" */
    { return (int) floorMod(x, (long) y); }

    public static long floorMod(long x, long y)
    /*: requires "y ~= 0" ensures "result = x mod y" */
    {
        long rest = x % y;
        return rest != 0 && rest < 0 != y < 0 ? rest + y : rest;
    }
}
