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
        return other == this || other instanceof Set && Search.areAlikeSomehow();
    }

    static <E> Set<E> of() { return FixedSet.<E>empty(true); }
    static <E> Set<E> of(E a) { return new FixedSet<E>().with(a); }
    static <E> Set<E> of(E a, E b) { return new FixedSet<E>().with(b).with(a); } // asks a.equals(b)
    static <E> Set<E> of(E a, E b, E c) { return new FixedSet<E>().with(a).with(b).with(c); }

    static <E> Set<E> of(E a, E b, E c, E d) {
        return new FixedSet<E>().with(a).with(b).with(c).with(d);
    }

    static <E> Set<E> of(E a, E b, E c, E d, E e) {
        return new FixedSet<E>().with(a).with(b).with(c).with(d).with(e);
    }
}
