// What the skeletons of the collections leave to their subclasses. Every member is listed, so that
// a name which is not here is known not to be inherited.
package java.util;

import java.util.function.*;

public abstract class AbstractCollection<E> implements Collection<E>, Iterable<E> {
    public native boolean add(E element);
    public native boolean addAll(Collection<E> elements);
    public native void clear();
    public native boolean contains(Object element);
    public native boolean containsAll(Collection<?> elements);
    public native void forEach(Consumer<E> action);
    public native boolean isEmpty();
    public native Stream<E> parallelStream();
    public native boolean remove(Object element);
    public native boolean removeAll(Collection<?> elements);
    public native boolean removeIf(Predicate<E> filter);
    public native boolean retainAll(Collection<?> elements);
    public native int size();
    public native Spliterator<E> spliterator();
    public native Stream<E> stream();
    public native Object[] toArray();
    public native <T> T[] toArray(T[] array);
    public native <T> T[] toArray(IntFunction<T[]> generator);
    public native String toString();
}

public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    public native boolean equals(Object other);
    public native int hashCode();
}

public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    public native E element();
    public native boolean offer(E element);
    public native E peek();
    public native E poll();
    public native E remove();
}

public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {
    protected int modCount;

    public native void add(int index, E element);
    public native boolean addAll(int index, Collection<E> elements);
    public native boolean equals(Object other);
    public native E get(int index);
    public native int hashCode();
    public native int indexOf(Object element);
    public native Iterator<E> iterator();
    public native int lastIndexOf(Object element);
    public native ListIterator<E> listIterator();
    public native ListIterator<E> listIterator(int index);
    public native E remove(int index);
    protected native void removeRange(int from, int to);
    public native void replaceAll(UnaryOperator<E> operator);
    public native E set(int index, E element);
    public native void sort(Comparator<E> order);
    public native List<E> subList(int from, int to);
}

public abstract class AbstractSequentialList<E> extends AbstractList<E> {}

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
