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

    public boolean hasNext() { return Walk.hasNext(store(), visitedCount, changesSeen); }

    public E next() {
        int index = visitedCount;
        return (E) (advance() ? Stores.element(iterated, index) : Model.anyObject());
    }

    public void remove() {
        store().$prepare();
        if (!mayRemove)
            throw new IllegalStateException();
        if (!Walk.goesOn(iterated, changesSeen))
            visitedCount = Model.anyInt();
        //: assume "0 < this..visitedCount & this..visitedCount <= this..iterated..collectionSize"
        mayRemove = false;
        iterated.$removeAt(--visitedCount);
        changesSeen = Walk.begin(iterated);
    }

    final boolean advance() {
        if (!Walk.goesOn(store(), changesSeen))
            return false;
        if (visitedCount >= iterated.collectionSize)
            throw new NoSuchElementException();
        visitedCount++;
        mayRemove = true;
        return true;
    }

    private Store store() {
        //: assume "this..iterated ~= null"
        return iterated;
    }
}
