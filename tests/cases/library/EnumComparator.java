// expect EnumComparator.finds unproved

import java.util.*;

class EnumComparator {
    enum Never implements Comparator<String> {
        EQUAL;

        public int compare(String first, String second) { return 1; }
    }

    static void finds() {
        Set<String> set = new TreeSet<>(Never.EQUAL);
        String key = "a";
        set.add(key);
        assert set.contains(key);
    }
}
