// expect ChangingKey.comparesWithItself unproved

import java.util.Comparator;

class ChangingKey {
    static int next;

    static void comparesWithItself() {
        Comparator<String> order = Comparator.comparingInt(text -> next++);
        String text = "a";
        assert order.compare(text, text) == 0;
    }
}
