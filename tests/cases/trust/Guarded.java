// expect Guarded.guardIsAskedOnce verified
// expect Guarded.guardIsNotAskedAgain violated assertion
// expect Guarded.unnamedLocals verified
// expect Guarded.nullMatchesWildcard unproved|unsupported
// expect Guarded.nullMissesBound unproved|unsupported

class Guarded {
    interface Left {}

    interface Right {}

    static class Both implements Left, Right {}

    record Holder<T extends Left>(T value) {}

    static int asked;

    private static boolean atSecondAsking() { return asked++ > 0; }

    private static boolean matches(Object any) {
        asked = 0;
        return switch (any) {
            case Left _, Right _ when atSecondAsking() -> true;
            default -> false;
        };
    }

    static void guardIsAskedOnce() {
        assert !matches(new Both()) && asked == 1;
    }

    static void guardIsNotAskedAgain() {
        assert matches(new Both());
    }

    static void unnamedLocals() {
        asked = 0;
        boolean _ = atSecondAsking();
        boolean _ = atSecondAsking();
        assert asked == 2;
    }

    // For javac the component is first a Left.
    static void nullMatchesWildcard() {
        Holder<? extends Right> holder = new Holder<Both>(null);
        assert holder instanceof Holder(Right value);
    }

    static void nullMissesBound() {
        Holder<? extends Right> holder = new Holder<Both>(null);
        assert !(holder instanceof Holder(Left value));
    }
}
