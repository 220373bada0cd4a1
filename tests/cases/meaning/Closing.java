// expect Closing.resultIsComputedBeforeClosing verified
// expect Closing.firstExceptionWins verified
// expect Closing.closeOverridesABreak verified
// expect Closing.nullIsNotClosed verified

/** Resources. Each public method's assertion holds on a JVM. */
class Closing {
    private static class Trace {
        int digits;
        int note(int digit) { return digits = 10 * digits + digit; }
    }

    private static final class Door implements AutoCloseable {
        final Trace trace;
        Door(Trace trace) { this.trace = trace; }

        public void close() {
            trace.note(1);
        }
    }

    private static final class Jammed implements AutoCloseable {
        public void close() throws IllegalStateException { throw new IllegalStateException(); }
    }

    private static int readInside(Trace trace) {
        try (Door door = new Door(trace)) {
            return trace.note(2);
        }
    }

    public static void resultIsComputedBeforeClosing() {
        Trace trace = new Trace();
        assert readInside(trace) == 2 && trace.digits == 21;
    }

    public static void firstExceptionWins() {
        int caught = 0;
        try (Jammed jammed = new Jammed()) {
            throw new ArithmeticException();
        } catch (IllegalStateException second) {
            caught = 2;
        } catch (ArithmeticException first) {
            caught = 1;
        }
        assert caught == 1;
    }

    public static void closeOverridesABreak() {
        int caught = 0;
        block:
        try (Jammed jammed = new Jammed()) {
            break block;
        } catch (IllegalStateException thrown) {
            caught = 1;
        }
        assert caught == 1;
    }

    public static void nullIsNotClosed() {
        int reached = 0;
        try (Jammed none = null) {
            reached++;
        }
        assert reached == 1;
    }
}
