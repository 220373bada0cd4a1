// expect KeyFromList.find unproved

import java.util.*;

class KeyFromList {
    static void find() {
        List<Object> keys = new ArrayList<>();
        List<Integer> list = new ArrayList<>();
        keys.add(list);
        Set<Object> set = new HashSet<>();
        set.add(keys.get(0));
        list.add(1);
        assert set.contains(keys.get(0));
    }
}
