// expect Factories.copies verified
// expect Factories.setOfTwo verified
// expect Factories.setOfAny violated exception
// expect Factories.mapOfOne verified
// expect Factories.putIntoFixed violated exception
// expect Factories.largest verified
// expect Factories.largestOfNone violated exception
// expect Factories.leastEntry verified
// expect Factories.entryOfEmpty violated null-dereference
// expect Factories.counted verified
// expect Factories.queueOf verified
// expect Factories.largestFirst violated assertion
// expect Factories.shuffled verified
// expect Factories.eachFails violated

import java.util.*;

class Factories {
    static void copies(int x) {
        List<Integer> values = new ArrayList<>(Collections.nCopies(2, x));
        List<Integer> copy = List.copyOf(values);
        values.clear();
        assert copy.size() == 2 && copy.get(1) == x;
    }

    static void setOfTwo() { assert Set.of(1, 2).contains(2); }
    static void setOfAny(int x) { Set.of(1, x); }
    static void mapOfOne(int x) { assert Map.of(x, 1).get(x) == 1; }
    static void putIntoFixed() { Map.of(0, 1).put(2, 3); }

    static void largest(int x, int y) { assert Collections.max(List.of(x, y)) == Math.max(x, y); }
    static void largestOfNone() { Collections.max(new ArrayList<Integer>()); }

    static void leastEntry(int x) {
        TreeMap<Integer, Integer> map = new TreeMap<>();
        map.put(x, 1);
        assert map.pollFirstEntry().getValue() == 1 && map.isEmpty();
    }

    static void entryOfEmpty() { new TreeMap<Integer, Integer>().lastEntry().getKey(); }

    static void counted(int x) {
        Map<Integer, Integer> counts = new HashMap<>();
        counts.compute(x, (key, count) -> count == null ? 1 : count + 1);
        assert counts.get(x) == 1;
    }

    static void queueOf(int x) { assert new PriorityQueue<>(List.of(x, 0)).peek() <= 0; }

    static void largestFirst(int x) {
        Queue<Integer> queue = new PriorityQueue<>(Collections.reverseOrder());
        queue.addAll(List.of(x, 0));
        assert queue.peek() <= 0;
    }

    static void shuffled(int x) {
        List<Integer> values = new ArrayList<>(List.of(x, x));
        Collections.shuffle(values);
        assert values.get(0) == x;
    }

    static void eachFails(int x) {
        int[] total = {0};
        List.of(x, 1).forEach(value -> total[0] += value);
        assert total[0] == 1;
    }
}
