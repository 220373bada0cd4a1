package java.util;

public interface Collection<E> extends Iterable<E>, Store {
    // A store with the elements, in the order of iteration.
    native Store contents$();

    default Store $contents$() {
        $arrange();
        return this;
    }

    // A for-each loop keeps its iterator's state in variables: how many elements it has visited,
    // and the count of changes when it began.
    native int beginWalk$();
    native boolean hasNext$(int visited, int changes);
    native E next$(int visited, int changes);

    default int $beginWalk$() {
        $arrange();
        return Walk.begin(this);
    }

    default boolean $hasNext$(int visited, int changes) { return Walk.hasNext(this, visited, changes); }

    default E $next$(int visited, int changes) {
        return (E) (Walk.goesOn(this, changes) ? Stores.element(this, visited) : Model.anyObject());
    }

    default void $forEach(java.util.function.Consumer<? super E> action) {
        action.$touch();
        Walk.giveEach(this, action);
    }

    default boolean $equals(Object other) {
        return other == this || other instanceof Collection && Search.areAlikeSomehow();
    }

    default int $hashCode() { return Search.hashSomehow(); }
    default int $size() { return collectionSize; }
    default boolean $isEmpty() { return collectionSize == 0; }
    default Object[] $toArray() { return Stores.toArray($contents$()); }

    default Iterator<E> $iterator() {
        $arrange();
        return new Cursor<E>(this);
    }

    default boolean $contains(Object element) {
        $admitQuery(element);
        return $find(element) >= 0;
    }

    // It may be a set or a queue.
    default boolean $add(E element) {
        $prepareToQueue();
        $admit(element);
        if (Model.perhaps() && $find(element) >= 0)
            return false;
        Stores.append(this, element);
        return true;
    }

    default boolean $remove(Object element) {
        $prepare();
        $admitQuery(element);
        int index = $find(element);
        if (index >= 0)
            $removeAt(index);
        return index >= 0;
    }

    default void $clear() {
        $prepare();
        Stores.clear(this);
    }
}
