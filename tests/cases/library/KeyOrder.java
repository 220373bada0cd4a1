// expect KeyOrder.mixedSet unproved
// expect KeyOrder.rawSet unproved
// expect KeyOrder.mixedHeir unproved|unsupported
// expect KeyOrder.sortsPlainObjects unproved
// expect KeyOrder.sortsMixedArray unproved
// expect KeyOrder.looksForStranger unproved
// expect KeyOrder.looksInKeys unproved
// expect KeyOrder.reversesPlainObjects unproved
// expect KeyOrder.hashesStranger verified
// expect KeyOrder.sameKeys verified
// expect KeyOrder.byComparator verified
// expect KeyOrder.copiesUnlikeArrays unproved|unsupported

import java.util.*;

// Keys in their natural order must be comparable with each other, or the JDK throws.
class KeyOrder {
    static class Numbers extends TreeSet<Number> {}

    static void mixedSet() {
        Set<Object> keys = new TreeSet<>();
        keys.add("a");
        keys.add(1);
    }

    static void rawSet() {
        Set keys = new TreeSet();
        keys.add("a");
        keys.add(1);
    }

    static void mixedHeir() {
        Numbers keys = new Numbers();
        keys.add(1L);
        keys.add(1);
    }

    static void sortsPlainObjects() {
        List<Object> items = new ArrayList<>();
        items.add(new Object());
        items.add(new Object());
        items.sort(null);
    }

    static void sortsMixedArray() { Arrays.sort(new Object[] {"a", 1}); }

    static void looksForStranger() {
        Set<String> keys = new TreeSet<>();
        keys.add("a");
        keys.contains(1);
    }

    static void looksInKeys() {
        Map<String, String> map = new TreeMap<>();
        map.put("a", null);
        map.keySet().contains(1);
    }

    static void reversesPlainObjects() {
        Queue<int[]> pairs = new PriorityQueue<>(Collections.reverseOrder());
        pairs.add(new int[2]);
        pairs.add(new int[2]);
    }

    static void hashesStranger() {
        Set<String> keys = new HashSet<>();
        keys.add("a");
        keys.contains(1);
    }

    static void sameKeys() {
        Set<String> keys = new TreeSet<>();
        keys.add("a");
        keys.contains("b");
    }

    static void byComparator() {
        Queue<int[]> pairs = new PriorityQueue<>((x, y) -> 0);
        assert pairs.isEmpty();
    }

    static void copiesUnlikeArrays() {
        Object source = new int[1], target = new long[1];
        System.arraycopy(source, 0, target, 0, 1);
    }
}
