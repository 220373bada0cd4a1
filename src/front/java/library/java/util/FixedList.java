package java.util;

// What List.of, Arrays.asList and their kin give.
class FixedList<E> implements List<E> {
    FixedList() {
        Stores.start(this);
        /*: "this..isFixedSize" := True;
            "this..isReadOnly" := False;
            "this..rejectsNull" := False; */
    }

    FixedList(Object[] elements) {
        this();
        collectionSize = elements.length;
        /*: "this..elementAt" :=
                "% i. if 0 <= i & i < elements..Array.length then elements.[i] else null" */
    }

    final FixedList<E> withAll(Store source) {
        Stores.copy(this, source);
        return this;
    }

    final FixedList<E> withCopies(int count, Object element) {
        collectionSize = count;
        //: "this..elementAt" := "% i. if 0 <= i & i < count then element else null"
        return this;
    }

    final FixedList<E> with(Object element) {
        Stores.append(this, element);
        return this;
    }

    final FixedList<E> freeze() {
        Stores.freeze(this, false);
        return this;
    }

    final FixedList<E> seal() {
        if (Stores.hasNull(this))
            throw new NullPointerException();
        Stores.freeze(this, true);
        return this;
    }

    public boolean $isStrict() { return true; }
    public void $noteSorted() { Model.changed(this); }

    // Which it is for the others depends on their size and on the JDK's version.
    public void $failOutOfBounds() {
        boolean isOverArray = false;
        //: isOverArray := "~this..isReadOnly"
        if (isOverArray || Model.perhaps())
            throw new ArrayIndexOutOfBoundsException();
        Model.guess();
        throw new IndexOutOfBoundsException();
    }

    public boolean $remove(Object element) {
        if (Stores.isSealed(this) || $find(element) >= 0)
            throw new UnsupportedOperationException();
        return false;
    }

    public void $clear() {
        if (Stores.isSealed(this) || collectionSize > 0)
            throw new UnsupportedOperationException();
    }

    public boolean $addAll(Collection<? extends E> elements) {
        if (!Stores.isSealed(this) && elements.isEmpty() && Model.unknownAnswer())
            return false;
        throw new UnsupportedOperationException();
    }

    public void $sort(Comparator<? super E> order) {
        if (collectionSize <= 1 && Model.unknownAnswer())
            return;
        $prepareToSet();
        Ranks.sort(this, order);
    }
}
