// expect WiderTypes.addsWhileEach unproved
// expect WiderTypes.putsWhileEach unproved
// expect WiderTypes.failsWhileEach unproved
// expect WiderTypes.readsWhileEach verified
// expect WiderTypes.iterableAsKey unproved

import java.util.*;

// The variable's type has no model, and the object's class has one.
class WiderTypes {
    static void addsWhileEach() {
        NavigableSet<Integer> set = new TreeSet<>();
        set.add(1);
        set.forEach(key -> set.add(2));
    }

    static void putsWhileEach() {
        NavigableMap<Integer, Integer> map = new TreeMap<>();
        map.put(1, 1);
        map.forEach((key, value) -> map.put(2, 2));
    }

    static void failsWhileEach() {
        NavigableSet<Integer> set = new TreeSet<>();
        set.add(1);
        set.forEach(key -> { throw new IllegalStateException(); });
    }

    static void readsWhileEach() {
        NavigableSet<Integer> set = new TreeSet<>();
        set.add(1);
        set.forEach(key -> set.size());
    }

    static void iterableAsKey() {
        List<Integer> list = new ArrayList<>();
        Iterable<Integer> key = list;
        Iterable<Integer> other = new ArrayList<>();
        Set<Iterable<Integer>> set = new HashSet<>();
        set.add(other);
        boolean wasThere = set.contains(key);
        list.add(1);
        assert set.contains(key) == wasThere;
    }
}
