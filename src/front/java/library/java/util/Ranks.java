// The order of a comparator or, for null, the natural one. A proof knows it only where no code of
// the program decides it.
package java.util;

abstract class Ranks extends Ordering {
    /*: public static specvar rankIn :: "obj => obj => int";
        public vardefs "rankIn == (% order x.
            if order = null then x..Comparable.compareRank else (order..Comparator.comparatorRank) x)";
        public static specvar isRanked :: "obj => obj => bool";
        public vardefs "isRanked == (% order x. ~hasOwnOrder (if order = null then x else order))"; */

    public static int compare(Object order, Object x, Object y) {
        return order == null ? ((Comparable<Object>) x).compareTo(y)
                             : ((Comparator<Object>) order).compare(x, y);
    }

    public static int compareNaturally(Object x, Object y) /*: ensures "True" */ {
        return ((Comparable<Object>) x).compareTo(y);
    }

    private static boolean refusesNull(Object order) {
        boolean refuses = false;
        //: refuses := "order = null | ~(order..Comparator.comparesNull)"
        boolean isOwn = false;
        //: isOwn := "hasOwnOrder order"
        // A run asks the program's own comparator.
        return refuses && !(isOwn && Model.usually());
    }

    // A compareTo of the program's may take a null.
    public static boolean meetsNull(Store store, Object order) {
        return refusesNull(order) && Stores.hasNull(store) && !Model.perhaps();
    }

    public static void admit(Object order, Object element) {
        if (element == null && refusesNull(order))
            throw new NullPointerException();
        if (order == null && !(element instanceof Comparable))
            throw new ClassCastException();
    }

    // For the comparisons that a run does not make: a proof reckons with what they change.
    public static void compareSomehow(Object order) /*: ensures "True" */ {
        if (Model.perhaps())
            compare(order, Model.anyObject(), Model.anyObject());
    }

    // A heap compares while it moves its elements.
    public static void sift(Store store, Object order) {
        boolean hasEnded = false;
        try {
            compareSomehow(order);
            hasEnded = true;
        } finally {
            if (!hasEnded)
                abandon(store);
        }
    }

    // A comparison has thrown midway: elements may have moved, be lost, or be there twice.
    private static void abandon(Store store) /*: ensures "True" */ {
        Stores.setElement(store, 0, Model.anyObject());
        Stores.grow(store, 0);
    }

    // An empty tree tries its comparator on the first key.
    public static void compareWithItself(Object order, Object key) /*: ensures "True" */ {
        if (order != null)
            compare(order, key, key);
    }

    // In a store that is in strict order: where the key is, or -1 less where it would be put.
    public static int search(Store store, Object order, Object key)
    /*: ensures "-1 - store..collectionSize <= result & result < store..collectionSize"
        ensures "0 <= result & isRanked order key -->
                     rankIn order ((store..elementAt) result) = rankIn order key"
        ensures "ALL i. 0 <= i & i < (if result < 0 then -1 - result else result) &
                     isRanked order key --> rankIn order ((store..elementAt) i) < rankIn order key"
        ensures "ALL i. (if result < 0 then -1 - result else result + 1) <= i &
                     i < store..collectionSize & isRanked order key -->
                     rankIn order key < rankIn order ((store..elementAt) i)" */
    {
        for (int i = 0; i < store.collectionSize; i++) {
            int sign = compare(order, key, Stores.element(store, i));
            if (sign <= 0)
                return sign == 0 ? i : -1 - i;
        }
        return -1 - store.collectionSize;
    }

    // Which of several least ones a heap has on top is not known.
    public static int least(Store store, Object order)
    /*: ensures "0 <= result & result < store..collectionSize"
        ensures "ALL i. 0 <= i & i < store..collectionSize &
                     isRanked order ((store..elementAt) result) -->
                     rankIn order ((store..elementAt) result) <= rankIn order ((store..elementAt) i)" */
    {
        int best = 0;
        boolean isTied = false;
        for (int i = 1; i < store.collectionSize; i++) {
            Object element = Stores.element(store, i);
            int sign = compare(order, element, Stores.element(store, best));
            isTied = sign > 0 ? isTied : sign == 0 && (isTied || element != Stores.element(store, best));
            best = sign < 0 ? i : best;
        }
        if (isTied)
            Model.invent();
        return best;
    }

    // Collections.min and max, which give the first of several.
    public static Object extreme(Store store, Object order, boolean isLeast) {
        Stores.checkNotEmpty(store);
        if (store.collectionSize > 1 && meetsNull(store, order))
            throw new NullPointerException();
        return Stores.element(store, firstExtreme(store, order, isLeast));
    }

    private static int firstExtreme(Store store, Object order, boolean isLeast)
    /*: ensures "0 <= result & result < store..collectionSize"
        ensures "ALL i. 0 <= i & i < store..collectionSize &
                     isRanked order ((store..elementAt) result) --> (if isLeast
                     then rankIn order ((store..elementAt) result) <= rankIn order ((store..elementAt) i)
                     else rankIn order ((store..elementAt) i) <= rankIn order ((store..elementAt) result))" */
    {
        int best = 0;
        for (int i = 1; i < store.collectionSize; i++) {
            int sign = compare(order, Stores.element(store, i), Stores.element(store, best));
            best = (isLeast ? sign < 0 : sign > 0) ? i : best;
        }
        return best;
    }

    // Puts those elements of `source` that are not there yet into a store that is in strict order.
    public static void unite(Store store, Object order, Store source)
    /*: ensures "old (store..collectionSize) <= store..collectionSize &
                 store..collectionSize <= old (store..collectionSize + source..collectionSize)"
        ensures "0 < old (source..collectionSize) --> 0 < store..collectionSize"
        ensures "ALL i. 0 <= i & i < store..collectionSize --> (EX j. 0 <= j &
                     (j < old (source..collectionSize) & (store..elementAt) i = (old (source..elementAt)) j |
                      j < old (store..collectionSize) & (store..elementAt) i = (old (store..elementAt)) j))"
        ensures "ALL j. 0 <= j & j < old (source..collectionSize) &
                     isRanked order ((old (source..elementAt)) j) --> (EX i. 0 <= i & i < store..collectionSize &
                         rankIn order ((store..elementAt) i) = rankIn order ((old (source..elementAt)) j))" */
    {
        for (int i = 0; i < source.collectionSize; i++) {
            int found = search(store, order, Stores.element(source, i));
            if (found < 0)
                Stores.insert(store, -1 - found, Stores.element(source, i));
        }
    }

    public static void sort(Store store, Object order) {
        if (store.collectionSize > 1 && meetsNull(store, order)) {
            // With more than three, some may have moved by then.
            if (store.collectionSize > 3) {
                Model.invent();
                Stores.shuffle(store);
            }
            throw new NullPointerException();
        }
        boolean isOwn = false;
        /*: isOwn := "1 < store..collectionSize &
                ~isRanked order ((store..elementAt) 0)" */
        int changes = store.$changes();
        boolean hasEnded = false;
        try {
            chooseOrder(store, order);
            hasEnded = true;
        } finally {
            if (!hasEnded)
                abandon(store);
        }
        // Some lists notice that a comparison has changed them.
        if (isOwn && changes != store.$changes() && Model.unknownAnswer())
            throw new ConcurrentModificationException();
        Permutation.apply(store);
        store.$noteSorted();
    }

    private static void chooseOrder(Store store, Object order)
    /*: ensures "Permutation.isPermutation (store..collectionSize)"
        ensures "ALL i j. 0 <= i & i < j & j < store..collectionSize &
                     isRanked order ((store..elementAt) (Permutation.cameFrom i)) -->
                     rankIn order ((store..elementAt) (Permutation.cameFrom i)) <=
                     rankIn order ((store..elementAt) (Permutation.cameFrom j))" */
    {
        for (int i = 0; i < store.collectionSize; i++) {
            int place = 0;
            for (int j = 0; j < store.collectionSize; j++) {
                int sign = i == j ? 0 : compare(order, Stores.element(store, j), Stores.element(store, i));
                if (sign < 0 || sign == 0 && j < i)
                    place++;
            }
            Permutation.move(i, place);
        }
    }
}
