package java.util;

public class PriorityQueue<E> implements Queue<E>, Ordered, Modifiable {
    /*: invariant inRuns: "ALL s i. s ~= null & s : PriorityQueue & 0 <= i & i < s..collectionSize -->
            (s..elementAt) i ~= null &
            (s..orderedBy = null --> (s..elementAt) i : Comparable)"; */

    public PriorityQueue() { $start(null); }
    public PriorityQueue(int capacity) { this(capacity, null); }
    public PriorityQueue(Comparator<? super E> order) { $start(order); }

    public PriorityQueue(int capacity, Comparator<? super E> order) {
        if (capacity < 1)
            throw new IllegalArgumentException();
        $start(order);
    }

    // It takes over the order of a collection that has one.
    public PriorityQueue(Collection<? extends E> elements) {
        Store source = Stores.of(elements);
        $start(source instanceof Ordered ? ((Ordered) source).$order() : null);
        $enterAll(source);
    }

    public boolean $addAll(Collection<? extends E> elements) { return $enterAll(Stores.of(elements)); }

    private boolean $enterAll(Store source) {
        Ranks.sift(this, $order());
        return Stores.enqueueAll(this, source);
    }

    public int $head() { return Ranks.least(this, $order()); }

    public void $admit(Object element) {
        if (element == null)
            throw new NullPointerException();
        Ranks.admit($order(), element);
        Ranks.sift(this, $order());
    }

    public E $remove() {
        if (collectionSize > 1)
            Ranks.sift(this, $order());
        return Queue.super.$remove();
    }

    public void $removeAt(int index) {
        Ranks.sift(this, $order());
        Stores.remove(this, index);
    }

    public void $arrange() {
        Stores.forgetOrder(this);
        Stores.shuffle(this);
    }

    public boolean $hasMoreAfterChange(int visited, int changes) { return visited < collectionSize; }
}
