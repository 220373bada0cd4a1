// expect TypeArguments.ofConstructor verified
// expect TypeArguments.ofSuperCall verified
// expect TypeArguments.wrongNumber verified
// expect TypeArguments.outOfBounds verified
// expect TypeArguments.choiceKeepsBox verified
// expect TypeArguments.gatheredNarrowly violated array-store
class TypeArguments {
    static class Cell {
        final int way;
        <T> Cell(T value) { way = 1; }
        <T> Cell(Object first, T... rest) { way = 2; }
    }
    static class Heir extends Cell { Heir() { <Cell>super(""); } }

    static <T, U> int count(String value) { return 1; }
    static <T> int count(Object value) { return 2; }
    static <T extends Cell> int bounded(String value) { return 1; }
    static <T> int bounded(Object value) { return 2; }
    static <T> T same(T value) { return value; }
    static <T> Object[] gather(T... values) { return values; }

    static void ofConstructor() { assert new <Cell>Cell("").way == 2; }
    static void ofSuperCall() { assert new Heir().way == 2; }
    static void wrongNumber() { assert TypeArguments.<String>count("") == 2; }
    static void outOfBounds() { assert TypeArguments.<String>bounded("") == 2; }
    static void choiceKeepsBox(boolean first) {
        Object box = first ? TypeArguments.<Integer>same(1) : 2L;
        assert box instanceof Long != first;
    }
    static void gatheredNarrowly() { gather(new Heir())[0] = new Object(); }
}
