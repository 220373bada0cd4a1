// expect Generics.wildcards verified
// expect Generics.diamonds verified
// expect Generics.targets verified
// expect Generics.inherited verified
// expect Generics.choices verified
// expect Generics.spread verified
// expect Generics.spreadWrong violated postcondition
// Ordinary generic code resolves to the overload that javac picks.
class Generics {
    static class Base {}
    static class Left extends Base implements Comparable<Left> {
        public int compareTo(Left other) { return 0; }
    }
    static class Right extends Base {}
    static class Cell<E> {
        E value;
        Cell() {}
        Cell(E value) { this.value = value; }
        class Link { E item; }
    }
    static class Lefts extends Cell<Left> {
        int first() { return kind(new Link().item); }
    }

    static int kind(Object x) { return 0; }
    static int kind(Base x) { return 1; }
    static int kind(Left x) { return 2; }
    static int take(Cell<? extends Base> cell) { return 1; }
    static int take(Object other) { return 0; }
    static <T extends Comparable<? super T>> int order(T x) { return 1; }
    static int order(Object x) { return 0; }
    static <T> T either(T x, T y) { return x; }
    static <T> Cell<T> empty() { return new Cell<>(); }
    static int count(Base... all) { return all.length; }

    public static void wildcards(Cell<? extends Left> out, Cell<? super Left> sink)
    /*: requires "out ~= null & sink ~= null" */
    {
        assert kind(out.value) == 2 && kind(sink.value) == 0;
        assert take(out) == 1 && take(sink) == 0;
        assert order(out.value) == 1 && order(new Right()) == 0;
    }

    public static void diamonds() {
        assert kind(new Cell<>(new Left()).value) == 2;
        assert take(new Cell<>(new Left())) == 1 && take(new Cell<>("text")) == 0;
    }

    public static void targets() {
        assert take(empty()) == 1;
        assert kind(either(new Left(), new Right())) == 1;
    }

    public static void inherited() {
        assert new Lefts().first() == 2;
    }

    public static void choices(boolean flag) {
        Integer one = 1;
        Object boxed = flag ? either(one, one) : 2L;
        assert boxed instanceof Integer == flag;
        assert kind(flag ? new Left() : new Right()) == 1;
    }

    public static int spread(boolean flag) /*: ensures "result = 1" */ {
        return count(flag ? new Left() : new Right());
    }

    public static int spreadWrong() /*: ensures "result = 1" */ {
        return count(either(new Left[2], new Right[2]));
    }
}
