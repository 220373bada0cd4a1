package java.util;

// What Map.entry gives, and a TreeMap for one of its keys: it does not follow the map.
class FixedEntry<K, V> implements Map.Entry<K, V> {
    final K key;
    final V value;

    FixedEntry(K key, V value) {
        this.key = key;
        this.value = value;
    }

    public K getKey() { return key; }
    public V getValue() { return value; }
    public V setValue(V value) { throw new UnsupportedOperationException(); }
}
