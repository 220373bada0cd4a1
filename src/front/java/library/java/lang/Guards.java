// What the JDK throws where a model has a precondition. Inside a try with a catch clause, a call of
// C.m with n arguments is preceded by C_m_n, which is given as many of them as it takes.
package java.lang;

abstract class Guards {
    static int lengthOf(Object array) {
        if (array == null)
            throw new NullPointerException();
        int length = 0;
        //: length := "array..Array.length"
        return length;
    }

    static void System_arraycopy_5(Object source, int from, Object target, int to, int count) {
        int available = lengthOf(source);
        int room = lengthOf(target);
        if (from < 0 || to < 0 || count < 0 || from > available - count || to > room - count)
            throw new ArrayIndexOutOfBoundsException();
    }

    // Which of two faults shows first differs between versions.
    static void Arrays_copyOf_2(Object original, int count) {
        if (count < 0 && (original != null || Model.unknownAnswer()))
            throw new NegativeArraySizeException();
        lengthOf(original);
    }

    static void Arrays_copyOfRange_3(Object original, int from, int to) {
        if (from > to && (original != null || Model.unknownAnswer()))
            throw new IllegalArgumentException();
        if (from > lengthOf(original) || from < 0) {
            // to - from may wrap around.
            if (from < 0 && to > Integer.MAX_VALUE + from && Model.unknownAnswer())
                throw new IllegalArgumentException();
            throw new ArrayIndexOutOfBoundsException();
        }
    }

    static void Arrays_fill_4(Object array, int from, int to) {
        int length = lengthOf(array);
        if (from > to)
            throw new IllegalArgumentException();
        if (from < 0 || to > length)
            throw new ArrayIndexOutOfBoundsException();
    }

    static void Arrays_fill_2(Object array) { lengthOf(array); }
    static void Arrays_sort_1(Object array) { lengthOf(array); }
    static void Arrays_sort_3(Object array, int from, int to) { Arrays_fill_4(array, from, to); }
    static void Arrays_binarySearch_2(Object array) { lengthOf(array); }
    static void Math_floorMod_2(long x, long y) { Math_floorDiv_2(x, y); }

    static void Math_floorDiv_2(long x, long y) {
        if (y == 0)
            throw new ArithmeticException();
    }

    static void Objects_requireNonNull_1(Object x) { Objects_requireNonNullElse_2(x, null); }
    static void Objects_requireNonNull_2(Object x) { Objects_requireNonNullElse_2(x, null); }

    static void Objects_requireNonNullElse_2(Object x, Object otherwise) {
        if (x == null && otherwise == null)
            throw new NullPointerException();
    }

    static void Objects_checkIndex_2(int index, int count) {
        if (index < 0 || index >= count)
            throw new IndexOutOfBoundsException();
    }

    // These two enclose one more step of a forEach, which only a proof takes.
    static int changesOf(Object walked) {
        return walked instanceof java.util.Store ? ((java.util.Store) walked).$backing().$changes() : 0;
    }

    static void noticeChange(Object walked, int changes) {
        if (changesOf(walked) != changes)
            throw new java.util.ConcurrentModificationException();
    }

    // These two precede calls whose keys may be of classes that cannot be compared with each other.
    static void orderAnyKeys(Object comparator) {
        boolean keysCanBeCompared = comparator != null || !Model.perhaps();
        //: assert "keysCanBeCompared"
    }

    static void lookForAnyKey(Object store) {
        if (store instanceof java.util.Store && ((java.util.Store) store).$comparesKeys())
            orderAnyKeys(null);
    }
}
