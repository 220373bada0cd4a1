package java.util;

public interface SortedSet<E> extends Set<E>, Sorted {
    default int $find(Object element) { return Ranks.search(this, $order(), element); }

    default E $first() { return (E) $end(false); }
    default E $last() { return (E) $end(true); }
    default E $floor(E element) { return (E) $nearest(element, false, true); }
    default E $lower(E element) { return (E) $nearest(element, false, false); }
    default E $ceiling(E element) { return (E) $nearest(element, true, true); }
    default E $higher(E element) { return (E) $nearest(element, true, false); }
    default E $pollFirst() { return $takeEnd(false); }
    default E $pollLast() { return $takeEnd(true); }

    default E $takeEnd(boolean isLast) {
        $prepare();
        if (collectionSize == 0)
            return null;
        E end = (E) $end(isLast);
        Stores.remove(this, isLast ? collectionSize - 1 : 0);
        return end;
    }
}
