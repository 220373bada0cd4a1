package java.util;

// Every member is listed, so that a name which is not here is known not to be inherited.
public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E> {
    public native E element();
    public native boolean offer(E element);
    public native E peek();
    public native E poll();
    public native E remove();
}
