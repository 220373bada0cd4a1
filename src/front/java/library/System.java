package java.lang;

public final class System {
    public static final Console out, err;

    public static abstract long nanoTime() /*: ensures "True" */;
    public static abstract long currentTimeMillis() /*: ensures "True" */;

    public static void arraycopy(Object[] source, int from, Object[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(int[] source, int from, int[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(long[] source, int from, long[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(short[] source, int from, short[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(byte[] source, int from, byte[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(char[] source, int from, char[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }

    public static void arraycopy(boolean[] source, int from, boolean[] target, int to, int count)
    /*: requires "source ~= null & target ~= null & 0 <= from & 0 <= to & 0 <= count &
                  from + count <= source..Array.length & to + count <= target..Array.length"
        modifies "target..Array.arrayState"
        ensures "ALL i. target.[i] = (if to <= i & i < to + count
                                      then old (source.[from + i - to]) else old (target.[i]))" */
    {
        for (int i = 0; i < count; i++) {
            int offset = to <= from ? i : count - 1 - i;
            target[to + offset] = source[from + offset];
        }
    }
}

// Its methods are static because System.out is never null.
final class Console implements PrintStream {
    public static void flush() {}
    public static void println() {}
    public static void println(boolean value) {}
    public static void println(long value) {}
    public static void println(double value) {}
    public static void println(String value) {}
    public static void println(char[] value) /*: requires "value ~= null" */ {}
    public static void println(Object value) { String.valueOf(value); }
    public static void print(boolean value) {}
    public static void print(long value) {}
    public static void print(double value) {}
    public static void print(String value) {}
    public static void print(char[] value) /*: requires "value ~= null" */ {}
    public static void print(Object value) { String.valueOf(value); }
}
