// expect Members.overloading verified
// expect Members.construction verified
// expect Members.hiding verified
// expect Members.innerClass verified
// expect Members.records verified
// expect Members.generics verified
// expect Members.boxing verified
// expect Members.patterns verified
// expect Members.staticThroughNull verified
// expect Members.anonymousClass verified
// expect Members.copies verified

import static java.lang.Math.max;

/** Each public method ends with an assertion that holds on a JVM. */
class Members {
    private static int kind(int x) { return 1; }
    private static int kind(long x) { return 2; }
    private static int kind(Integer x) { return 3; }
    private static int kind(Object x) { return 4; }
    private static int kind(char x) { return 5; }
    private static int kind(int... x) { return 10 + x.length; }

    public static void overloading() {
        short small = 1;
        assert kind(small) == 1 && kind(1L) == 2 && kind('c') == 5 && kind('c' + 1) == 1
            && kind() == 10 && kind(1, 2) == 12 && kind((Object) null) == 4
            && kind((Integer) null) == 3 && kind(small > 0 ? 'c' : 0) == 5 && max(1, 2) == 2
            && kind(small > 0 ? small : 'c') == 1 && kind(small > 0 ? 'c' : (byte) 1) == 1;
    }

    private static class Base {
        int value = 1;
        int seen;

        Base() { seen = this instanceof Derived derived ? derived.value : 1; }
        int read() { return 1; }
        private int secret() { return 1; }
        int tell() { return secret(); }
    }

    private static class Derived extends Base {
        int value = 2;
        int late;
        { late = value + 1; }

        Derived() { this(7); late += 100; }
        Derived(int value) { late += value; }
        int read() { return value; }
        int secret() { return 2; }
        int inherited() { return super.value * 10 + super.read(); }
    }

    public static void construction() {
        Derived made = new Derived();
        assert made.seen == 0 && made.late == 110;
    }

    public static void hiding() {
        Derived made = new Derived();
        assert made.value == 2 && ((Base) made).value == 1 && made.inherited() == 11
            && made.tell() == 1;
    }

    private int count;

    private class Counter {
        int count = 5;

        void bump() { Members.this.count += count; }
    }

    public static void innerClass() {
        Members outer = new Members();
        outer.new Counter().bump();
        assert outer.count == 5;
    }

    private record Range(int low, int high) {
        Range {
            if (high < low)
                high = low;
        }
    }

    public static void records() {
        var range = new Range(3, 1);
        assert range.low() == 3 && range.high() == 3;
    }

    private static class Box<T> {
        T item;
        Box<T> next;

        Box(T item) { this.item = item; }
    }

    public static void generics() {
        Box<Box<Range>> boxes = new Box<>(null);
        boxes.next = new Box<>(new Box<>(new Range(1, 2)));
        assert boxes.next.item.item.high() == 2;
    }

    public static void boxing() {
        Box<Integer> box = new Box<>(4);
        int before = box.item++;
        long widened = box.item;
        assert before == 4 && widened == 5 && box.item == 5;
    }

    private static int lowOf(Object object) {
        if (!(object instanceof Range range) || range.low() < 0)
            return -1;
        return range.low();
    }

    public static void patterns() {
        assert lowOf(new Range(2, 3)) == 2 && lowOf(null) == -1 && lowOf(new Object()) == -1;
    }

    private static int touched;

    private static Members touch() {
        touched++;
        return null;
    }

    public static void staticThroughNull() {
        touched = 0;
        assert touch().kind(1) == 1 && touched == 1;
    }

    public static void anonymousClass() {
        Base made = new Base() {
            int extra = 4;

            int tell() { return extra + value; }
        };
        assert made.value == 1;
    }

    public static void copies() {
        int[] a = {1, 2, 3};
        int[] b = a.clone();
        System.arraycopy(a, 0, a, 1, 2);
        int[] c = java.util.Arrays.copyOf(b, 4);
        assert a[2] == 2 && b[2] == 3 && c[3] == 0 && c[1] == 2;
    }
}
