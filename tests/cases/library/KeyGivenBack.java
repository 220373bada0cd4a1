// expect KeyGivenBack.changes unproved

import java.util.*;

class KeyGivenBack {
    static <K> boolean has(Set<K> set, K key) { return set.contains(key); }

    static void changes(HashSet<Object> set) {
        List<Integer> list = new ArrayList<>();
        List<List<Integer>> lists = new ArrayList<>();
        lists.add(list);
        boolean wasThere = set != null && has(set, lists.get(0));
        list.add(1);
        assert !wasThere || has(set, lists.get(0));
    }
}
