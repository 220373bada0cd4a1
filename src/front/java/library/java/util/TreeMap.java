package java.util;

public class TreeMap<K, V> implements SortedMap<K, V> {
    public TreeMap() { $start(null); }
    public TreeMap(Comparator<? super K> order) { $start(order); }

    public void $prepare() {}
    public void $prepareToSet() {}
    public boolean $failsFast() { return true; }
    public void $admitValue(Object value) {}

    // It stores the null over what the function has put there.
    public void $noteNoValue(K key) {
        if (collectionSize > 0)
            $replace(key, null);
    }

    // An empty one looks at the key only once it has a value for it.
    public V $valueToReplace(K key) { return collectionSize == 0 ? null : $get(key); }
}
