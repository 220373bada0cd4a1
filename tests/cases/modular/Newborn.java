// expect Token._INIT verified
// expect Mint.coin verified
// expect Radius.of verified
// expect Radius.ofFirst verified
// expect Radius.ofOrRefuse verified
// expect Radius.ofRegistered violated invariant

class Token {
    //: public ghost specvar worth :: int = "5";
    public static int issued;

    //: invariant "issued >= 0 & (ALL x. x..Token.worth = 5)";

    public Token() /*: modifies issued */ { issued++; }
}

class Mint {
    // The invariant is due before the token is allocated, not between that and its first value.
    public static Token coin() /*: modifies "Token.issued" */ { return new Token(); }
}

/** An inlined constructor that throws leaves no instance, unless it has stored `this`. */
class Radius {
    static Radius last;
    private int length;

    //: invariant "length > 0";

    private Radius(int wanted) {
        if (wanted <= 0) {
            throw new IllegalArgumentException();
        }
        length = wanted;
    }

    private Radius(int[] wanted) { length = Math.max(1, wanted[0]); }

    private Radius(boolean fails) {
        last = this;
        if (fails) {
            throw new IllegalArgumentException();
        }
        length = 1;
    }

    public static Radius of(int wanted) throws IllegalArgumentException {
        return new Radius(wanted);
    }

    public static Radius ofFirst(int[] wanted) {
        try {
            return new Radius(wanted);
        } catch (RuntimeException missing) {
            return null;
        }
    }

    public static Radius ofOrRefuse(int wanted) {
        try {
            return new Radius(wanted);
        } catch (IllegalArgumentException refused) {
            return null;
        }
    }

    // Bug: `last` holds an instance that has no length.
    public static Radius ofRegistered(boolean fails) throws IllegalArgumentException {
        return new Radius(fails);
    }
}
