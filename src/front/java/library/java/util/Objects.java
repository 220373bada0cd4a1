package java.util;

public final class Objects {
    public static boolean equals(Object x, Object y) { return x == y || x != null && x.equals(y); }
    public static int hashCode(Object x) { return x == null ? 0 : x.hashCode(); }
    public static String toString(Object x) { return String.valueOf(x); }
    public static String toString(Object x, String otherwise) {
        return x == null ? otherwise : x.toString();
    }

    public static boolean isNull(Object x) { return x == null; }
    public static boolean nonNull(Object x) { return x != null; }

    public static <T> T requireNonNull(T x)
    /*: requires "x ~= null" ensures "result = x" */
    {
        x.$touch();
        return x;
    }

    public static <T> T requireNonNull(T x, String message)
    /*: requires "x ~= null" ensures "result = x" */
    {
        x.$touch();
        return x;
    }

    public static <T> T requireNonNullElse(T x, T otherwise)
    /*: requires "x ~= null | otherwise ~= null"
        ensures "result = (if x = null then otherwise else x)" */
    {
        if (x == null)
            otherwise.$touch();
        return x == null ? otherwise : x;
    }

    public static int checkIndex(int index, int count)
    /*: requires "0 <= index & index < count" ensures "result = index" */
    {
        if (index < 0 || index >= count)
            throw new IndexOutOfBoundsException();
        return index;
    }
}
