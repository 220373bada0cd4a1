// expect ComputesNull.overwrites violated assertion

import java.util.*;

class ComputesNull {
    static void overwrites() {
        Map<Integer, Integer> map = new TreeMap<>();
        map.put(1, null);
        map.computeIfAbsent(1, key -> map.put(1, 5));
        assert map.get(1) != null;
    }
}
