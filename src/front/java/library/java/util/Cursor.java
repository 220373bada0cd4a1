package java.util;

// The iterator of every store.
class Cursor<E> implements Iterator<E> {
    final Store iterated;
    int visitedCount;
    int changesSeen;
    boolean mayRemove;
    //: invariant "ALL c. 0 <= c..visitedCount";

    Cursor(Store store) {
        iterated = store;
        changesSeen = Walk.begin(store);
    }

    // For a store that takes no change: the JDK shares the iterator of its empty ones.
    static <E> Cursor<E> maybeShared(Store store) {
        boolean isShared = store.collectionSize == 0 && Model.perhaps();
        return isShared ? Cursor.<E>shared(store) : new Cursor<E>(store);
    }

    private static abstract <E> Cursor<E> shared(Store store)
    /*: ensures "result ~= null & result..iterated = store & result..visitedCount = 0 &
                 result..changesSeen = store..changeCount & ~result..mayRemove" */;

    public boolean hasNext() { return Walk.hasNext(store(), visitedCount, changesSeen); }

    public E next() {
        int index = visitedCount;
        return (E) (advance() ? Stores.element(iterated, index) : Model.anyObject());
    }

    public void remove() {
        // A store that takes no change may ask this first.
        if (!mayRemove && (Stores.isFrozen(store()) ? Model.unknownAnswer() : Model.perhaps()))
            throw new IllegalStateException();
        store().$prepare();
        if (!mayRemove) {
            // Some iterators look for a change first.
            if (changesSeen != iterated.$changes() && Model.unknownAnswer())
                throw new ConcurrentModificationException();
            throw new IllegalStateException();
        }
        if (!Walk.goesOn(iterated, changesSeen))
            visitedCount = Model.anyInt();
        //: assume "0 < this..visitedCount & this..visitedCount <= this..iterated..collectionSize"
        mayRemove = false;
        iterated.$removeAt(--visitedCount);
        changesSeen = Walk.begin(iterated);
    }

    final boolean advance() {
        boolean isCurrent = changesSeen == store().$changes();
        if (isCurrent ? visitedCount >= iterated.collectionSize
                      : Walk.endsBeforeNoticing(iterated, visitedCount, changesSeen))
            throw new NoSuchElementException();
        if (Walk.goesOn(iterated, changesSeen))
            visitedCount++;
        mayRemove = true;
        return isCurrent;
    }

    private Store store() {
        //: assume "this..iterated ~= null"
        return iterated;
    }
}
