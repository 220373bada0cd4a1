package java.util;

public class ArrayList<E> implements List<E>, Modifiable {
    public ArrayList() { Stores.start(this); }

    public ArrayList(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public ArrayList(Collection<? extends E> elements) { Stores.copy(this, Stores.of(elements)); }

    // It counts as a change if the array grows.
    public void $ensureCapacity(int capacity) {
        if (Model.perhaps())
            Stores.grow(this, 0);
    }

    public void $trimToSize() { Stores.grow(this, 0); }

    public void $failOutOfBounds() { throw new IndexOutOfBoundsException(); }
}
