// expect Internals.sortedKeys unproved
// expect Internals.randomAccess unproved
// expect Internals.abstractList unproved
// expect Internals.listIterator unproved
// expect Internals.endBeforeChange unproved
// expect Internals.unnoticedChange unproved
// expect Internals.queueCompares unproved
// expect Internals.copyMergesKeys unproved
// expect Internals.copyKeepsKeys verified
// expect Internals.noExtension unproved
// expect Internals.emptyList verified
// expect Internals.sharedIterator unproved
// expect Internals.changedWhileSorted unproved
// expect Internals.copyOfOtherType unproved|unsupported
// expect Internals.copyOfDoubles verified
// expect Internals.listOverNarrowArray unproved|unsupported
// expect Internals.listOverArguments verified

import java.util.*;

class Internals {
    static void sortedKeys() {
        assert !(new TreeMap<Integer, Integer>().keySet() instanceof SortedSet);
    }

    static void randomAccess() { assert !(List.of(1) instanceof RandomAccess); }
    static void abstractList() { assert !(Arrays.asList(1) instanceof AbstractList); }

    static void listIterator() {
        assert !(new LinkedList<Integer>().iterator() instanceof ListIterator);
    }

    static void endBeforeChange() {
        TreeSet<Integer> set = new TreeSet<>();
        Iterator<Integer> walk = set.iterator();
        set.add(1);
        try {
            walk.next();
        } catch (ConcurrentModificationException e) {
            set.clear();
        }
    }

    static void unnoticedChange() {
        ArrayDeque<Integer> deque = new ArrayDeque<>();
        deque.add(1);
        deque.add(2);
        Iterator<Integer> walk = deque.iterator();
        deque.add(3);
        try {
            walk.next();
            walk.remove();
            assert false;
        } catch (RuntimeException e) {
            deque.clear();
        }
    }

    static void queueCompares() {
        int[] calls = {0};
        PriorityQueue<Integer> queue = new PriorityQueue<>((a, b) -> calls[0] = 1);
        queue.add(1);
        queue.add(2);
        assert calls[0] == 0;
    }

    static void copyMergesKeys() {
        Comparator<Integer> order = (a, b) -> 1;
        Map<Integer, Integer> map = new TreeMap<>(order);
        map.put(1, 1);
        map.put(1, 1);
        assert new HashMap<>(map).size() == map.size();
    }

    static void copyKeepsKeys() {
        Map<Integer, Integer> map = new HashMap<>();
        map.put(1, 1);
        assert new HashMap<>(map).size() == 1;
    }

    static void noExtension() { assert Locale.US.getExtension('x') != null; }
    static void emptyList() { assert Collections.emptyList().isEmpty(); }

    static void copyOfOtherType() { System.arraycopy(new int[1], 0, new long[1], 0, 1); }
    static void copyOfDoubles() { System.arraycopy(new double[1], 0, new double[1], 0, 1); }

    static void listOverNarrowArray() { Arrays.<Object>asList(new String[] {"a"}).set(0, 1); }
    static void listOverArguments() { Arrays.<Object>asList("a", new int[] {1}).set(0, 1); }

    static void changedWhileSorted() {
        List<Integer> list = new ArrayList<>();
        list.add(2);
        list.add(1);
        list.sort((a, b) -> list.add(0) ? 0 : 1);
    }

    static void sharedIterator() {
        assert Collections.emptyList().iterator() != Collections.emptyList().iterator();
    }
}
