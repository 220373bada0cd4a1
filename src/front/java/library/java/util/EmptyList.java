package java.util;

// The JDK shares its empty lists, so this one is never known to be new.
final class EmptyList<E> extends FixedList<E> {
    static abstract <E> EmptyList<E> get(boolean isSealed)
    /*: ensures "result ~= null & result..collectionSize = 0 & result..isReadOnly &
                 result..rejectsNull = isSealed" */;

    // Nor is its iterator.
    public Iterator<E> $iterator() { return Cursor.<E>maybeShared(this); }
}
