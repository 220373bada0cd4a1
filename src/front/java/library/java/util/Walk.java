package java.util;

// The steps of an iteration.
final class Walk {
    public static int begin(Store store) {
        noteSize(store);
        return store.$changes();
    }

    public static boolean hasNext(Store store, int visited, int changes) {
        return changes == store.$changes() ? visited < store.collectionSize
                                           : hasMoreAfterChange(store, visited, changes);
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
        int changes = elements.beginWalk$();
        for (int i = 0; elements.hasNext$(i, changes); i++) {
            action.accept(elements.next$(i, changes));
            if (changes != elements.$backing().$changes())
                Model.invent();
        }
    }

    // The rest matters to runs only.
    public static void noteSize(Store store) /*: ensures "True" */ {
        store.sizeWalked = store.collectionSize;
        store.changesWalked = store.$changes();
    }

    public static boolean endsBeforeNoticing(Store store, int visited, int changes) /*: ensures "True" */ {
        return store.$looksForEndFirst() && !hasMoreAfterChange(store, visited, changes);
    }

    private static boolean failsFast(Store store) /*: ensures "True" */ { return store.$failsFast(); }

    private static boolean hasMoreAfterChange(Store store, int visited, int changes) /*: ensures "True" */ {
        return store.$hasMoreAfterChange(visited, changes);
    }
}
