// expect Unsettled.resultNarrows unproved|unsupported
// expect Unsettled.assignmentNarrows unproved|unsupported
// expect Unsettled.boundNarrows unproved|unsupported
// expect Unsettled.varargsOfEitherInterface unproved
// expect Unsettled.genericFieldIsNotNarrowed unproved|unsupported
// expect Unsettled.thrownIsUnchecked unproved|unsupported
// expect Unsettled.thrownByLambda unproved|unsupported
// expect Unsettled.resultSettlesItsType verified
// expect Unsettled.capturesAnew unproved|unsupported
// expect Unsettled.interfaceOfEnumStarts unproved|unsupported
// expect Lowest.reachesBridge unproved|unsupported

import java.util.EnumSet;

interface Step<T, R> {
    R take(T value);
}

interface Reading<R> {
    R read(String text);
}

interface Widening<T, R> {
    R widen(T value);
}

interface First {}

interface Second {}

class One implements Second, First {}

class Other implements Second, First {}

class OnlySecond implements Second {}

class Cell<T> {
    T value;
}

interface Attempt<X extends Exception> {
    void run() throws X;
}

class Upper<T> {
    int rank(T value) { return 1; }
}

class Middle<T extends Number> extends Upper<T> {
    int rank(T value) { return 2; }
}

class Lower extends Middle {}

class Lowest extends Lower {
    void reachesBridge() {
        assert super.rank((Object) null) == 1;
    }
}

interface Announcing {
    int FIRST = Unsettled.count = 5;

    default void announce() {}
}

enum Single implements Announcing { ONLY }

class Unsettled {
    static int count;
    static Object seen;

    private static <T> T twice(T start, Step<T, T> step) { return step.take(start); }

    private static <R> R ofText(Reading<R> reading) { return reading.read(""); }

    private static boolean isInteger(Object value) { return value instanceof Integer; }

    static void resultNarrows() {
        assert isInteger(twice((byte) 2, x -> 1));
    }

    static void assignmentNarrows() {
        isInteger(twice('c', x -> { seen = x = 65; return x; }));
        assert seen instanceof Integer;
    }

    private static <R, T extends R> Object widened(T start, Widening<T, R> widening) {
        return widening.widen(start);
    }

    static void boundNarrows() {
        assert isInteger(widened((byte) 2, x -> 1));
    }

    private static <T> void replaceFirst(T... values) {
        Object[] slots = values;
        slots[0] = new OnlySecond();
    }

    static void varargsOfEitherInterface() {
        replaceFirst(new One(), new Other());
    }

    static void genericFieldIsNotNarrowed() {
        Cell<Byte> cell = new Cell<>();
        cell.value = 1;
        Object value = cell.value;
        assert value instanceof Byte;
    }

    private static <X extends Exception> X failure() throws X { return null; }

    private static <X extends Exception> X failureOf(Attempt<X> attempt) { return null; }

    private static int kind(Exception any) { return 0; }

    private static int kind(RuntimeException unchecked) { return 1; }

    private static int kind(InterruptedException interruption) { return 2; }

    static void thrownIsUnchecked() {
        var failure = failure();
        assert kind(failure) == 0;
    }

    static void thrownByLambda() {
        var failure = failureOf(() -> Thread.sleep(1));
        assert kind(failure) == 0;
    }

    static void resultSettlesItsType() {
        assert isInteger(ofText(text -> 1));
    }

    private static Object nested(int x, Object earlier) {
        class Local {
            class Member extends Local {
                int get() { return x; }
            }
        }
        return earlier == null ? new Local() : ((Local) earlier).new Member().get();
    }

    static void capturesAnew() {
        assert (Integer) nested(2, nested(1, null)) == 1;
    }

    static void interfaceOfEnumStarts() {
        count = 0;
        EnumSet.noneOf(Single.class);
        assert count == 0;
    }
}
