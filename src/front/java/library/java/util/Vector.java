package java.util;

public class Vector<E> implements List<E>, Modifiable {
    public Vector() { Stores.start(this); }

    public Vector(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public Vector(Collection<? extends E> elements) { Stores.copy(this, Stores.of(elements)); }

    public void $failOutOfBounds() { throw new ArrayIndexOutOfBoundsException(); }

    // These three count as a change even if they make none.
    public boolean $remove(Object element) {
        Stores.grow(this, 0);
        return List.super.$remove(element);
    }

    public E $remove(int index) {
        Stores.grow(this, 0);
        return List.super.$remove(index);
    }

    public void $add(int index, E element) {
        if (index < 0)
            Stores.grow(this, 0);
        List.super.$add(index, element);
    }
}
