package java.util;

import java.util.function.*;

// Every member is listed, so that a name which is not here is known not to be inherited.
public abstract class AbstractMap<K, V> implements Map<K, V> {
    Set<K> keySet;
    Collection<V> values;

    public native void clear();
    public native V compute(K key, BiFunction<K, V, V> function);
    public native V computeIfAbsent(K key, Function<K, V> function);
    public native V computeIfPresent(K key, BiFunction<K, V, V> function);
    public native boolean containsKey(Object key);
    public native boolean containsValue(Object value);
    public native Set<?> entrySet();
    public native boolean equals(Object other);
    public native void forEach(BiConsumer<K, V> action);
    public native V get(Object key);
    public native V getOrDefault(Object key, V otherwise);
    public native int hashCode();
    public native boolean isEmpty();
    public native Set<K> keySet();
    public native V merge(K key, V value, BiFunction<V, V, V> function);
    public native V put(K key, V value);
    public native void putAll(Map<K, V> map);
    public native V putIfAbsent(K key, V value);
    public native V remove(Object key);
    public native boolean remove(Object key, Object value);
    public native V replace(K key, V value);
    public native boolean replace(K key, V before, V after);
    public native void replaceAll(BiFunction<K, V, V> function);
    public native int size();
    public native String toString();
    public native Collection<V> values();
}
