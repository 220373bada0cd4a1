// expect KeyFromUnseen.changes unproved

import java.util.*;

class KeyFromUnseen {
    static void changes(HashSet<Object> set) {
        List<Integer> list = new ArrayList<>();
        Object key = new java.lang.ref.WeakReference<Object>(list).get();
        boolean wasThere = set != null && set.contains(key);
        list.add(1);
        assert !wasThere || set.contains(key);
    }
}
