package java.util;

public class TreeSet<E> implements SortedSet<E> {
    public TreeSet() { $start(null); }
    public TreeSet(Comparator<? super E> order) { $start(order); }

    public void $prepare() {}
    public void $prepareToSet() {}
    public boolean $failsFast() { return true; }
}
