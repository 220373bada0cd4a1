package java.util;

public class Vector<E> implements List<E>, Modifiable {
    public Vector() { Stores.start(this); }

    public Vector(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public Vector(Collection<? extends E> elements) { Stores.copy(this, Stores.of(elements)); }

    public void $failOutOfBounds() { throw new ArrayIndexOutOfBoundsException(); }
}
