package java.util;

// What Map.of and Collections.emptyMap give.
final class FixedMap<K, V> extends FixedKeys implements Map<K, V> {
    // The JDK shares its empty maps, so this one is never known to be new.
    static abstract <K, V> FixedMap<K, V> empty(boolean isSealed)
    /*: ensures "result ~= null & result..collectionSize = 0 & result..isReadOnly &
                 result..rejectsNull = isSealed" */;

    final FixedMap<K, V> with(Object key, Object value) {
        value.$touch();
        enterKey(key);
        Stores.setValue(this, collectionSize - 1, value);
        return this;
    }

    public void $arrange() {
        Stores.forgetOrder(this);
        Stores.shuffle(this);
        Permutation.applyToValues(this);
    }

    // All three views of Collections.emptyMap() are Collections.emptySet().
    public Set<K> $keySet() { return Stores.isSealed(this) ? KeyView.<K>of(this) : FixedSet.<K>empty(false); }

    public Collection<V> $values() {
        return Stores.isSealed(this) ? ValueView.<V>of(this) : FixedSet.<V>empty(false);
    }

    public Set<Map.Entry<K, V>> $entrySet() {
        return Stores.isSealed(this) ? EntryView.<K, V>of(this) : FixedSet.<Map.Entry<K, V>>empty(false);
    }

    public void $clear() { refuse(collectionSize > 0); }

    public V $remove(Object key) {
        refuse(!Stores.isSealed(this) && $find(key) >= 0);
        return null;
    }
}
