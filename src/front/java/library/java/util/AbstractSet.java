package java.util;

// Every member is listed, so that a name which is not here is known not to be inherited.
public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E> {
    public native boolean equals(Object other);
    public native int hashCode();
}
