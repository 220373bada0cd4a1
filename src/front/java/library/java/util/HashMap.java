package java.util;

public class HashMap<K, V> implements Map<K, V>, Hashed {
    public HashMap() {
        Stores.start(this);
        hasUsualSize = true;
    }

    public HashMap(int capacity) {
        this();
        Stores.checkCapacity(capacity);
        hasUsualSize = false;
    }

    public HashMap(Map<? extends K, ? extends V> map) {
        Store source = Stores.of(map);
        hasUsualSize = false;
        Stores.copy(this, source);
        Stores.copyValues(this, source);
        // A map that is in order tells its keys apart by that order.
        boolean mayRepeat = false;
        /*: mayRepeat := "source : Ordered & source..orderedBy ~= null | (EX i. 0 <= i &
                i < source..collectionSize & Equality.hasOwnEquals ((source..elementAt) i))" */
        if (mayRepeat)
            Search.mergeEqualKeys(this);
    }

    public void $admitValue(Object value) {}

    public void $arrange() {
        $arrangeKeys();
        Permutation.applyToValues(this);
    }
}
