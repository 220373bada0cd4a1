// expect DollarNames.callsOuter verified
// expect DollarNames.callsOwn verified
// expect DollarNames.keepsEquals violated assertion
// expect DollarNames.callsLambda verified

// The library's models have members of these names, which a program does not see.
class DollarNames {
    static int $touch() { return 5; }

    static class Nested {
        int ask() { return $touch(); }
    }

    static class Own {
        int $touch() { return 6; }
        boolean $isSame(Object other) { return true; }
    }

    interface Source {
        int $next();
    }

    static void callsOuter() { assert new Nested().ask() == 5; }
    static void callsOwn() { assert new Own().$touch() == 6; }
    static void keepsEquals() { assert new Own().equals(new Own()); }

    static void callsLambda() {
        Source source = () -> 7;
        assert source.$next() == 7;
    }
}
