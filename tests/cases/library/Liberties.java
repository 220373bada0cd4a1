// expect Liberties.signOnly unproved
// expect Liberties.orderIsNotEquality violated assertion
// expect Liberties.negativeHash violated array-bounds
// expect Liberties.hashOrder unproved
// expect Liberties.mayBeReadOnly violated exception
// expect Liberties.mayBeOneList violated assertion
// expect Liberties.throughKeys violated assertion
// expect Liberties.throughSubList unproved|unsupported
// expect Liberties.throughArray unproved|unsupported
// expect Liberties.changedUnseen unproved
// expect Liberties.arrayChangedUnseen unproved
// expect Liberties.ownEquals unproved
// expect Liberties.formatAsksForText unproved
// expect Liberties.largeBoxes unproved
// expect Liberties.caught verified
// expect Liberties.caughtWrongly violated exception
// expect Liberties.inSpecification verified

import java.util.*;

/** What the JDK may do, and a careless model would deny. */
class Liberties {
    static int asked;

    static class Never {
        public boolean equals(Object other) { return false; }
        public String toString() { asked++; return ""; }
    }

    static <K extends Comparable<K>> void signOnly(K a, K b) /*: requires "a ~= null & b ~= null" */ {
        assert a.compareTo(b) <= 1;
    }

    static <K extends Comparable<K>> void orderIsNotEquality(K a, K b)
    /*: requires "a ~= null & b ~= null" */
    {
        assert a.compareTo(b) != 0 || a.equals(b);
    }

    static int negativeHash(Comparable<?> key, int[] table)
    /*: requires "key ~= null & table ~= null & table..length > 0" */
    {
        return table[key.hashCode() % table.length];
    }

    static void hashOrder() {
        Set<Integer> set = new HashSet<>();
        set.add(2);
        set.add(1);
        assert set.iterator().next() == 2;
    }

    static void mayBeReadOnly(List<String> list) /*: requires "list ~= null" */ {
        list.add("a");
    }

    static void mayBeOneList(ArrayList<String> a, ArrayList<String> b)
    /*: requires "a ~= null & b ~= null" */
    {
        int size = b.size();
        a.add("a");
        assert b.size() == size;
    }

    static void throughKeys() {
        Map<Integer, Integer> map = new HashMap<>();
        map.put(1, 2);
        map.keySet().remove(1);
        assert map.size() == 1;
    }

    static void throughSubList() {
        List<Integer> list = new ArrayList<>(List.of(1, 2));
        List<Integer> part = list.subList(0, 1);
        int size = list.size();
        part.clear();
        assert list.size() == size;
    }

    static void throughArray() {
        String[] array = {"a"};
        Arrays.asList(array).set(0, null);
        assert array[0] != null;
    }

    static void changedUnseen() {
        List<Integer> list = new ArrayList<>();
        Collections.addAll(list, 1, 2);
        assert list.isEmpty();
    }

    static void arrayChangedUnseen() {
        byte[] bytes = new byte[8];
        new Random().nextBytes(bytes);
        assert bytes[0] == 0;
    }

    static void ownEquals() {
        List<Object> list = new ArrayList<>();
        Never never = new Never();
        list.add(never);
        assert list.contains(never);
    }

    static void formatAsksForText() {
        asked = 0;
        System.out.printf("%s%n", new Never());
        assert asked == 0;
    }

    static void largeBoxes() {
        assert Integer.valueOf(1000) == Integer.valueOf(1000);
    }

    static int caught(int[] array, int count) /*: ensures "result = -1 | result = count" */ {
        try {
            return Arrays.copyOf(array, count).length;
        } catch (NullPointerException | NegativeArraySizeException e) {
            return -1;
        }
    }

    static int caughtWrongly(int x, int y) {
        try {
            return Math.floorDiv(x, y);
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }

    //@ requires map != null && key != null && map.containsKey(key) && map.get(key) != null;
    static int inSpecification(Map<String, Integer> map, String key) {
        return map.get(key);
    }
}
