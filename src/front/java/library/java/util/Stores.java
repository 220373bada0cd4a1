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

    public static void insertAll(Store store, int index, Store source, int count) {
        /*: "store..elementAt" := "% i. if i < index then (store..elementAt) i
                else if i < index + count then (source..elementAt) (i - index)
                else (store..elementAt) (i - count)" */
        grow(store, count);
    }

    // A queue's addAll, which adds one element after another and fails at a null.
    public static boolean enqueueAll(Store queue, Store source) {
        if (queue == source)
            Model.giveUp();
        int count = countBeforeNull(source);
        if (count > 0)
            insertAll(queue, queue.collectionSize, source, count);
        if (count < source.collectionSize)
            throw new NullPointerException();
        return count > 0;
    }

    private static int countBeforeNull(Store store)
    /*: ensures "0 <= result & result <= store..collectionSize &
                 (result < store..collectionSize --> (store..elementAt) result = null) &
                 (ALL i. 0 <= i & i < result --> (store..elementAt) i ~= null)" */
    {
        int count = 0;
        while (count < store.collectionSize && element(store, count) != null)
            count++;
        return count;
    }

    // A store with the elements of a collection, in the order of iteration.
    public static Store of(Collection<?> elements) {
        Store source = elements.contents$();
        //: assume "source ~= null"
        return source;
    }

    public static Store of(Map<?, ?> map) {
        Store source = map.contents$();
        //: assume "source ~= null"
        return source;
    }

    public static void freeze(Store store, boolean isSealed) {
        /*: "store..isReadOnly" := True;
            "store..rejectsNull" := isSealed; */
    }

    public static boolean isFrozen(Store store) {
        boolean answer = false;
        //: answer := "store..isReadOnly & store ~: Modifiable"
        return answer;
    }

    // What List.of and its kin give. It refuses even a change that would leave it as it is.
    public static boolean isSealed(Store store) {
        boolean answer = false;
        //: answer := "store..isReadOnly & store..rejectsNull"
        return answer;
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
        if (refuses && store.$isStrict())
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

    public static void copyInto(Store store, Object[] array)
    /*: modifies "array..Array.arrayState"
        ensures "ALL i. array.[i] = (if 0 <= i & i < store..collectionSize
                                     then (store..elementAt) i else old (array.[i]))" */
    {
        for (int i = 0; i < store.collectionSize; i++)
            array[i] = element(store, i);
    }
}
