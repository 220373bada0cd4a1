package java.util;

public class LinkedList<E> implements List<E>, Deque<E>, Modifiable {
    public LinkedList() { Stores.start(this); }

    public LinkedList(Collection<? extends E> elements) { Stores.copy(this, Stores.of(elements)); }

    public void $noteSorted() { Model.changed(this); }
    public void $failOutOfBounds() { throw new IndexOutOfBoundsException(); }
    public boolean $hasMoreAfterChange(int visited, int changes) { return visited < collectionSize; }
}
