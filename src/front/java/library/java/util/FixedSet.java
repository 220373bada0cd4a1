package java.util;

// What Set.of and Collections.emptySet give.
final class FixedSet<E> extends FixedKeys implements Set<E> {
    // The JDK shares its empty sets, so this one is never known to be new.
    static abstract <E> FixedSet<E> empty(boolean isSealed)
    /*: ensures "result ~= null & result..collectionSize = 0 & result..isReadOnly &
                 result..rejectsNull = isSealed" */;

    final FixedSet<E> with(Object element) {
        enterKey(element);
        return this;
    }

    public void $arrange() {
        Stores.forgetOrder(this);
        Stores.shuffle(this);
    }

    public Iterator<E> $iterator() {
        $arrange();
        return Cursor.<E>maybeShared(this);
    }

    public void $clear() { refuse(collectionSize > 0); }

    public boolean $remove(Object element) {
        refuse(!Stores.isSealed(this) && $find(element) >= 0);
        return false;
    }
}
