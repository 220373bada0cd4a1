package java.util.concurrent.atomic;

public class AtomicReference<V> {
    public V atomicReferenceValue;

    public AtomicReference() {}
    public AtomicReference(V value) { atomicReferenceValue = value; }

    public final V get() { return atomicReferenceValue; }
    public final void set(V value) { atomicReferenceValue = value; }

    public final V getAndSet(V value) {
        V before = atomicReferenceValue;
        atomicReferenceValue = value;
        return before;
    }

    public final boolean compareAndSet(V expected, V value) {
        if (atomicReferenceValue != expected)
            return false;
        atomicReferenceValue = value;
        return true;
    }
}
