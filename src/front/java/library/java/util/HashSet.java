package java.util;

public class HashSet<E> implements Set<E>, Hashed {
    public HashSet() {
        Stores.start(this);
        hasUsualSize = true;
    }

    public HashSet(int capacity) {
        this();
        Stores.checkCapacity(capacity);
        hasUsualSize = false;
    }

    public HashSet(Collection<? extends E> elements) {
        this();
        $addAll(elements);
        hasUsualSize = false;
    }

    public boolean $addAll(Collection<? extends E> elements) {
        Store source = Stores.of(elements);
        int before = collectionSize;
        Search.unite(this, source);
        return collectionSize != before;
    }

    public void $arrange() { $arrangeKeys(); }
}
