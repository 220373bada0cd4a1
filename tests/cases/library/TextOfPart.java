// expect TextOfPart.counts unproved

import java.util.*;

class TextOfPart {
    static int calls;

    static class Empty extends AbstractList<Integer> {
        public int size() { return (calls = 1) - 1; }
        public Integer get(int index) { return 1; }
    }

    static void counts() {
        ArrayList<Object> list = new ArrayList<>();
        list.add(new Empty());
        calls = 0;
        list.toString();
        assert calls == 0;
    }
}
