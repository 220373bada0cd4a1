package java.util;

public interface SortedMap<K, V> extends Map<K, V>, Sorted {
    default int $find(Object key) { return Ranks.search(this, $order(), key); }
    default void $arrange() { $knowOrder(); }

    default int $enter(Object key) {
        int index = $insert(key);
        Stores.insertValue(this, index);
        return index;
    }

    default K $firstKey() { return (K) $end(false); }
    default K $lastKey() { return (K) $end(true); }
    default K $floorKey(K key) { return (K) $nearest(key, false, true); }
    default K $lowerKey(K key) { return (K) $nearest(key, false, false); }
    default K $ceilingKey(K key) { return (K) $nearest(key, true, true); }
    default K $higherKey(K key) { return (K) $nearest(key, true, false); }
}
