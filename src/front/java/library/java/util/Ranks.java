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

    public static void admit(Object order, Object element) {
        boolean refusesNull = false;
        //: refusesNull := "order = null | ~(order..Comparator.comparesNull)"
        if (element == null && refusesNull)
            throw new NullPointerException();
        if (order == null && !(element instanceof Comparable))
            throw new ClassCastException();
    }

    // For the comparisons that a run does not make: a proof reckons with what they change.
    public static void compareSomehow(Object order) /*: ensures "True" */ {
        if (Model.perhaps())
            compare(order, Model.anyObject(), Model.anyObject());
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

    public static void sort(Store store, Object order) {
        boolean refusesNull = false;
        //: refusesNull := "order = null | ~(order..Comparator.comparesNull)"
        if (store.collectionSize > 1 && refusesNull && Stores.hasNull(store))
            throw new NullPointerException();
        boolean isOwn = false;
        /*: isOwn := "1 < store..collectionSize &
                ~isRanked order ((store..elementAt) 0)" */
        int changes = store.$changes();
        chooseOrder(store, order);
        // Some lists notice that a comparison has changed them.
        if (isOwn && changes != store.$changes() && Model.unknownAnswer())
            throw new ConcurrentModificationException();
        Permutation.apply(store);
        Stores.grow(store, 0);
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
