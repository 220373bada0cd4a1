// expect Calculator.neverSubtractsThree violated assertion
// expect Calculator.addsNothing violated assertion
// expect Calculator.everyWeightIsOne violated assertion

enum Operation {
    ADD { int apply(int a, int b) { return a + b; } },
    NEGATE,
    SUBTRACT { int apply(int a, int b) { return a - b; } };

    int apply(int a, int b) { return -a; }
}

enum Parcel {
    LIGHT { int weight() { return 1; } },
    EMPTY { int weight() { return 0; } };

    abstract int weight();
}

/** Counterexamples whose states hold enum constants that have bodies. */
class Calculator {
    public static void neverSubtractsThree(Operation operation, int x) {
        assert operation != Operation.SUBTRACT || x != 3;
    }

    public static void addsNothing(int x) {
        assert Operation.ADD.apply(x, 1) == x;
    }

    public static void everyWeightIsOne(Parcel parcel) /*: requires "parcel ~= null" */ {
        assert parcel.weight() == 1;
    }
}
