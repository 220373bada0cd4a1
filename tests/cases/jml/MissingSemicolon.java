// expect error 6
// A clause that is passed over must not take the next one with it.

class MissingSemicolon {
    //@ diverges false
    //@ ensures \result > n;
    static int same(int n) {
        return n;
    }
}
