package java.util;

// A store whose elements are in strict order.
interface Sorted extends Ordered {
    /*: invariant inRuns: "ALL s i. s : Sorted & 0 <= i & i + 1 < s..collectionSize -->
            Ranks.rankIn (s..orderedBy) ((s..elementAt) i) <
            Ranks.rankIn (s..orderedBy) ((s..elementAt) (i + 1))";
        invariant inRuns: "ALL s i. s : Sorted & 0 <= i & i < s..collectionSize -->
            (s..elementAt) i ~= null &
            (s..orderedBy = null --> (s..elementAt) i : Comparable)"; */

    default int $enter(Object element) { return $insert(element); }
    default void $arrange() { $knowOrder(); }
    default boolean $looksForEndFirst() { return true; }

    default void $admit(Object element) {
        Ranks.admit($order(), element);
        if (collectionSize == 0)
            Ranks.compareWithItself($order(), element);
    }

    // An empty tree has nothing to ask its comparator.
    default void $admitQuery(Object element) {
        if (collectionSize > 0 || $order() == null || !Model.usually())
            Ranks.admit($order(), element);
    }

    default int $insert(Object element) {
        int found = Ranks.search(this, $order(), element);
        int index = found < 0 ? -1 - found : found;
        Stores.insert(this, index, element);
        return index;
    }

    default void $knowOrder() {
        /*: assume "ALL i j. 0 <= i & i < j & j < this..collectionSize &
                Ranks.isRanked (this..orderedBy) ((this..elementAt) i) -->
                Ranks.rankIn (this..orderedBy) ((this..elementAt) i) <
                Ranks.rankIn (this..orderedBy) ((this..elementAt) j)" */
    }

    default Object $end(boolean isLast) {
        Stores.checkNotEmpty(this);
        $knowOrder();
        return Stores.element(this, isLast ? collectionSize - 1 : 0);
    }

    // The nearest element on one side of the key, or null.
    default Object $nearest(Object key, boolean isAbove, boolean mayBeEqual) {
        int index = $nearestIndex(key, isAbove, mayBeEqual);
        return index >= 0 && index < collectionSize ? Stores.element(this, index) : null;
    }

    default int $nearestIndex(Object key, boolean isAbove, boolean mayBeEqual) {
        if (collectionSize == 0)
            return -1;
        $admitQuery(key);
        $knowOrder();
        int found = Ranks.search(this, $order(), key);
        return found < 0 ? (isAbove ? -1 - found : -2 - found)
             : mayBeEqual ? found : isAbove ? found + 1 : found - 1;
    }
}
