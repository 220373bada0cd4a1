package java.util;

public class TreeSet<E> implements SortedSet<E> {
    public TreeSet() { $start(null); }
    public TreeSet(Comparator<? super E> order) { $start(order); }

    public TreeSet(Collection<? extends E> elements) {
        this();
        $addAll(elements);
    }

    public boolean $addAll(Collection<? extends E> elements) {
        Store source = Stores.of(elements);
        int before = collectionSize;
        if (Ranks.meetsNull(source, $order())) {
            // Those before it have been added.
            if (source.collectionSize > 1)
                Model.giveUp();
            throw new NullPointerException();
        }
        Ranks.unite(this, $order(), source);
        return collectionSize != before;
    }

    public void $prepare() {}
    public void $prepareToSet() {}
    public boolean $failsFast() { return true; }
}
