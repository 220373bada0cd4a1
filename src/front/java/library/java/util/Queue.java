package java.util;

public interface Queue<E> extends Collection<E> {
    // Where the head is, in a queue that has one. A run takes the queue to be first in, first out.
    default int $head() {
        int index = Model.perhaps() ? Model.anyInt() : 0;
        //: assume "0 <= index & index < this..collectionSize"
        return index;
    }

    default boolean $add(E element) {
        $prepareToQueue();
        $admit(element);
        Stores.append(this, element);
        return true;
    }

    default boolean $offer(E element) { return !$isFull() && $add(element); }
    default E $peek() { return collectionSize == 0 ? null : $element(); }
    default E $poll() { return collectionSize == 0 ? null : $remove(); }

    default E $element() {
        Stores.checkNotEmpty(this);
        return (E) Stores.element(this, $head());
    }

    default E $remove() {
        $prepare();
        Stores.checkNotEmpty(this);
        int index = $head();
        E head = (E) Stores.element(this, index);
        Stores.remove(this, index);
        return head;
    }
}
