// expect AskedParts.hashOfEntry unproved
// expect AskedParts.hashOfCompiledList unproved
// expect Divider.looksWhileBroken unproved
// expect AskedParts.fixedSetOfNumbers verified

import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;

class AskedParts {
    static class Key {
        int value;

        public int hashCode() { return value; }
    }

    public static class Divider {
        private int divisor = 1;
        //@ private invariant divisor == 1;

        public int hashCode() { return 1 / divisor; }

        public void looksWhileBroken() {
            Set<Object> set = Set.of(1, 2, 3);
            divisor = 0;
            set.contains(this);
            divisor = 1;
        }
    }

    static void hashOfEntry() {
        Key key = new Key();
        Object entry = new AbstractMap.SimpleEntry<>(key, 1);
        int hash = entry.hashCode();
        key.value++;
        assert entry.hashCode() == hash;
    }

    static void hashOfCompiledList() {
        Key key = new Key();
        CopyOnWriteArrayList<Key> list = new CopyOnWriteArrayList<>();
        list.add(key);
        int hash = list.hashCode();
        key.value++;
        assert list.hashCode() == hash;
    }

    static void fixedSetOfNumbers() { assert Set.of(1, 2).contains(2); }
}
