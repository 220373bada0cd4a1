// expect InheritedText.textOfHeir unproved

import java.util.*;

class InheritedText {
    static class Counting extends AbstractList<Integer> {
        int reads;

        public Integer get(int index) { return reads = 1; }
        public int size() { return 1; }
    }

    static void textOfHeir() {
        Counting list = new Counting();
        String text = "" + list;
        assert list.reads == 0;
    }
}
