// expect Closures.capturesValuesAndThis verified
// expect Closures.nested verified
// expect Closures.receiverIsBoundOnce verified
// expect Closures.unboundAndConstructors verified
// expect Closures.nullReceiverThrowsAtOnce verified
// expect Closures.returnLeavesOnlyTheLambda verified
// expect Closures.localClassPassesCapturesOn verified
// expect Closures.capturedBeforeTheSuperclassRuns verified
// expect Closures.inheritedFieldHidesTheLocal verified

import java.util.function.*;

/** Lambdas, method references and local classes. Each public method's assertion holds on a JVM. */
class Closures {
    private int base = 10;

    private static class Counter {
        int count;
        Counter(int count) { this.count = count; }
        int next() { return ++count; }
        int plus(int x) { return count + x; }
    }

    private abstract static class Early {
        final int seen;
        Early() { seen = peek(); }
        abstract int peek();
    }

    private IntUnaryOperator shifted(int step) { return v -> v + step + this.base; }

    public static void capturesValuesAndThis() {
        Closures owner = new Closures();
        IntUnaryOperator first = owner.shifted(1);
        IntUnaryOperator second = owner.shifted(2);
        owner.base = 20;
        assert first.applyAsInt(100) == 121 && second.applyAsInt(100) == 122;
    }

    public static void nested() {
        int outer = 3;
        IntFunction<IntSupplier> curried = x -> () -> 10 * x + outer;
        IntSupplier inner = curried.apply(4);
        assert inner.getAsInt() == 43;
    }

    public static void receiverIsBoundOnce() {
        Counter counter = new Counter(0);
        Counter original = counter;
        IntSupplier next = counter::next;
        counter = new Counter(50);
        next.getAsInt();
        assert original.count == 1 && counter.count == 50;
    }

    public static void unboundAndConstructors() {
        IntFunction<Counter> maker = Counter::new;
        ToIntBiFunction<Counter, Integer> plus = Counter::plus;
        IntFunction<int[]> array = int[]::new;
        assert plus.applyAsInt(maker.apply(5), 2) == 7 && array.apply(3).length == 3;
    }

    public static void nullReceiverThrowsAtOnce() {
        Counter none = null;
        boolean threw = false;
        try {
            IntSupplier never = none::next;
        } catch (NullPointerException expected) {
            threw = true;
        }
        assert threw;
    }

    public static void returnLeavesOnlyTheLambda() {
        IntPredicate negative = x -> {
            if (x < 0) {
                return true;
            }
            return false;
        };
        int count = negative.test(-1) ? 1 : 0;
        count += negative.test(1) ? 10 : 20;
        assert count == 21;
    }

    public static void localClassPassesCapturesOn() {
        int scale = 7;
        final char letter = 'a';
        class Scaled {
            int of(int x) { return x * scale + (x > 0 ? letter : 0); }
        }
        class Twice extends Scaled {
            int again() { return new Scaled().of(0) + of(1); }
        }
        assert new Twice().again() == 104;
    }

    public static void capturedBeforeTheSuperclassRuns() {
        int value = 5;
        var early = new Early() {
            int peek() { return 5; }
            int later() { return value; }
        };
        assert early.later() == 5;
    }

    public static void inheritedFieldHidesTheLocal() {
        int count = 1;
        var counter = new Counter(2) {
            int read() { return count; }
        };
        assert counter.read() == 2;
    }
}
