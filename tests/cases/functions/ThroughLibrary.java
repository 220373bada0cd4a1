// expect ThroughLibrary.checksNull violated exception|precondition|assertion
// expect ThroughLibrary.checksObject verified
// expect ThroughLibrary.countsComparisons unproved
// expect ThroughLibrary.anyIndex violated postcondition
// expect Clauses.dividesByAny violated postcondition
// expect Clauses.dividesByPositive verified
// expect Clauses.comparesWithNull unproved
// expect Clauses.comparesByDifference unproved
// A method means less than its code does if the library throws in it, or calls the program back.
import java.util.Comparator;
import java.util.Objects;

class ThroughLibrary {
    static int comparisons;
    static int index;
    //: static specvar fits :: bool; vardefs "fits == (checked index = index)";

    private static int checked(int i) { return Objects.checkIndex(i, 3); }

    private static boolean present(Object o, int times) {
        for (int i = 0; i < times; i++) Objects.requireNonNull(o);
        return true;
    }

    private static boolean compares(Comparator<String> order, int times) {
        for (int i = 0; i < times; i++) order.compare("a", "b");
        return true;
    }

    static void checksNull() { assert present(null, 1); }

    static void checksObject() { assert present(new Object(), 1); }

    static void countsComparisons() {
        Comparator<String> order = Comparator.comparingInt(s -> comparisons++);
        int before = comparisons;
        assert compares(order, 1);
        assert comparisons == before;
    }

    static void anyIndex() /*: ensures "fits" */ {}
}

class Clauses {
    static class Rank implements Comparable<Rank> {
        int value;

        /*@ code_java_math pure @*/
        public int compareTo(Rank other) { return value - other.value; }
    }

    //@ ensures Math.floorDiv(1, n) == Math.floorDiv(1, n);
    static void dividesByAny(int n) {}

    //@ requires n > 0;
    //@ ensures Math.floorDiv(1, n) >= 0;
    static void dividesByPositive(int n) {}

    //@ ensures a.compareTo(b) == a.compareTo(b);
    static <T> void comparesWithNull(Comparable<T> a, /*@ nullable @*/ T b) {}

    //@ requires a.value > b.value;
    //@ ensures ((Comparable<Rank>) a).compareTo(b) > 0;
    static void comparesByDifference(Rank a, Rank b) {}
}
