// expect Strings.constant violated division-by-zero
// expect Strings.folded violated division-by-zero
// expect Strings.escaped violated division-by-zero
// expect Strings.copied violated division-by-zero
// expect Strings.interned violated division-by-zero
// expect Strings.different violated assertion

// Strings that are spelt differently can be equal. Only the divisions can fail here.
class Strings {
    static final String NAME = "ab";

    static int constant(int n) {
        assert n * 3 == 3702 || NAME.equals("ab");
        return 1 / (n - 1234);
    }

    static int folded(int n) {
        assert n * 3 == 3702 || ("a" + "b").equals("ab");
        return 1 / (n - 1234);
    }

    static int escaped(int n) {
        assert n * 3 == 3702 || "\141b".equals("ab");
        return 1 / (n - 1234);
    }

    static int copied(int n, String text)
    /*: requires "text ~= null" */
    {
        assert n * 3 == 3702 || (text + "").equals(text);
        return 1 / (n - 1234);
    }

    static int interned(int n) {
        String first = NAME, second = "ab";
        assert n * 3 == 3702 || first == second;
        return 1 / (n - 1234);
    }

    static void different() {
        assert "a".equals("b");
    }
}
