// expect ChangingKey.comparesWithItself unproved
// expect ChangingKey.finds unproved

import java.util.*;

class ChangingKey {
    static int next;

    static void comparesWithItself() {
        Comparator<String> order = Comparator.comparingInt(text -> next++);
        String text = "a";
        assert order.compare(text, text) == 0;
    }

    static void finds() {
        Set<String> set = new TreeSet<>(Comparator.comparingInt(text -> next++));
        String text = "a";
        set.add(text);
        assert set.contains(text);
    }
}
