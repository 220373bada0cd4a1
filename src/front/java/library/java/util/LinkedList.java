package java.util;

public class LinkedList<E> implements List<E>, Deque<E>, Modifiable {
    public LinkedList() { Stores.start(this); }

    public LinkedList(Collection<? extends E> elements) { Stores.copy(this, Stores.of(elements)); }

    public void $failOutOfBounds() { throw new IndexOutOfBoundsException(); }
    public boolean $hasMoreAfterChange(int visited, int size) { return visited < collectionSize; }
}
