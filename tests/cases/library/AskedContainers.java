// expect AskedContainers.treeCompares unproved
// expect AskedContainers.entryAsks unproved

import java.util.*;

class AskedContainers {
    static int calls;

    static class Pair implements Map.Entry<Integer, Integer> {
        public Integer getKey() { return calls = 1; }
        public Integer getValue() { return 1; }
        public Integer setValue(Integer value) { return value; }
    }

    static void treeCompares() {
        Set<Integer> tree = new TreeSet<>((a, b) -> (calls = 1) - 1);
        tree.add(1);
        Set<Integer> other = Set.of(1);
        calls = 0;
        tree.equals(other);
        assert calls == 0;
    }

    static void entryAsks() {
        Pair pair = new Pair();
        calls = 0;
        Map.entry(1, 1).equals(pair);
        assert calls == 0;
    }
}
