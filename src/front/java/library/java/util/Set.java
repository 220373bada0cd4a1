package java.util;

public interface Set<E> extends Collection<E> {
    /*: invariant inRuns: "ALL s i j. s : Set & 0 <= i & i < j & j < s..collectionSize -->
            ~Equality.hasOwnEquals ((s..elementAt) i) &
            ~Equality.equalFunc ((s..elementAt) i) ((s..elementAt) j)"; */

    default int $find(Object element) { return Search.key(this, element); }

    default boolean $add(E element) {
        $prepare();
        $admit(element);
        if ($find(element) >= 0)
            return false;
        $enter(element);
        return true;
    }

    default boolean $equals(Object other) {
        return other == this || other instanceof Set && Search.areAlikeSomehow(this, other);
    }
}
