// expect Bridges.inheritedMethodMeetsInterface violated assertion
// expect Bridges.inheritedMethodMeetsAbstract violated assertion
// expect Bridges.arrayOfBoundedVariable violated assertion
// expect Bridges.chainOfBounds violated assertion
// expect Bridges.diamondWithArray violated assertion
// expect Bridges.boundsInOtherOrder violated assertion
// expect Bridges.lambdaOfTwoMethods verified
class Bridges {
    interface Scale<T> { default int weigh(T value) { return 1; } }
    static class Loose<T> implements Scale<T> { public int weigh(String value) { return 2; } }
    static final class Tight extends Loose<String> {}

    static abstract class Half<T> {
        abstract int weigh(T value);
        int weigh(String value) { return 2; }
        int ask() { return weigh((T) null); }
    }
    static final class Whole extends Half<String> {}

    static class Wide<T> {
        <U extends T> int all(U[] values) { return 1; }
        <U extends T, V extends U> int one(V value) { return 1; }
        <U extends Runnable & Cloneable, V extends U> int both(V value) { return 1; }
        int row(T[] values) { return 1; }
    }
    static class Narrow extends Wide<String> {
        <U extends String> int all(U[] values) { return 2; }
        <U extends String, V extends U> int one(V value) { return 2; }
        <U extends Cloneable & Runnable, V extends U> int both(V value) { return 2; }
    }

    interface OfText { int weigh(String value); }
    interface OfAny<T> { int weigh(T value); }
    interface OfBoth extends OfText, OfAny<String> {}

    static int row(Wide<String> wide) { return wide == null ? 0 : wide.row(null); }

    static void inheritedMethodMeetsInterface() {
        Scale<String> scale = new Tight();
        assert scale.weigh("") == 1;
    }

    static void inheritedMethodMeetsAbstract() {
        assert new Whole().ask() != 2;
    }

    static void arrayOfBoundedVariable() {
        Wide<String> wide = new Narrow();
        assert wide.all(new String[0]) == 1;
    }

    static void chainOfBounds() {
        Wide<String> wide = new Narrow();
        assert wide.one("") == 1;
    }

    static void boundsInOtherOrder() {
        Wide<String> wide = new Narrow();
        assert wide.both(null) == 1;
    }

    static void lambdaOfTwoMethods() {
        OfBoth both = value -> 2;
        OfText text = both;
        OfAny<String> any = both;
        assert text.weigh("") == 2 && any.weigh("") == 2;
    }

    static void diamondWithArray() {
        assert row(new Wide<>() { int row(String[] values) { return 2; } }) == 1;
    }
}
