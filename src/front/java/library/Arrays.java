package java.util;

public class Arrays {
    public static <T> T[] copyOf(T[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else null))" */
    {
        T[] copy = (T[]) new Object[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static int[] copyOf(int[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        int[] copy = new int[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static long[] copyOf(long[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        long[] copy = new long[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static short[] copyOf(short[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        short[] copy = new short[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static byte[] copyOf(byte[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        byte[] copy = new byte[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static char[] copyOf(char[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        char[] copy = new char[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static boolean[] copyOf(boolean[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else False))" */
    {
        boolean[] copy = new boolean[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static void fill(Object[] array, Object value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(int[] array, int value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(long[] array, long value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(short[] array, short value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(byte[] array, byte value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(char[] array, char value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(boolean[] array, boolean value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }
}
