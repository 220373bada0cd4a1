package java.util;

// The steps of an iteration.
final class Walk {
    public static int begin(Store store) {
        noteSize(store);
        return store.$changes();
    }

    public static boolean hasNext(Store store, int visited, int changes) {
        return changes == store.$changes() ? visited < store.collectionSize
                                           : hasMoreAfterChange(store, visited);
    }

    // False if the store has changed, and does not say so.
    public static boolean goesOn(Store store, int changes) {
        if (changes == store.$changes())
            return true;
        if (failsFast(store))
            throw new ConcurrentModificationException();
        return false;
    }

    // The classes differ in when they notice a change.
    public static <E> void giveEach(Collection<E> elements, java.util.function.Consumer<? super E> action)
    /*: ensures "True" */
    {
        Store source = Stores.of(elements);
        int changes = source.$changes();
        for (int i = 0; i < source.collectionSize; i++) {
            action.accept((E) Stores.element(source, i));
            if (changes != source.$changes())
                Model.invent();
        }
    }

    // These three matter to runs only.
    public static void noteSize(Store store) /*: ensures "True" */ {
        store.sizeWalked = store.collectionSize;
    }

    private static boolean failsFast(Store store) /*: ensures "True" */ { return store.$failsFast(); }

    private static boolean hasMoreAfterChange(Store store, int visited) /*: ensures "True" */ {
        return store.$hasMoreAfterChange(visited, store.sizeWalked);
    }
}
