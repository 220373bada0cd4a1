// expect CountingComparator.adds unproved

import java.util.*;

// A tree runs the function from which the JDK has made its comparator.
class CountingComparator {
    static int calls;

    static void adds() {
        TreeSet<Integer> keys = new TreeSet<>(Comparator.comparingInt(key -> calls = 1));
        keys.add(1);
        calls = 0;
        keys.add(2);
        assert calls == 0;
    }
}
