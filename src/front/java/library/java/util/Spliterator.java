package java.util;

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
