// expect EntryAsKey.changes unproved

import java.util.*;

class EntryAsKey {
    static <T> T same(T value) { return value; }

    static void changes() {
        Map<Integer, Integer> part = new HashMap<>();
        Object entry = same(new AbstractMap.SimpleEntry<>(1, part));
        int hash = entry.hashCode();
        part.put(1, 2);
        assert entry.hashCode() == hash;
    }
}
