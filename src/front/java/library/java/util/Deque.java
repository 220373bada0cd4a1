package java.util;

public interface Deque<E> extends Queue<E> {
    default void $arrange() {}
    default Iterator<E> $iterator() { return new Cursor<E>(this); }
    default int $beginWalk$() { return Walk.begin(this); }
    default int $head() { return 0; }

    default void $addFirst(E element) {
        $prepareToQueue();
        $admit(element);
        Stores.insert(this, 0, element);
    }

    default E $getLast() {
        Stores.checkNotEmpty(this);
        return (E) Stores.element(this, collectionSize - 1);
    }

    default E $removeLast() {
        $prepare();
        E last = $getLast();
        Stores.grow(this, -1);
        return last;
    }

    default boolean $offerFirst(E element) {
        if ($isFull())
            return false;
        $addFirst(element);
        return true;
    }

    default void $addLast(E element) { $add(element); }
    default boolean $offerLast(E element) { return $offer(element); }
    default void $push(E element) { $addFirst(element); }
    default E $getFirst() { return $element(); }
    default E $peekFirst() { return $peek(); }
    default E $peekLast() { return collectionSize == 0 ? null : $getLast(); }
    default E $removeFirst() { return $remove(); }
    default E $pop() { return $remove(); }
    default E $pollFirst() { return $poll(); }
    default E $pollLast() { return collectionSize == 0 ? null : $removeLast(); }
}
