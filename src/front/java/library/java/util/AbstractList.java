package java.util;

import java.util.function.*;

// Every member is listed, so that a name which is not here is known not to be inherited.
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
