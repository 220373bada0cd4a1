package java.lang;

public final class System {
    public static final java.io.PrintStream out, err;

    public static long nanoTime() {
        Model.guess();
        return Model.anyLong();
    }

    public static long currentTimeMillis() {
        Model.invent();
        return Model.anyLong();
    }

    public static String lineSeparator() { return Model.someText(); }

    // The standard streams are taken never to be null.
    public static native void setIn(java.io.InputStream stream) /*: requires "stream ~= null" */;
    public static native void setOut(java.io.PrintStream stream) /*: requires "stream ~= null" */;
    public static native void setErr(java.io.PrintStream stream) /*: requires "stream ~= null" */;

    public static void exit(int status) {
        //: assume "False"
    }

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

    public static void arraycopy(double[] source, int from, double[] target, int to, int count)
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

    public static void arraycopy(float[] source, int from, float[] target, int to, int count)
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
