package java.util;

// The JDK shares its empty lists, so this one is never known to be new.
final class EmptyList<E> extends FixedList<E> {
    static abstract <E> EmptyList<E> get(boolean isSealed)
    /*: ensures "result ~= null & result..collectionSize = 0 & result..isReadOnly &
                 result..rejectsNull = isSealed" */;

    // Nor is its iterator.
    public Iterator<E> $iterator() {
        return Model.perhaps() ? EmptyList.<E>sharedCursor(this) : new Cursor<E>(this);
    }

    private static abstract <E> Cursor<E> sharedCursor(Store list)
    /*: ensures "result ~= null & result..iterated = list & result..visitedCount = 0 &
                 result..changesSeen = list..changeCount & ~result..mayRemove" */;
}
