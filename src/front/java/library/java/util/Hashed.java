package java.util;

// A hash table. A proof knows nothing of the order of its elements. A run knows it for a small table
// of the usual size, if no two keys are in one bucket.
interface Hashed extends Modifiable {
    boolean hasUsualSize;

    default void $arrangeKeys() {
        Buckets.chooseOrder(this);
        Permutation.apply(this);
    }
}

abstract class Buckets extends Equality {
    static void chooseOrder(Hashed table)
    /*: ensures "Permutation.isPermutation (table..collectionSize)" */
    {
        int size = table.collectionSize;
        if (size > 1 && (!table.hasUsualSize || size > 12 || table.$changes() > 12))
            Model.invent();
        for (int i = 0; i < size; i++) {
            int place = 0;
            for (int j = 0; j < size; j++) {
                int lead = i == j ? 0 : bucket(table, i) - bucket(table, j);
                if (lead == 0 && i != j)
                    Model.invent();
                if (lead > 0 || lead == 0 && j < i)
                    place++;
            }
            Permutation.move(i, place);
        }
    }

    private static int bucket(Store table, int index) {
        Object key = Stores.element(table, index);
        boolean isOwn = false;
        //: isOwn := "hasOwnEquals key"
        if (isOwn)
            Model.invent();
        int hash = key == null ? 0 : Model.hashOf(key);
        return (hash ^ hash >>> 16) & 15;
    }
}
