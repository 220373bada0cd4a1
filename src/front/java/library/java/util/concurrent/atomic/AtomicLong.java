package java.util.concurrent.atomic;

public class AtomicLong extends Number {
    public long atomicLongValue;

    public AtomicLong() {}
    public AtomicLong(long value) { atomicLongValue = value; }

    public final long get() { return atomicLongValue; }
    public final void set(long value) { atomicLongValue = value; }

    public final long getAndSet(long value) {
        long before = atomicLongValue;
        atomicLongValue = value;
        return before;
    }

    public final boolean compareAndSet(long expected, long value) {
        if (atomicLongValue != expected)
            return false;
        atomicLongValue = value;
        return true;
    }

    public final long addAndGet(long step) { return atomicLongValue += step; }
    public final long getAndAdd(long step) { return getAndSet(atomicLongValue + step); }
    public final long incrementAndGet() { return addAndGet(1); }
    public final long decrementAndGet() { return addAndGet(-1); }
    public final long getAndIncrement() { return getAndAdd(1); }
    public final long getAndDecrement() { return getAndAdd(-1); }
    public int intValue() { return (int) atomicLongValue; }
    public long longValue() { return atomicLongValue; }
}
