// expect InCheckers.takesNull unproved
// expect InCheckers.indexTooLarge unproved
// expect InCheckers.dividesByZero unproved
// expect InCheckers.divides verified
// expect InCheckers.innerListChanges unproved
// expect InCheckers.builderChanges unproved

import java.util.*;

// A method with a loop that an assert calls is taken as a function.
class InCheckers {
    static int rounds;

    static int count() {
        int count = 0;
        for (int i = 0; i < rounds; i++)
            count++;
        return count;
    }

    static boolean isThere(Object x) { return count() >= 0 && Objects.requireNonNull(x) == x; }
    static boolean isIndex(int i) { return count() >= 0 && Objects.checkIndex(i, 2) == i; }
    static int rest(int y) { return count() + Math.floorMod(1, y); }
    static int hash(Object x) { return count() + x.hashCode(); }
    static <K extends Comparable<K>> int order(K x, K y) { return count() + x.compareTo(y); }

    static void takesNull() { assert isThere(null) || true; }
    static void indexTooLarge() { assert isIndex(5) || true; }
    static void dividesByZero() { assert rest(0) == 0 || true; }
    static void divides() { assert rest(2) == 0 || true; }

    static void innerListChanges() {
        List<Integer> inner = new ArrayList<>();
        List<List<Integer>> outer = List.of(inner);
        int before = hash(outer);
        inner.add(1);
        assert hash(outer) == before;
    }

    static void builderChanges() {
        StringBuilder first = new StringBuilder();
        StringBuilder second = new StringBuilder();
        int before = order(first, second);
        first.append('x');
        assert order(first, second) == before;
    }
}
