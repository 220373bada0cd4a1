// expect Missing.storesStranger unproved
// expect Missing.putsBack verified
// expect Missing.fillsItsOwn verified
// expect Missing.formatsItself unproved|unsupported
// expect Missing.loopMayBeEndless unproved|unsupported

import com.example.Part;
import com.example.Printable;
import com.example.Settings;
import java.util.Formatter;

class Missing {
    static final boolean FOR_EVER = Settings.FOR_EVER;
    static int calls;
    static Integer size;

    static void storesStranger() {
        Object[] parts = new Part[1];
        parts[0] = "text";
    }

    private static void exchange(Object[] items) {
        Object first = items[0];
        items[0] = items[1];
        items[1] = first;
    }

    static void putsBack() {
        exchange(new Part[2]);
    }

    static void fillsItsOwn(Part part) {
        Part[] parts = new Part[2];
        parts[0] = part;
        java.util.Arrays.fill(parts, part);
    }

    // Printable may extend Formattable.
    static final class Label implements Printable {
        public void formatTo(Formatter formatter, int flags, int width, int precision) { calls++; }

        public String toString() { return ""; }
    }

    static void formatsItself() {
        Label label = new Label();
        calls = 0;
        String.format("%s", label);
        assert calls == 0;
    }

    // If the test is a constant, the last `size` is the pattern's.
    static void loopMayBeEndless() {
        Object any = 1;
        size = null;
        if (!(any instanceof Integer size)) {
            while (FOR_EVER) {}
        }
        assert size == null;
    }
}
