package java.util;

// What Map.of and Collections.emptyMap give.
class FixedMap<K, V> extends FixedKeys implements Map<K, V> {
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

    public void $clear() { refuse(collectionSize > 0); }

    public V $remove(Object key) {
        refuse(!Stores.isSealed(this) && $find(key) >= 0);
        return null;
    }
}
