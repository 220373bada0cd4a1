package java.util;

public final class Objects {
    public static boolean equals(Object x, Object y) { return x == y || x != null && x.equals(y); }
    public static int hashCode(Object x) { return x == null ? 0 : x.hashCode(); }
    public static String toString(Object x) { return String.valueOf(x); }
    public static boolean isNull(Object x) { return x == null; }
    public static boolean nonNull(Object x) { return x != null; }

    public static <T> T requireNonNull(T x)
    /*: requires "x ~= null" ensures "result = x" */
    { return x; }

    public static <T> T requireNonNull(T x, String message)
    /*: requires "x ~= null" ensures "result = x" */
    { return x; }

    public static <T> T requireNonNullElse(T x, T otherwise)
    /*: requires "x ~= null | otherwise ~= null"
        ensures "result = (if x = null then otherwise else x)" */
    { return x == null ? otherwise : x; }

    public static int checkIndex(int index, int count)
    /*: requires "0 <= index & index < count" ensures "result = index" */
    { return index; }
}

public interface Comparator<T> {
    int compare(T first, T second) /*: ensures "True" */;
}

public interface Spliterator<T> {
    int DISTINCT = 0x1, SORTED = 0x4, ORDERED = 0x10, SIZED = 0x40, NONNULL = 0x100,
        IMMUTABLE = 0x400, CONCURRENT = 0x1000, SUBSIZED = 0x4000;

    native int characteristics();
    native long estimateSize();
    native void forEachRemaining(java.util.function.Consumer<T> action);
    native Comparator<T> getComparator();
    native long getExactSizeIfKnown();
    native boolean hasCharacteristics(int characteristics);
    native boolean tryAdvance(java.util.function.Consumer<T> action);
    native Spliterator<T> trySplit();
}

public interface Iterator<E> {
    boolean hasNext();
    E next();
    native void remove();
    native void forEachRemaining(java.util.function.Consumer<E> action);
}

public class NoSuchElementException extends RuntimeException {
    public NoSuchElementException() {}
    public NoSuchElementException(String message) {}
}

public class ConcurrentModificationException extends RuntimeException {
    public ConcurrentModificationException() {}
    public ConcurrentModificationException(String message) {}
}

public class EmptyStackException extends RuntimeException {}
