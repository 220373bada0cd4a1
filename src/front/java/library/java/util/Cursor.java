package java.util;

// The iterator of every store.
class Cursor<E> implements Iterator<E> {
    final Store iterated;
    int visitedCount;
    int sizeSeen;
    boolean mayRemove;
    /*: public ghost specvar changesSeen :: int;
        invariant "ALL c. 0 <= c..visitedCount"; */

    Cursor(Store store) {
        iterated = store;
        sizeSeen = store.collectionSize;
        //: "this..changesSeen" := "store..changeCount"
    }

    public boolean hasNext() {
        return isStale() ? hasMoreAfterChange(this) : visitedCount < iterated.collectionSize;
    }

    public E next() {
        return advance() ? (E) Stores.element(iterated, visitedCount - 1) : (E) Model.anyObject();
    }

    public void remove() {
        //: assume "this..iterated ~= null"
        iterated.$prepare();
        if (!mayRemove)
            throw new IllegalStateException();
        if (isStale())
            throw new ConcurrentModificationException();
        //: assume "0 < this..visitedCount & this..visitedCount <= this..iterated..collectionSize"
        mayRemove = false;
        iterated.$removeAt(--visitedCount);
        sizeSeen = iterated.collectionSize;
        //: "this..changesSeen" := "this..iterated..changeCount"
    }

    // False if the store has changed, and does not say so.
    final boolean advance() {
        if (isStale()) {
            if (iterated.$failsFast())
                throw new ConcurrentModificationException();
            Model.invent();
            return false;
        }
        if (visitedCount >= iterated.collectionSize)
            throw new NoSuchElementException();
        //: "this..visitedCount" := "this..visitedCount + 1"
        mayRemove = true;
        return true;
    }

    private boolean isStale() {
        boolean answer = false;
        /*: assume "this..iterated ~= null";
            answer := "this..changesSeen ~= this..iterated..changeCount"; */
        return answer;
    }

    private static boolean hasMoreAfterChange(Cursor<?> cursor) /*: ensures "True" */ {
        return cursor.iterated.$hasMoreAfterChange(cursor.visitedCount, cursor.sizeSeen);
    }
}
