// expect Signatures.otherArgumentsOverload unproved|unsupported
// expect Signatures.otherVariableOverloads unproved|unsupported
// expect Signatures.interfaceKeepsItsDefault verified
// expect Signatures.lambdaLeavesTheDefault unproved|unsupported
// expect Signatures.erasureOverrides unrefuted
// expect Signatures.heirIsNamedInAHeader verified

import java.util.List;

class Signatures {
    static class Base<T> {
        int rank(T value) { return 1; }
    }

    static final class Texts extends Base<List<Integer>> {
        int rank(List<String> texts) { return 2; }
    }

    static final class Two<U extends Number, V extends Number> extends Base<U> {
        int rank(V value) { return 2; }
    }

    static void otherArgumentsOverload() {
        List<Integer> numbers = null;
        assert new Texts().rank(numbers) == 2;
    }

    static void otherVariableOverloads() {
        Integer number = 0;
        assert new Two<Integer, Long>().rank(number) == 2;
    }

    interface Ranked<T> {
        default int place(T value) { return 1; }
    }

    static class Unrelated {
        public int place(List<String> texts) { return 2; }
    }

    static class Joined extends Unrelated implements Ranked<List<Integer>> {}

    static void interfaceKeepsItsDefault() {
        Ranked<List<Integer>> ranked = new Joined();
        assert ranked.place(null) == 1;
    }

    interface Graded<T> {
        default int grade(T value) { return 1; }
    }

    interface TextGrader extends Graded<List<Integer>> {
        int grade(List<String> texts);
    }

    static void lambdaLeavesTheDefault() {
        TextGrader grader = texts -> 2;
        Graded<List<Integer>> graded = grader;
        assert graded.grade(null) == 2;
    }

    static class Sink<T> {
        int take(T value) { return 1; }

        <X> int take(T value, X other) { return 1; }
    }

    static final class Lists extends Sink<List<Integer>> {
        int take(List values) { return 2; }

        <Y> int take(List<Integer> values, Y other) { return 2; }
    }

    static void erasureOverrides() {
        Sink<List<Integer>> lists = new Lists();
        assert lists.take(null) == 2 && lists.take(null, null) == 2;
    }

    static class Top<T> {
        final int weigh(int x) { return 1; }
    }

    static class Middle extends Top<Bottom.Part> {
        static class Part {}
    }

    static class Bottom extends Middle {
        final int weigh(long x) { return 2; }
    }

    static void heirIsNamedInAHeader() {
        assert new Bottom().weigh(0) == 1;
    }
}
