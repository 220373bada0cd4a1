package java.util;

import java.util.function.BiFunction;
import java.util.function.Function;

public interface Map<K, V> extends Store {
    /*: invariant inRuns: "ALL s i j. s : Map & 0 <= i & i < j & j < s..collectionSize -->
            ~Equality.hasOwnEquals ((s..elementAt) i) &
            ~Equality.equalFunc ((s..elementAt) i) ((s..elementAt) j)";
        invariant inRuns: "ALL s i. s : Map & s..rejectsNull & 0 <= i & i < s..collectionSize -->
            (s..valueAt) i ~= null"; */

    interface Entry<K, V> {
        default int $hashCode() { return Search.hashSomehow(); }

        default boolean $equals(Object other) {
            return other == this || other instanceof Map.Entry && Search.areAlikeSomehow();
        }
    }

    // A store with the keys and values, in the order of iteration.
    native Store contents$();

    default Store $contents$() {
        $arrange();
        return this;
    }

    default int $find(Object key) { return Search.key(this, key); }
    default void $admitValue(Object value) { Stores.refuseNull(this, value); }

    default void $arrange() {
        Stores.shuffle(this);
        Permutation.applyToValues(this);
    }

    default void $removeAt(int index) {
        Stores.removeValue(this, index);
        Stores.remove(this, index);
    }

    default int $hashCode() { return Search.hashSomehow(); }
    default int $size() { return collectionSize; }
    default boolean $isEmpty() { return collectionSize == 0; }
    default V $get(Object key) { return $getOrDefault(key, null); }
    default Set<K> $keySet() { return KeyView.<K>of(this); }
    default Collection<V> $values() { return ValueView.<V>of(this); }
    default Set<Map.Entry<K, V>> $entrySet() { return EntryView.<K, V>of(this); }

    default boolean $containsKey(Object key) {
        $admitQuery(key);
        return $find(key) >= 0;
    }

    default boolean $containsValue(Object value) {
        $admitValue(value);
        return Search.value(this, value) >= 0;
    }

    default V $getOrDefault(Object key, V otherwise) {
        $admitQuery(key);
        int index = $find(key);
        return index < 0 ? otherwise : (V) Stores.value(this, index);
    }

    default V $put(K key, V value) {
        $prepare();
        $admit(key);
        $admitValue(value);
        int index = $find(key);
        V before = index < 0 ? null : (V) Stores.value(this, index);
        Stores.setValue(this, index < 0 ? $enter(key) : index, value);
        return before;
    }

    default V $putIfAbsent(K key, V value) {
        $prepare();
        V before = $get(key);
        return before != null ? before : $put(key, value);
    }

    default V $remove(Object key) {
        $prepare();
        $admitQuery(key);
        int index = $find(key);
        if (index < 0)
            return null;
        V before = (V) Stores.value(this, index);
        $removeAt(index);
        return before;
    }

    default void $clear() {
        $prepare();
        Stores.clear(this);
    }

    default V $computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        $prepare();
        function.$touch();
        V value = $valueToReplace(key);
        if (value != null)
            return value;
        int changes = $changes();
        value = function.apply(key);
        $checkUnchanged(changes);
        if (value != null)
            $put(key, value);
        else
            $noteNoValue(key);
        return value;
    }

    default void $noteNoValue(K key) {}

    default V $merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        $prepare();
        function.$touch();
        value.$touch();
        V before = $get(key);
        int changes = $changes();
        return $settle(key, before == null ? value : function.apply(before, value), changes);
    }

    default V $compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        $prepare();
        function.$touch();
        V before = $valueToReplace(key);
        int changes = $changes();
        return $settle(key, function.apply(key, before), changes);
    }

    default V $computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        $prepare();
        function.$touch();
        V before = $get(key);
        int changes = $changes();
        return before == null ? null : $settle(key, function.apply(key, before), changes);
    }

    default V $replace(K key, V value) {
        $prepare();
        $admitValue(value);
        return $containsKey(key) ? $put(key, value) : null;
    }

    default V $valueToReplace(K key) { return $get(key); }

    // Stores what a function has given; null stands for no entry.
    default V $settle(K key, V value, int changes) {
        $checkUnchanged(changes);
        if (value != null)
            $put(key, value);
        else if (collectionSize > 0)
            $remove(key);
        return value;
    }

    default void $checkUnchanged(int changes) {
        if (changes != $changes() && $failsFast())
            throw new ConcurrentModificationException();
    }

    default boolean $equals(Object other) {
        return other == this || other instanceof Map && Search.areAlikeSomehow();
    }

    static <K, V> Map.Entry<K, V> entry(K key, V value) {
        key.$touch();
        value.$touch();
        return new FixedEntry<K, V>(key, value);
    }

    static <K, V> Map<K, V> of() { return FixedMap.<K, V>empty(true); }
    static <K, V> Map<K, V> of(K a, V x) { return new FixedMap<K, V>().with(a, x); }
    static <K, V> Map<K, V> of(K a, V x, K b, V y) { return new FixedMap<K, V>().with(a, x).with(b, y); }

    static <K, V> Map<K, V> of(K a, V x, K b, V y, K c, V z) {
        return new FixedMap<K, V>().with(a, x).with(b, y).with(c, z);
    }

    static <K, V> Map<K, V> of(K a, V x, K b, V y, K c, V z, K d, V w) {
        return new FixedMap<K, V>().with(a, x).with(b, y).with(c, z).with(d, w);
    }
}
