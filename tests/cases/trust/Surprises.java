// expect Surprises.privateMethodEclipsesDefault unproved|unsupported
// expect Surprises.choiceIsNotRounded unproved|unsupported
// expect Surprises.formatBoxesEachBranch unproved|unsupported
// expect Surprises.constantIsNotCaptured unproved|unsupported
// expect Surprises.libraryInitialisesEnum unproved|unsupported
// expect Surprises.switchesShareTheirTable unproved|unsupported
// expect Surprises.missingConstantNarrows unproved|unsupported
// expect Surprises.switchEndsPatternScope unproved|unsupported
import java.util.EnumSet;
import java.util.function.IntSupplier;

// Each of these methods fails on some JVM, where javac or the JVM does not do the obvious thing.
class Surprises {
    static class Base { private int size() { return 1; } }
    interface Sized { default int size() { return 2; } }
    static class Heir extends Base implements Sized {}

    static int started;
    static String text;

    enum Quiet { ONE }

    enum Loud {
        ONE;

        static { started++; }
    }

    static final int LIMIT = Absent.LIMIT;

    static void privateMethodEclipsesDefault() { assert new Heir().size() == 2; }

    static void choiceIsNotRounded(boolean first) {
        double wide = first ? 16777217 : 16777216f;
        assert wide == 16777216.0;
    }

    static void formatBoxesEachBranch(int kind) {
        String.format("%f", switch (kind) { case 1 -> 1; default -> 2.0; });
    }

    static IntSupplier one() {
        final int one = 1;
        return () -> one;
    }

    static void constantIsNotCaptured() { assert one() != one(); }

    static void libraryInitialisesEnum() {
        started = 0;
        EnumSet.noneOf(Loud.class);
        assert started == 0;
    }

    static void hear(Loud loud) { switch (loud) { case ONE: } }

    static void switchesShareTheirTable() {
        started = 0;
        switch (Quiet.ONE) { case ONE: }
        assert started == 0;
    }

    static void missingConstantNarrows(boolean first) {
        Object boxed = first ? 'a' : LIMIT;
        assert boxed instanceof Integer;
    }

    static void switchEndsPatternScope() {
        text = null;
        Object any = "a";
        while (!(any instanceof String text)) {
            switch (started) { default: break; }
        }
        assert text != null;
    }
}
