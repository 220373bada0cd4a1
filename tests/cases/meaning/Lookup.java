// expect Lookup.literalInParentheses verified
// expect Lookup.qualifierOfCompiledFieldRuns verified
// expect Lookup.interfacePassesHider verified
// expect Lookup.intersectionOnlyInherits verified
// expect Lookup.constantOfSecondBound verified
// expect Lookup.rawReceiverKeepsBothMethods verified
// expect Lookup.rawReceiverIgnoresTypeArguments verified
// expect Lookup.switchNarrowsToOneValueOnly verified
// expect Lookup.noVariableHidesAType verified
// expect Lookup.compoundHasItsTargetsType verified
// expect Lookup.annotationHasItsInterface verified
// expect Lookup.nullPrinterAsksNoText verified

import java.io.PrintStream;
import java.lang.annotation.Annotation;
import java.math.BigInteger;

class Lookup {
    static final String WORD = ("word");
    static final int DEPTH = 2;
    static int calls;

    static void literalInParentheses() {
        assert ("abc").length() == 3 && ( "a" ).length() == 1 && WORD.length() == 4;
        assert ("a") != ("b") && "a" + ("b") == "ab";
    }

    private static BigInteger counted() {
        calls++;
        return null;
    }

    static void qualifierOfCompiledFieldRuns() {
        calls = 0;
        Object one = counted().ONE;
        assert calls == 1;
    }

    interface Shallow {
        int DEPTH = 1;

        class Level {
            static final int NUMBER = 1;
        }
    }

    static class Level {
        static final int NUMBER = 2;
    }

    static class Hider implements Shallow {
        private int DEPTH;

        private static class Level {}
    }

    static class Hidden extends Hider {
        static final int SEEN = DEPTH * 10 + Level.NUMBER;
    }

    static class Passing extends Hider implements Shallow {
        static final int SEEN = DEPTH * 10 + Level.NUMBER;
    }

    static void interfacePassesHider() {
        assert Hidden.SEEN == 22 && Passing.SEEN == 11;
    }

    interface Marked {
        static int weigh(short x) { return 0; }
    }

    static class Scale {
        private int weigh(int x) { return 1; }

        final int weigh(long x) { return 2; }
    }

    static class Left extends Scale implements Marked, Shallow {}

    static class Right extends Scale implements Marked {}

    private static <T extends Scale & Marked> int weighed(T scale) {
        return scale.weigh((short) 0);
    }

    static void intersectionOnlyInherits() {
        boolean isLeft = true;
        assert weighed(new Left()) == 2 && (isLeft ? new Left() : new Right()).weigh(0) == 2;
    }

    private static <T extends Marked & Shallow> int depthOf(T value) {
        return value.DEPTH;
    }

    static void constantOfSecondBound() {
        assert depthOf(new Left()) == 1;
    }

    static class Sink<T> {
        Object take(T value) { return null; }

        final long take(Object... values) { return 0; }
    }

    static class NumberSink<T extends Number> extends Sink<T> {
        Object take(T value) { return null; }
    }

    private static boolean isObject(Object value) { return true; }

    private static boolean isObject(long value) { return false; }

    static void rawReceiverKeepsBothMethods() {
        NumberSink raw = new NumberSink();
        assert isObject(raw.take((Object) null));
    }

    static class Echo<T> {
        final <U> U of(U value) { return value; }

        class Inner {
            final <U> U of(U value) { return value; }
        }
    }

    private static boolean isObject(String value) { return false; }

    static void rawReceiverIgnoresTypeArguments() {
        Echo.Inner inner = new Echo<String>().new Inner();
        assert isObject(new Echo().<String>of("")) && isObject(inner.<String>of(""));
    }

    static void switchNarrowsToOneValueOnly() {
        int choice = 0;
        char letter = 'a';
        var ofOne = switch (choice) { case 0 -> 'a'; case 1 -> 1; default -> 2; };
        var ofVariables = switch (choice) { case 0 -> letter; case 1 -> letter; default -> 2; };
        var ofConstants = switch (choice) { case 0 -> 'a'; case 1 -> 'b'; default -> 2; };
        assert isChar(ofOne) && isChar(ofVariables) && !isChar(ofConstants);
    }

    private static boolean isChar(char value) { return true; }

    private static boolean isChar(int value) { return false; }

    interface Maker {
        Object make();
    }

    private boolean isItself(Level Lookup) { return Lookup.this == this; }

    static void noVariableHidesAType() {
        Hidden Level = null;
        Maker maker = Level::new;
        assert maker.make().getClass() == Level.class && new Lookup().isItself(null);
    }

    static void compoundHasItsTargetsType() {
        Object text = "a";
        assert isObject(text += "b") && !isObject(text + "b");
    }

    @interface Note {}

    static class Noted implements Note {
        public Class<Note> annotationType() { return null; }
    }

    static void annotationHasItsInterface() {
        Object noted = new Noted();
        assert noted instanceof Annotation;
    }

    static final class Counting {
        public String toString() {
            calls++;
            return "";
        }
    }

    static void nullPrinterAsksNoText() {
        PrintStream printer = null;
        calls = 0;
        try {
            printer.printf("%s", new Counting());
        } catch (NullPointerException expected) {
            assert calls == 0;
        }
    }
}
