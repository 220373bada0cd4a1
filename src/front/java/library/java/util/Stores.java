// Reading and writing the sequences of a store. Its counts never overflow: memory would end first.
package java.util;

final class Stores {
    public static void start(Store store) { store.collectionSize = 0; }

    public static Object element(Store store, int index) {
        Object found = null;
        //: found := "(store..elementAt) index"
        return found;
    }

    public static Object value(Store store, int index) {
        Object found = null;
        //: found := "(store..valueAt) index"
        return found;
    }

    public static void setElement(Store store, int index, Object element) {
        //: "(store..elementAt) index" := element
        Model.changed(store);
    }

    public static void setValue(Store store, int index, Object value) {
        //: "(store..valueAt) index" := value
        Model.changed(store);
    }

    public static void grow(Store store, int count) {
        /*: "store..collectionSize" := "store..collectionSize + count";
            "store..changeCount" := "store..changeCount + 1"; */
        Model.changed(store);
    }

    public static void append(Store store, Object element) {
        //: "(store..elementAt) (store..collectionSize)" := element
        grow(store, 1);
    }

    public static void insert(Store store, int index, Object element) {
        /*: "store..elementAt" := "% i. if i = index then element
                else (store..elementAt) (if i < index then i else i - 1)" */
        grow(store, 1);
    }

    public static void insertValue(Store store, int index) {
        //: "store..valueAt" := "% i. (store..valueAt) (if i < index then i else i - 1)"
    }

    public static void insertAll(Store store, int index, Store source) {
        int count = source.collectionSize;
        /*: "store..elementAt" := "% i. if i < index then (store..elementAt) i
                else if i < index + count then (source..elementAt) (i - index)
                else (store..elementAt) (i - count)" */
        grow(store, count);
    }

    public static void copy(Store store, Store source) {
        //: "store..elementAt" := "% i. (source..elementAt) i"
        store.collectionSize = source.collectionSize;
    }

    public static void copyValues(Store store, Store source) {
        //: "store..valueAt" := "% i. (source..valueAt) i"
    }

    public static void remove(Store store, int index) {
        //: "store..elementAt" := "% i. (store..elementAt) (if i < index then i else i + 1)"
        grow(store, -1);
    }

    public static void removeValue(Store store, int index) {
        //: "store..valueAt" := "% i. (store..valueAt) (if i < index then i else i + 1)"
    }

    public static void clear(Store store) { grow(store, -store.collectionSize); }

    public static void refuseNull(Store store, Object element) {
        boolean refuses = false;
        //: refuses := "element = null & store..rejectsNull"
        if (refuses)
            throw new NullPointerException();
    }

    public static boolean hasNull(Store store) {
        boolean found = false;
        //: found := "EX i. 0 <= i & i < store..collectionSize & (store..elementAt) i = null"
        return found;
    }

    public static void checkCapacity(int capacity) {
        if (capacity < 0)
            throw new IllegalArgumentException();
    }

    public static void checkNotEmpty(Store store) {
        if (store.collectionSize == 0)
            throw new NoSuchElementException();
    }

    public static void shuffle(Store store) {
        Permutation.chooseAny(store.collectionSize);
        Permutation.apply(store);
    }

    // For a class whose order a run does not know.
    public static void forgetOrder(Store store) /*: ensures "True" */ {
        if (store.collectionSize > 1)
            Model.invent();
    }

    public static Object[] toArray(Store store)
    /*: ensures "result ~= null & result ~: old Object.alloc &
                 result..Array.length = store..collectionSize &
                 (ALL i. 0 <= i & i < store..collectionSize --> result.[i] = (store..elementAt) i)" */
    {
        Object[] array = new Object[store.collectionSize];
        for (int i = 0; i < array.length; i++)
            array[i] = element(store, i);
        return array;
    }
}
