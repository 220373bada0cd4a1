package java.util.concurrent.atomic;

public class AtomicBoolean {
    public boolean atomicBooleanValue;

    public AtomicBoolean() {}
    public AtomicBoolean(boolean value) { atomicBooleanValue = value; }

    public final boolean get() { return atomicBooleanValue; }
    public final void set(boolean value) { atomicBooleanValue = value; }

    public final boolean getAndSet(boolean value) {
        boolean before = atomicBooleanValue;
        atomicBooleanValue = value;
        return before;
    }

    public final boolean compareAndSet(boolean expected, boolean value) {
        if (atomicBooleanValue != expected)
            return false;
        atomicBooleanValue = value;
        return true;
    }
}
