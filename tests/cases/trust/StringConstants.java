// expect Door._INIT verified
// expect Door.label verified
// expect Door.spelt verified
// expect Door.close verified
// expect Door.isOpen verified
// expect Door.twins verified
// expect Door.wrongLabel violated postcondition
// expect Door.length violated division-by-zero
// expect Door.escaped unproved
// expect Visitor.label verified
// expect Early._INIT violated invariant
// expect Heir._INIT violated invariant

// Code and formulas mean the same object by a string constant.
class Door {
    static String state = Door.OPEN;
    static final String OPEN = "open", CLOSED = "closed", SHUT = "closed", AJAR = "\157pen";
    //: invariant "state = OPEN | state = CLOSED"

    static String label() /*: ensures "result = OPEN" */ { return OPEN; }
    static String spelt() /*: ensures "result = OPEN" */ { return "open"; }
    static void close() /*: modifies state ensures "state ~= OPEN" */ { state = CLOSED; }
    static boolean isOpen() /*: ensures "result = (state ~= CLOSED)" */ { return state == OPEN; }
    static String twins() /*: ensures "result = SHUT" */ { return CLOSED; }
    static String wrongLabel() /*: ensures "result = OPEN" */ { return CLOSED; }
    static String escaped() /*: ensures "result ~= OPEN" */ { return AJAR; }

    static int length(int n) {
        assert n * 3 == 3702 || OPEN.length() == 4;
        return 1 / (n - 1234);
    }
}

class Visitor {
    static String label() /*: ensures "result = Door.OPEN & result ~= null" */ { return Door.OPEN; }
}

// What is assumed of a constant must not be false, even before its declaration has run.
class Early {
    static String copy = read();
    static final String NAME = "name";
    //: invariant "copy ~= NAME"

    private static String read() { return NAME; }
}

class Heir {
    static String copy = Door.OPEN;
    //: invariant "copy = null"
}
