// expect RecordAsKey.changes unproved
// expect RecordAsKey.keepsOthers verified

import java.util.*;

class RecordAsKey {
    static class Key {
        int value;

        public int hashCode() { return value; }
    }

    record Holder(Key key) {}

    static void changes() {
        Key key = new Key();
        Holder holder = new Holder(key);
        int hash = Objects.hashCode(holder);
        key.value++;
        assert Objects.hashCode(holder) == hash;
    }

    static void keepsOthers() {
        Key key = new Key();
        Set<Object> set = new HashSet<>();
        set.add(new Holder(key));
        assert set.size() == 1 && key.value == 0;
    }
}
