// expect CompareToNull.anyKey violated null-dereference
// expect CompareToNull.date unproved
// expect CompareToNull.twoKeys verified

import java.util.*;

class CompareToNull {
    static <K extends Comparable<K>> void anyKey(K key, K other) {
        if (key != null)
            key.compareTo(other);
    }

    static void date() { new Date().compareTo(null); }

    static <K extends Comparable<K>> void twoKeys(K key, K other) {
        if (key != null && other != null)
            key.compareTo(other);
    }
}
