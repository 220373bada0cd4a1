package java.util;

public class ArrayList<E> implements List<E>, Modifiable {
    public ArrayList() { Stores.start(this); }

    public ArrayList(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public ArrayList(Collection<? extends E> elements) {
        Store source = elements.contents$();
        //: assume "source ~= null"
        Stores.copy(this, source);
    }

    public void $failOutOfBounds() { throw new IndexOutOfBoundsException(); }
}
