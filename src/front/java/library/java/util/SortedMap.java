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

    default Map.Entry<K, V> $firstEntry() { return $entryAt(0); }
    default Map.Entry<K, V> $lastEntry() { return $entryAt(collectionSize - 1); }
    default Map.Entry<K, V> $floorEntry(K key) { return $entryAt($nearestIndex(key, false, true)); }
    default Map.Entry<K, V> $lowerEntry(K key) { return $entryAt($nearestIndex(key, false, false)); }
    default Map.Entry<K, V> $ceilingEntry(K key) { return $entryAt($nearestIndex(key, true, true)); }
    default Map.Entry<K, V> $higherEntry(K key) { return $entryAt($nearestIndex(key, true, false)); }
    default Map.Entry<K, V> $pollFirstEntry() { return $takeEntry(0); }
    default Map.Entry<K, V> $pollLastEntry() { return $takeEntry(collectionSize - 1); }

    default Map.Entry<K, V> $entryAt(int index) {
        if (index < 0 || index >= collectionSize)
            return null;
        $knowOrder();
        return new FixedEntry<K, V>((K) Stores.element(this, index), (V) Stores.value(this, index));
    }

    default Map.Entry<K, V> $takeEntry(int index) {
        $prepare();
        Map.Entry<K, V> entry = $entryAt(index);
        if (entry != null)
            $removeAt(index);
        return entry;
    }
}
