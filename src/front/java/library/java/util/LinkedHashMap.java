package java.util;

public class LinkedHashMap<K, V> extends HashMap<K, V> {
    public LinkedHashMap() {}
    public LinkedHashMap(int capacity) { super(capacity); }
    public LinkedHashMap(Map<? extends K, ? extends V> map) { super(map); }

    public void $arrange() {}
    public void $admit(Object key) { reorderOnAccess(this); }
    public void $admitQuery(Object key) { reorderOnAccess(this); }

    // Is emptied unless the program makes a map that is in the order of access.
    private static void reorderOnAccess(Store map) {
        if (Model.perhaps()) {
            Stores.shuffle(map);
            Permutation.applyToValues(map);
            Stores.grow(map, 0);
        }
    }
}
