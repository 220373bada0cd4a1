package java.util;

public class HashSet<E> implements Set<E>, Modifiable {
    public HashSet() { Stores.start(this); }

    public HashSet(int capacity) {
        this();
        Stores.checkCapacity(capacity);
    }

    public HashSet(Collection<? extends E> elements) {
        this();
        $addAll(elements);
    }

    public boolean $addAll(Collection<? extends E> elements) {
        Store source = elements.contents$();
        //: assume "source ~= null"
        int before = collectionSize;
        Search.unite(this, source);
        return collectionSize != before;
    }

    public void $arrange() {
        Stores.forgetOrder(this);
        Stores.shuffle(this);
    }
}
