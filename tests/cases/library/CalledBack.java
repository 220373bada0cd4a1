// expect CalledBack.textOfList unproved
// expect CalledBack.textOfRecord unproved
// expect CalledBack.copyIntoHeir unproved|unsupported
// expect CalledBack.formatsItself unproved|unsupported
import java.util.*;

class CalledBack {
    static int count;
    static int other;

    static class Loud { public String toString() { count++; return ""; } }
    record Holder(Object part) {}
    static class Counting extends HashSet<Object> {
        Counting(Collection<Object> first) { super(first); }
        public boolean add(Object item) { count++; return true; }
    }
    static class Shaped implements Formattable {
        public void formatTo(Formatter out, int flags, int width, int precision) { other++; }
    }

    static void textOfList() {
        List<Object> list = new ArrayList<>();
        list.add(new Loud());
        count = 0;
        list.toString();
        assert count == 0;
    }

    static void textOfRecord() {
        count = 0;
        new Holder(new Loud()).toString();
        assert count == 0;
    }

    static void copyIntoHeir() {
        List<Object> list = new ArrayList<>();
        list.add("");
        count = 0;
        new Counting(list);
        assert count == 0;
    }

    static void formatsItself() {
        Object shaped = new Shaped();
        other = 0;
        String.format("%s", shaped);
        assert other == 0;
    }
}
