// expect LateHeirs.walksAnonymous unproved|unsupported
// expect LateHeirs.walksOtherKind verified
// expect LateHeirs.formatsAnonymous unproved|unsupported
// expect LateHeirs.formatsText verified
// expect LateHeirs.testsLocal unproved|unsupported

import java.util.*;

// Each class that matters is declared after the code that meets its instance.
class LateHeirs {
    static int calls;

    private static void walk(ArrayList<Integer> list) {
        for (Integer item : list) return;
    }

    private static void format(Object value) {
        String.format("%s", value);
    }

    private static boolean runs(Object value) {
        return value instanceof Runnable;
    }

    static void walksOtherKind() {
        Set<Integer> set = new HashSet<>();
        for (Integer item : set) assert false;
    }

    static void formatsText(String value) {
        calls = 0;
        String.format("%s", value);
        assert calls == 0;
    }

    static void walksAnonymous() {
        walk(new ArrayList<Integer>() {
            public Iterator<Integer> iterator() { return null; }
        });
    }

    static void formatsAnonymous() {
        calls = 0;
        format(new Formattable() {
            public void formatTo(Formatter formatter, int flags, int width, int precision) { calls++; }

            public String toString() { return ""; }
        });
        assert calls == 0;
    }

    static void testsLocal() {
        class Task implements com.example.Job {}
        assert !runs(new Task());
    }
}
