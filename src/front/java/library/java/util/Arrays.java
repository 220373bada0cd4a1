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

    public static double[] copyOf(double[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        double[] copy = new double[count];
        for (int i = 0; i < count && i < original.length; i++)
            copy[i] = original[i];
        return copy;
    }

    public static float[] copyOf(float[] original, int count)
    /*: requires "original ~= null & 0 <= count"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = count &
                 (ALL i. 0 <= i & i < count --> result.[i] =
                     (if i < original..Array.length then original.[i] else 0))" */
    {
        float[] copy = new float[count];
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

    public static void fill(double[] array, double value)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length --> array.[i] = value" */
    {
        for (int i = 0; i < array.length; i++)
            array[i] = value;
    }

    public static void fill(float[] array, float value)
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

    public static void fill(Object[] array, int from, int to, Object value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(int[] array, int from, int to, int value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(long[] array, int from, int to, long value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(double[] array, int from, int to, double value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(float[] array, int from, int to, float value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(short[] array, int from, int to, short value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(byte[] array, int from, int to, byte value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(char[] array, int from, int to, char value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static void fill(boolean[] array, int from, int to, boolean value)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if from <= i & i < to then value else old (array.[i]))" */
    {
        for (int i = from; i < to; i++)
            array[i] = value;
    }

    public static <T> T[] copyOfRange(T[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else null))" */
    {
        T[] copy = (T[]) new Object[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static int[] copyOfRange(int[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        int[] copy = new int[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static long[] copyOfRange(long[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        long[] copy = new long[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static double[] copyOfRange(double[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        double[] copy = new double[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static float[] copyOfRange(float[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        float[] copy = new float[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static short[] copyOfRange(short[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        short[] copy = new short[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static byte[] copyOfRange(byte[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        byte[] copy = new byte[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static char[] copyOfRange(char[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else 0))" */
    {
        char[] copy = new char[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static boolean[] copyOfRange(boolean[] original, int from, int to)
    /*: requires "original ~= null & 0 <= from & from <= to & from <= original..Array.length"
        ensures "result ~= null & result ~: old Object.alloc & result..Array.length = to - from &
                 (ALL i. 0 <= i & i < to - from --> result.[i] =
                     (if from + i < original..Array.length then original.[from + i] else False))" */
    {
        boolean[] copy = new boolean[to - from];
        for (int i = from; i < to && i < original.length; i++)
            copy[i - from] = original[i];
        return copy;
    }

    public static void sort(int[] array)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i j. 0 <= i & i < j & j < array..Array.length --> array.[i] <= array.[j]"
        ensures "ALL i. 0 <= i & i < array..Array.length -->
                     (EX j. 0 <= j & j < array..Array.length & array.[i] = old (array.[j]))" */
    { sort(array, 0, array.length); }

    public static void sort(int[] array, int from, int to)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i j. from <= i & i < j & j < to --> array.[i] <= array.[j]"
        ensures "ALL i. i < from | to <= i --> array.[i] = old (array.[i])"
        ensures "ALL i. from <= i & i < to --> (EX j. from <= j & j < to & array.[i] = old (array.[j]))" */
    {
        for (int i = from + 1; i < to; i++)
            for (int j = i; j > from && array[j] < array[j - 1]; j--) {
                int least = array[j];
                array[j] = array[j - 1];
                array[j - 1] = least;
            }
    }

    public static void sort(long[] array)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i j. 0 <= i & i < j & j < array..Array.length --> array.[i] <= array.[j]"
        ensures "ALL i. 0 <= i & i < array..Array.length -->
                     (EX j. 0 <= j & j < array..Array.length & array.[i] = old (array.[j]))" */
    { sort(array, 0, array.length); }

    public static void sort(long[] array, int from, int to)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i j. from <= i & i < j & j < to --> array.[i] <= array.[j]"
        ensures "ALL i. i < from | to <= i --> array.[i] = old (array.[i])"
        ensures "ALL i. from <= i & i < to --> (EX j. from <= j & j < to & array.[i] = old (array.[j]))" */
    {
        for (int i = from + 1; i < to; i++)
            for (int j = i; j > from && array[j] < array[j - 1]; j--) {
                long least = array[j];
                array[j] = array[j - 1];
                array[j - 1] = least;
            }
    }

    public static void sort(char[] array)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i j. 0 <= i & i < j & j < array..Array.length --> array.[i] <= array.[j]"
        ensures "ALL i. 0 <= i & i < array..Array.length -->
                     (EX j. 0 <= j & j < array..Array.length & array.[i] = old (array.[j]))" */
    { sort(array, 0, array.length); }

    public static void sort(char[] array, int from, int to)
    /*: requires "array ~= null & 0 <= from & from <= to & to <= array..Array.length"
        modifies "array..Array.arrayState"
        ensures "ALL i j. from <= i & i < j & j < to --> array.[i] <= array.[j]"
        ensures "ALL i. i < from | to <= i --> array.[i] = old (array.[i])"
        ensures "ALL i. from <= i & i < to --> (EX j. from <= j & j < to & array.[i] = old (array.[j]))" */
    {
        for (int i = from + 1; i < to; i++)
            for (int j = i; j > from && array[j] < array[j - 1]; j--) {
                char least = array[j];
                array[j] = array[j - 1];
                array[j - 1] = least;
            }
    }

    public static void sort(double[] array)
    /*: requires "array ~= null"
        modifies "array..Array.arrayState"
        ensures "ALL i. 0 <= i & i < array..Array.length -->
                     (EX j. 0 <= j & j < array..Array.length & array.[i] = old (array.[j]))" */
    {
        for (int i = 1; i < array.length; i++)
            for (int j = i; j > 0 && Double.compare(array[j], array[j - 1]) < 0; j--) {
                double least = array[j];
                array[j] = array[j - 1];
                array[j - 1] = least;
            }
    }

    public static void sort(Object[] array) { sort(array, null); }

    public static <T> void sort(T[] array, Comparator<? super T> order) {
        Store items = new FixedList<T>(array);
        try {
            Ranks.sort(items, order);
        } finally {
            Stores.copyInto(items, array);
        }
    }

    public static int binarySearch(int[] array, int key)
    /*: requires "array ~= null"
        ensures "-1 - array..Array.length <= result & result < array..Array.length"
        ensures "0 <= result --> array.[result] = key"
        ensures "result < -1 --> array.[-2 - result] < key"
        ensures "result < 0 & -1 - result < array..Array.length --> key < array.[-1 - result]" */
    {
        int low = 0;
        for (int high = array.length - 1; low <= high; ) {
            int middle = low + (high - low) / 2;
            if (array[middle] == key)
                return middle;
            if (array[middle] < key)
                low = middle + 1;
            else
                high = middle - 1;
        }
        return -1 - low;
    }

    public static int binarySearch(long[] array, long key)
    /*: requires "array ~= null"
        ensures "-1 - array..Array.length <= result & result < array..Array.length"
        ensures "0 <= result --> array.[result] = key"
        ensures "result < -1 --> array.[-2 - result] < key"
        ensures "result < 0 & -1 - result < array..Array.length --> key < array.[-1 - result]" */
    {
        int low = 0;
        for (int high = array.length - 1; low <= high; ) {
            int middle = low + (high - low) / 2;
            if (array[middle] == key)
                return middle;
            if (array[middle] < key)
                low = middle + 1;
            else
                high = middle - 1;
        }
        return -1 - low;
    }

    public static int binarySearch(char[] array, char key)
    /*: requires "array ~= null"
        ensures "-1 - array..Array.length <= result & result < array..Array.length"
        ensures "0 <= result --> array.[result] = key"
        ensures "result < -1 --> array.[-2 - result] < key"
        ensures "result < 0 & -1 - result < array..Array.length --> key < array.[-1 - result]" */
    {
        int low = 0;
        for (int high = array.length - 1; low <= high; ) {
            int middle = low + (high - low) / 2;
            if (array[middle] == key)
                return middle;
            if (array[middle] < key)
                low = middle + 1;
            else
                high = middle - 1;
        }
        return -1 - low;
    }

    public static boolean equals(int[] x, int[] y)
    /*: ensures "result = (x = y | x ~= null & y ~= null & x..Array.length = y..Array.length &
                     (ALL i. 0 <= i & i < x..Array.length --> x.[i] = y.[i]))" */
    {
        if (x == null || y == null || x.length != y.length)
            return x == y;
        for (int i = 0; i < x.length; i++)
            if (x[i] != y[i])
                return false;
        return true;
    }

    public static boolean equals(long[] x, long[] y)
    /*: ensures "result = (x = y | x ~= null & y ~= null & x..Array.length = y..Array.length &
                     (ALL i. 0 <= i & i < x..Array.length --> x.[i] = y.[i]))" */
    {
        if (x == null || y == null || x.length != y.length)
            return x == y;
        for (int i = 0; i < x.length; i++)
            if (x[i] != y[i])
                return false;
        return true;
    }

    public static boolean equals(char[] x, char[] y)
    /*: ensures "result = (x = y | x ~= null & y ~= null & x..Array.length = y..Array.length &
                     (ALL i. 0 <= i & i < x..Array.length --> x.[i] = y.[i]))" */
    {
        if (x == null || y == null || x.length != y.length)
            return x == y;
        for (int i = 0; i < x.length; i++)
            if (x[i] != y[i])
                return false;
        return true;
    }

    public static boolean equals(byte[] x, byte[] y)
    /*: ensures "result = (x = y | x ~= null & y ~= null & x..Array.length = y..Array.length &
                     (ALL i. 0 <= i & i < x..Array.length --> x.[i] = y.[i]))" */
    {
        if (x == null || y == null || x.length != y.length)
            return x == y;
        for (int i = 0; i < x.length; i++)
            if (x[i] != y[i])
                return false;
        return true;
    }

    public static boolean equals(boolean[] x, boolean[] y)
    /*: ensures "result = (x = y | x ~= null & y ~= null & x..Array.length = y..Array.length &
                     (ALL i. 0 <= i & i < x..Array.length --> x.[i] = y.[i]))" */
    {
        if (x == null || y == null || x.length != y.length)
            return x == y;
        for (int i = 0; i < x.length; i++)
            if (x[i] != y[i])
                return false;
        return true;
    }

    public static String toString(int[] array) { return Model.someText(); }
    public static String toString(long[] array) { return Model.someText(); }
    public static String toString(short[] array) { return Model.someText(); }
    public static String toString(char[] array) { return Model.someText(); }
    public static String toString(byte[] array) { return Model.someText(); }
    public static String toString(boolean[] array) { return Model.someText(); }
    public static String toString(float[] array) { return Model.someText(); }
    public static String toString(double[] array) { return Model.someText(); }

    // Only where nothing else has the array, or the list is copied at once.
    public static <T> List<T> asList(T... elements) { return new FixedList<T>(elements); }
}
