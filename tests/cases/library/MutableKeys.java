// expect MutableKeys.listInSet unproved
// expect MutableKeys.dateInSet unproved
// expect MutableKeys.wrappedInSet unproved
// expect MutableKeys.hashOfOptional unproved
// expect MutableKeys.hashOfView unproved
// expect MutableKeys.orderOfBuilders unproved
// expect MutableKeys.listAsValue verified

import java.util.*;

class MutableKeys {
    static void listInSet() {
        Set<List<Integer>> set = new HashSet<>();
        List<Integer> key = new ArrayList<>();
        set.add(key);
        key.add(1);
        assert set.contains(key);
    }

    static void dateInSet() {
        Set<Date> set = new HashSet<>();
        Date key = new Date(0);
        set.add(key);
        key.setTime(5);
        assert set.contains(key);
    }

    static void wrappedInSet() {
        Set<Object> set = new HashSet<>();
        List<Integer> list = new ArrayList<>();
        Object key = Optional.of(list);
        set.add(key);
        list.add(1);
        assert set.contains(key);
    }

    static void hashOfOptional() {
        List<Integer> list = new ArrayList<>();
        Optional<List<Integer>> wrapped = Optional.of(list);
        int hash = wrapped.hashCode();
        list.add(1);
        assert hash == wrapped.hashCode();
    }

    static void hashOfView() {
        Map<Integer, Integer> map = new HashMap<>();
        Object keys = map.keySet();
        int hash = keys.hashCode();
        map.put(1, 1);
        assert hash == keys.hashCode();
    }

    static void orderOfBuilders() {
        StringBuilder first = new StringBuilder();
        StringBuilder second = new StringBuilder();
        Comparable<StringBuilder> key = first;
        boolean wasLevel = key.compareTo(second) == 0;
        first.append('x');
        assert wasLevel == (key.compareTo(second) == 0);
    }

    static void listAsValue(int key) {
        Map<Integer, List<Integer>> map = new HashMap<>();
        List<Integer> list = new ArrayList<>();
        map.put(key, list);
        list.add(1);
        assert map.containsKey(key);
    }
}
