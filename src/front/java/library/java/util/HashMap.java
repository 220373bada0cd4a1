package java.util;

public class HashMap<K, V> implements Map<K, V>, Modifiable {
    public HashMap() { Stores.start(this); }

    public HashMap(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public HashMap(Map<? extends K, ? extends V> map) {
        Store source = map.contents$();
        //: assume "source ~= null"
        Stores.copy(this, source);
        Stores.copyValues(this, source);
    }

    public void $admitValue(Object value) {}

    public void $arrange() {
        Stores.forgetOrder(this);
        Stores.shuffle(this);
        Permutation.applyToValues(this);
    }
}
