// expect NullKeys.sortsNull violated assertion
// expect NullKeys.emptyTree violated assertion
// expect NullKeys.firstKey unproved

import java.util.*;

// A null fails where a comparator meets it, and only there.
class NullKeys {
    static void sortsNull() {
        List<String> list = new ArrayList<>();
        list.add(null);
        list.add(null);
        list.sort((a, b) -> 0);
        assert false;
    }

    static void emptyTree() {
        assert new TreeSet<String>(Comparator.reverseOrder()).contains(null);
    }

    static void firstKey() { new TreeSet<String>((a, b) -> a.length()).add(null); }
}
