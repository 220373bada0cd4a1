package java.util.concurrent.atomic;

public class AtomicInteger extends Number {
    public int atomicIntegerValue;

    public AtomicInteger() {}
    public AtomicInteger(int value) { atomicIntegerValue = value; }

    public final int get() { return atomicIntegerValue; }
    public final void set(int value) { atomicIntegerValue = value; }

    public final int getAndSet(int value) {
        int before = atomicIntegerValue;
        atomicIntegerValue = value;
        return before;
    }

    public final boolean compareAndSet(int expected, int value) {
        if (atomicIntegerValue != expected)
            return false;
        atomicIntegerValue = value;
        return true;
    }

    public final int addAndGet(int step) { return atomicIntegerValue += step; }
    public final int getAndAdd(int step) { return getAndSet(atomicIntegerValue + step); }
    public final int incrementAndGet() { return addAndGet(1); }
    public final int decrementAndGet() { return addAndGet(-1); }
    public final int getAndIncrement() { return getAndAdd(1); }
    public final int getAndDecrement() { return getAndAdd(-1); }
    public int intValue() { return atomicIntegerValue; }
    public long longValue() { return atomicIntegerValue; }
}
