package java.util;

public interface Collection<E> extends Iterable<E>, Store {
    // A store with the elements, in the order of iteration.
    native Store contents$();

    default Store $contents$() {
        $arrange();
        return this;
    }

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

    // It may be a set.
    default boolean $add(E element) {
        $prepare();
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
