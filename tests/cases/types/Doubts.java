// expect Doubts.laterLambdaFixesType unproved|unsupported
// expect Doubts.diamondOverridesOneOverload unproved|unsupported
// expect Doubts.accessorSharedByCases unproved|unsupported
// expect Doubts.lambdaInitialisesInterface unproved|unsupported
// expect Doubts.missingSuperclassOverridesDefault unproved|unsupported
// expect Doubts.declaredBesideMissingSuperclass verified
// expect Doubts.missingNamesakes unproved|unsupported
// expect Doubts.privateFieldOfBound unproved|unsupported
// expect Doubts.constructorCallsBack unproved
// expect Early.Early unproved|unsupported
class Doubts {
    interface Measure<T> { int of(T value); }
    interface Sink<T> { void take(T value); }
    interface Noisy { int FIRST = ++count; default void idle() {} void run(); }
    interface Sized { default int size() { return 1; } }
    static class Heir extends lib.Unseen implements Sized {}
    static final class Own extends lib.Unseen implements Sized { public int size() { return 2; } }
    static class Pair<T> { int f(T value) { return 1; } int f(Integer value) { return 2; } }
    record Counter(int next) { public int next() { return ++count; } }
    enum Early { ONLY; Early() { assert values().length == 1; } }

    interface Marked { int mark = 1; }
    static class Secretive { private int mark; }
    static class Dice extends java.util.Random { public void setSeed(long seed) { count++; } }

    static int count;

    static int build(lib.Car.Builder builder) { return 1; }
    static int build(Object any) { return 2; }

    static int pick(Object value) { return 1; }
    static int pick(String value) { return 2; }
    static <T> int measure(Measure<T> first, Sink<T> second) { return first.of(null); }
    static int onText(Pair<String> pair) { return pair.f(""); }

    static void laterLambdaFixesType() {
        assert measure(x -> pick(x), (String s) -> {}) == 1;
    }

    static void diamondOverridesOneOverload() {
        assert onText(new Pair<>() { int f(Integer value) { return 3; } }) == 3;
    }

    static void accessorSharedByCases() {
        count = 0;
        Object counter = new Counter(0);
        switch (counter) {
            case Counter(int n) when n > 5 -> {}
            case Counter(int n) -> { assert n == 2; }
            default -> {}
        }
    }

    static void lambdaInitialisesInterface() {
        count = 0;
        Noisy noisy = () -> {};
        assert count == 0;
    }

    static void missingSuperclassOverridesDefault(Heir heir) {
        assert heir == null || heir.size() == 1;
    }

    static void missingNamesakes(lib.House.Builder builder) {
        assert build(builder) == 1;
    }

    static <T extends Secretive & Marked> void privateFieldOfBound(T both) {
        assert both == null || both.mark == ((Secretive) both).mark;
    }

    static void constructorCallsBack() {
        count = 0;
        new Dice();
        assert count == 0;
    }

    static void declaredBesideMissingSuperclass(Own own) {
        assert own == null || own.size() == 2;
    }
}
