// expect Resolution.boundIsOutsideTheClass verified
// expect Resolution.valuesThroughConstant verified
// expect Resolution.valuesByReference verified
// expect Resolution.lambdaInConstant verified
// expect Resolution.elementHasTheIterablesType verified
// expect Resolution.narrowestResultBoxes verified
// expect Resolution.lambdaHasEveryErasure verified
// expect Resolution.parameterSettlesWildcard verified
// expect Resolution.compiledConstantsNarrow verified
// expect Resolution.memberOfLocalClassTakesNoHeir verified
// expect Resolution.canonicalConstructorByType verified
// expect Resolution.formatCharacterIsIgnored verified
import java.util.Iterator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.jar.JarFile;

class Part {}

// A bound does not see the members of its own class.
class Bounded<T extends Part> {
    static class Part {}

    static int pick(Object value) { return 1; }
    static int pick(Part value) { return 2; }
    int choose(T value) { return pick(value); }
}

public class Resolution {
    enum Colour {
        RED, GREEN;

        static Colour[] values(int... ignored) { return null; }
    }

    // The lambdas have values of the enum whose constants they help to make.
    enum Turn {
        LEFT(turn -> turn), RIGHT(turn -> Turn.LEFT);

        Turn(Function<Turn, Turn> next) {}
    }

    static class Ones implements Iterable<Object>, Iterator<Object> {
        public Ones iterator() { return this; }
        public boolean hasNext() { return true; }
        public Integer next() { return 1; }
    }

    interface Small { Byte get(); }
    interface Any { Object get(); }
    interface SmallFirst extends Small, Any {}

    interface Taker<T> { int take(T value); }
    interface TextTaker { int take(String value); }
    interface Both<X> extends Taker<String>, TextTaker {}

    interface Maker<T> { T make(T model); }

    record Stamp(java.util.Date date) {
        Stamp(java.sql.Date date) { this((java.util.Date) null); }
    }

    static int pick(Object value) { return 1; }
    static int pick(Integer value) { return 2; }
    static int width(char value) { return 2; }
    static int width(int value) { return 4; }

    static void boundIsOutsideTheClass() {
        assert new Bounded<Part>().choose(null) == 1;
    }

    static void valuesThroughConstant() {
        assert Colour.RED.values().length == 2;
    }

    static void valuesByReference() {
        Supplier<Colour[]> all = Colour::values;
        assert all.get().length == 2;
    }

    static void lambdaInConstant() {
        assert Turn.LEFT != Turn.RIGHT;
    }

    static void elementHasTheIterablesType() {
        for (var one : new Ones()) {
            assert pick(one) == 1;
            break;
        }
    }

    static void narrowestResultBoxes() {
        SmallFirst small = () -> 1;
        Any any = small;
        assert any.get() instanceof Byte;
    }

    static void lambdaHasEveryErasure() {
        Both<Object> both = text -> 7;
        Taker<String> taker = both;
        assert taker.take("") == 7;
    }

    static void parameterSettlesWildcard() {
        Maker<?> maker = (Byte model) -> 1;
        assert maker.make(null) instanceof Byte;
    }

    static void compiledConstantsNarrow() {
        boolean first = true;
        assert width(first ? 'a' : (int) StrictMath.PI) == 2;
        assert width(first ? 'a' : JarFile.MANIFEST_NAME == "" ? 1 : 2) == 2;
    }

    static void memberOfLocalClassTakesNoHeir() {
        class Local {
            int id;

            class Member { int owner() { return id; } }
            class Heir extends Local { int ask() { return new Member().owner(); } }
        }
        Local local = new Local();
        local.id = 1;
        assert local.new Heir().ask() == 1;
    }

    static void canonicalConstructorByType() {
        assert new Stamp((java.util.Date) null).date() == null;
    }

    static final int ab = 1;

    static void formatCharacterIsIgnored() {
        int a\u0600b = 2;
        assert ab == 2;
    }
}
