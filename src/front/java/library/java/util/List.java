package java.util;

public interface List<E> extends Collection<E> {
    default void $arrange() {}
    default int $beginWalk$() { return $changes(); }
    default Store $contents$() { return this; }
    default Iterator<E> $iterator() { return new Cursor<E>(this); }
    default boolean $hasMoreAfterChange(int visited, int changes) { return visited != collectionSize; }

    default void $failOutOfBounds() {
        if (Model.perhaps())
            throw new ArrayIndexOutOfBoundsException();
        throw new IndexOutOfBoundsException();
    }

    default E $get(int index) {
        if (index < 0 || index >= collectionSize)
            $failOutOfBounds();
        return (E) Stores.element(this, index);
    }

    default E $set(int index, E element) {
        $prepareToSet();
        E before = $get(index);
        $admit(element);
        Stores.setElement(this, index, element);
        return before;
    }

    default boolean $add(E element) {
        $prepare();
        $admit(element);
        Stores.append(this, element);
        return true;
    }

    default void $add(int index, E element) {
        $prepare();
        if (index < 0 || index > collectionSize)
            $failOutOfBounds();
        $admit(element);
        Stores.insert(this, index, element);
    }

    default boolean $addAll(Collection<? extends E> elements) {
        $prepare();
        Store source = Stores.of(elements);
        boolean grows = source.collectionSize > 0;
        if (Stores.hasNull(source))
            $admit(null);
        // Some lists count it as a change even if nothing is added.
        if (!grows)
            Model.invent();
        if (grows || Model.perhaps())
            Stores.insertAll(this, collectionSize, source, source.collectionSize);
        return grows;
    }

    default E $remove(int index) {
        $prepare();
        E element = $get(index);
        Stores.remove(this, index);
        return element;
    }

    default int $indexOf(Object element) {
        $admitQuery(element);
        return Search.first(this, element);
    }

    default int $lastIndexOf(Object element) {
        $admitQuery(element);
        return Search.last(this, element);
    }

    default boolean $equals(Object other) {
        if (other == this || !(other instanceof List))
            return other == this;
        // Unlike Stores.of, this is known to arrange nothing.
        Store contents = ((List<?>) other).contents$();
        //: assume "contents ~= null"
        return Search.areAlike(this, contents);
    }

    native void reverse$();

    default void $reverse$() {
        if (collectionSize > 1)
            $prepareToSet();
        /*: "this..elementAt" := "% i. if 0 <= i & i < this..collectionSize
                then (this..elementAt) (this..collectionSize - 1 - i) else null" */
        Model.changed(this);
    }

    native void shuffle$();

    default void $shuffle$() {
        if (collectionSize <= 1)
            return;
        $prepareToSet();
        Model.guess();
        Stores.shuffle(this);
        Model.changed(this);
    }

    default void $sort(Comparator<? super E> order) {
        $prepareToSet();
        Ranks.sort(this, order);
    }

    static <E> List<E> copyOf(Collection<? extends E> elements) {
        Store source = Stores.of(elements);
        // The JDK does not copy some of its own lists.
        if (elements instanceof List && Stores.isFrozen(source) && Stores.isSealed(source) != Model.perhaps())
            return (List<E>) elements;
        return source.collectionSize == 0 ? List.<E>of() : new FixedList<E>().withAll(source).seal();
    }

    static <E> List<E> of() { return EmptyList.<E>get(true); }

    static <E> List<E> of(E a) {
        return new FixedList<E>().with(a).seal();
    }

    static <E> List<E> of(E a, E b) {
        return new FixedList<E>().with(a).with(b).seal();
    }

    static <E> List<E> of(E a, E b, E c) {
        return new FixedList<E>().with(a).with(b).with(c).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).with(f).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).with(f)
            .with(g).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).with(f)
            .with(g).with(h).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).with(f)
            .with(g).with(h).with(i).seal();
    }

    static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) {
        return new FixedList<E>().with(a).with(b).with(c).with(d).with(e).with(f)
            .with(g).with(h).with(i).with(j).seal();
    }

    static <E> List<E> of(E... elements) {
        return elements.length == 0 ? EmptyList.<E>get(true) : new FixedList<E>(elements).seal();
    }
}
