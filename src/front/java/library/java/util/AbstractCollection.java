package java.util;

import java.util.function.*;

// Every member is listed, so that a name which is not here is known not to be inherited.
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
