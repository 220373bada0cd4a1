// expect RawEnclosing.erasureOverrides violated assertion
// expect RawEnclosing.argumentsOverload unproved|unsupported
// expect RawEnclosing.nestedOverloads unproved|unsupported
// expect RawEnclosing.sameOverrides violated assertion
// expect RawEnclosing.rawOverrides violated assertion
package raw;

import raw.Outer.Inner;

class Outer<T> {
    class Inner {}
}

class Box<T> {}

class Taker<T> {
    int take(T value) { return 1; }
}

class Other<T> {
    int take(T value) { return 1; }
}

class Third<T> {
    int take(T value) { return 1; }
}

class RawEnclosing {
    static class Erasing extends Taker<Outer<String>.Inner> {
        int take(Outer.Inner value) { return 2; }
    }

    static class Narrowing extends Other<Inner> {
        int take(Outer<String>.Inner value) { return 2; }
    }

    static class Nesting extends Third<Box<Outer<String>.Inner>> {
        int take(Box<Inner> value) { return 2; }
    }

    static class Same extends Taker<Outer<String>.Inner> {
        int take(Outer<String>.Inner value) { return 2; }
    }

    static class Raw extends Taker<Box<Inner>> {
        int take(Box<Outer.Inner> value) { return 2; }
    }

    static void erasureOverrides() { assert ((Taker<?>) new Erasing()).take(null) == 1; }
    static void argumentsOverload() { assert ((Other<?>) new Narrowing()).take(null) == 2; }
    static void nestedOverloads() { assert ((Third<?>) new Nesting()).take(null) == 2; }
    static void sameOverrides() { assert ((Taker<?>) new Same()).take(null) == 1; }
    static void rawOverrides() { assert ((Taker<?>) new Raw()).take(null) == 1; }
}
