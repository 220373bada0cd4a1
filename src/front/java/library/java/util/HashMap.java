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
        Store source = map.contents$();
        //: assume "source ~= null"
        hasUsualSize = false;
        Stores.copy(this, source);
        Stores.copyValues(this, source);
    }

    public void $admitValue(Object value) {}

    public void $arrange() {
        $arrangeKeys();
        Permutation.applyToValues(this);
    }
}
