package java.util;

public class ArrayDeque<E> implements Deque<E>, Modifiable {
    /*: invariant inRuns: "ALL s i. s ~= null & s : ArrayDeque & 0 <= i & i < s..collectionSize -->
            (s..elementAt) i ~= null"; */

    public ArrayDeque() { Stores.start(this); }
    public ArrayDeque(int capacity) { this(); }

    public ArrayDeque(Collection<? extends E> elements) {
        Store source = Stores.of(elements);
        if (Stores.hasNull(source))
            throw new NullPointerException();
        Stores.copy(this, source);
    }

    public boolean $addAll(Collection<? extends E> elements) {
        return Stores.enqueueAll(this, Stores.of(elements));
    }

    public void $admit(Object element) {
        if (element == null)
            throw new NullPointerException();
    }

    // Its iterator notices only some changes.
    public boolean $failsFast() { return Model.unknownAnswer(); }
}
