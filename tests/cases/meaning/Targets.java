// expect Targets.switchNarrowsConstants verified
// expect Targets.switchKeepsNull verified
// expect Targets.nestedSwitchBoxesEachValue verified
// expect Targets.switchAsOperand verified
// expect Targets.variableHidesInheritedClass verified
// expect Targets.finallyStopsBreak verified
// expect Targets.constantStringsLoopForEver verified
public class Targets {
    static class Base { static class T {} }
    static class Generic<T> extends Base { int choose(T value) { return pick(value); } }

    static int pick(Object value) { return 1; }
    static int pick(Base.T value) { return 2; }

    static final String NAME = "a";
    static Base found;

    static void switchNarrowsConstants() {
        int key = 0;
        byte small = switch (key) { case 0 -> 1; default -> 2; };
        assert small == 1;
    }

    static void switchKeepsNull() {
        int key = 0;
        Integer none = null;
        Integer kept = switch (key) { case 0 -> none; default -> 1; };
        assert kept == null;
    }

    static void nestedSwitchBoxesEachValue() {
        int key = 0;
        Object box = switch (key) {
            case 0 -> switch (key) { case 0 -> 1; default -> 1L; };
            default -> 2L;
        };
        assert box instanceof Integer;
    }

    static void switchAsOperand() {
        int key = 0;
        Object box = (Object) switch (key) { case 0 -> 1; default -> 1L; };
        assert box instanceof Long;
    }

    static void variableHidesInheritedClass() {
        assert new Generic<String>().choose(null) == 1;
    }

    static void finallyStopsBreak() {
        found = null;
        Object any = new Base();
        if (!(any instanceof Base found)) {
            away: try { break away; } finally { throw new IllegalStateException(); }
        }
        assert found == any;
    }

    static void constantStringsLoopForEver() {
        found = null;
        Object any = new Base();
        if (!(any instanceof Base found)) {
            while (NAME == "\141") {}
        }
        assert found == any;
    }
}
