// expect LateHeirs.walksAnonymous unproved
// expect LateHeirs.walksQualified unproved|unsupported
// expect LateHeirs.walksOtherKind verified
// expect LateHeirs.formatsAnonymous unproved|unsupported
// expect LateHeirs.formatsText verified
// expect LateHeirs.printsAnonymously unproved|unsupported
// expect LateHeirs.testsLocal unproved|unsupported

import java.io.PrintStream;
import java.util.*;

// Each class that matters is declared after the code that meets its instance.
class LateHeirs {
    static int calls;

    private static void walk(ArrayList<Integer> list) {
        for (Integer item : list) return;
    }

    private static void drain(ArrayDeque<Integer> queue) {
        for (Integer item : queue) return;
    }

    private static void format(Object value) {
        String.format("%s", value);
    }

    private static boolean chains(PrintStream stream) {
        return stream.printf("text") == stream;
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
        calls = 0;
        walk(new ArrayList<Integer>() {
            public Iterator<Integer> iterator() {
                calls++;
                return new HashSet<Integer>().iterator();
            }
        });
        assert calls == 0;
    }

    static void walksQualified() {
        drain(new java.util.ArrayDeque<Integer>() {
            public Iterator<Integer> iterator() { return null; }
        });
    }

    static Set<Integer> onlyInitialised() {
        return new HashSet<Integer>() {{ calls++; }};
    }

    static void formatsAnonymous() {
        calls = 0;
        format(new Formattable() {
            public void formatTo(Formatter formatter, int flags, int width, int precision) { calls++; }

            public String toString() { return ""; }
        });
        assert calls == 0;
    }

    static void printsAnonymously() {
        assert chains(new PrintStream(System.out) {
            public PrintStream printf(String format, Object... values) { return null; }
        });
    }

    static void testsLocal() {
        class Task implements com.example.Job {}
        assert !runs(new Task());
    }
}
