package java.util.concurrent;

public final class ThreadLocalRandom extends java.util.Random {
    public static abstract ThreadLocalRandom current() /*: ensures "result ~= null" */;

    public void $setSeed(long seed) { throw new UnsupportedOperationException(); }
}
