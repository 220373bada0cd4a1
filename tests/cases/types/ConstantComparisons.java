// expect ConstantComparisons.joined violated
// expect ConstantComparisons.local violated
// expect ConstantComparisons.captured violated
// expect ConstantComparisons.computed unproved|unsupported
// expect ConstantComparisons.throughField unproved|unsupported
// expect Later.ask unproved|unsupported
// expect ConstantComparisons.ordinary verified

class ConstantComparisons {
    static final boolean SAME = "a" + 1 == "a1";

    // With a constant `k`, the choice is a char; with any other, an int.
    static void joined(boolean b) {
        final int k = "a" + "b" == "ab" ? 65 : 66;
        Object o = b ? k : 'a';
        assert !(o instanceof Character);
    }

    static void local(boolean b) {
        final String s = "a";
        final int k = s == "a" ? 65 : 66;
        Object o = b ? k : 'a';
        assert !(o instanceof Character);
    }

    static void captured(boolean b) {
        final String s = "a";
        class Local {
            Object get(boolean c) { return c ? (s == "a" ? 65 : 66) : 'a'; }
        }
        assert !(new Local().get(b) instanceof Character);
    }

    static void computed(boolean b) {
        Object o = b ? ("a" + 1 == "a1" ? 65 : 66) : 'a';
        assert !(o instanceof Character);
    }

    static void throughField(boolean b) {
        Object o = b ? (SAME ? 65 : 66) : 'a';
        assert !(o instanceof Character);
    }

    static void throughLocal() {
        final int k = "a" + 1 == "a1" ? 65 : 66;
        class Later {
            void ask(boolean b) {
                Object o = b ? k : 'a';
                assert !(o instanceof Character);
            }
        }
    }

    static void ordinary(int n) {
        final String s = "a" + 1, t = "a" + n;
        String u = s;
        assert u == s && t == t;
    }
}
