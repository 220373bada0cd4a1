// expect Magnitudes.ofAnyInt violated postcondition
// expect Magnitudes.ofAnyLong unproved
// expect Magnitudes.inJavaMath violated postcondition
// expect Magnitudes.ofElements unproved
// expect Magnitudes.sum violated postcondition
// expect Magnitudes.quotient violated postcondition
// expect Magnitudes.ofAllButLeast verified
// expect Magnitudes.wrapsToLeast verified
// expect Magnitudes.asInCode verified
// expect Magnitudes.ofDifference verified
// expect Magnitudes.unlimited verified
// expect Magnitudes.byModel violated postcondition
// expect Magnitudes.byModelOfAllButLeast verified
// expect Magnitudes.byModelInCode verified
// expect Magnitudes.byModelOfDifference verified
// expect Magnitudes.checked verified
// expect Magnitudes.checkedForAny violated overflow
// The library's arithmetic overflows in a clause as it does in code.

class Magnitudes {
    //@ ensures Math.abs(x) >= 0;
    static void ofAnyInt(int x) {}

    //@ ensures Math.abs(x) >= 0;
    static void ofAnyLong(long x) {}

    //@ ensures \java_math(Math.abs(x) >= 0);
    static /*@ code_bigint_math @*/ void inJavaMath(int x) {}

    //@ ensures (\forall int k; 0 <= k < a.length; Math.abs(a[k]) >= 0);
    static void ofElements(int[] a) {}

    //@ requires x > 0 && y > 0;
    //@ ensures Integer.sum(x, y) > 0;
    static void sum(int x, int y) {}

    //@ requires x < 0;
    //@ ensures Math.floorDiv(x, -1) > 0;
    static void quotient(int x) {}

    //@ requires x > Integer.MIN_VALUE;
    //@ ensures \result == Math.abs(x);
    static int ofAllButLeast(int x) {
        return x < 0 ? -x : x;
    }

    //@ ensures \java_math(Math.abs(x) >= 0 || Math.abs(x) == Integer.MIN_VALUE);
    static void wrapsToLeast(int x) {}

    //@ ensures \result == Math.abs(x);
    static /*@ code_java_math @*/ int asInCode(int x) {
        return Math.abs(x);
    }

    //@ ensures Math.abs(a - b) == Math.abs(b - a);
    static void ofDifference(int a, int b) {}

    //@ ensures Math.abs(x) >= 0;
    static /*@ code_bigint_math @*/ void unlimited(int x) {}

    //@ static model int magnitude(int x) { return Math.abs(x); }
    //@ static model int distance(int a, int b) { return Math.abs(a - b); }

    //@ requires x > Integer.MIN_VALUE;
    //@ ensures \result >= 0;
    //@ static model int checked(int x) { return Math.abs(x); }

    //@ ensures \result >= 0;
    //@ static model int checkedForAny(int x) { return Math.abs(x); }

    //@ ensures magnitude(x) >= 0;
    static void byModel(int x) {}

    //@ requires x > Integer.MIN_VALUE;
    //@ ensures magnitude(x) >= 0;
    static void byModelOfAllButLeast(int x) {}

    //@ requires x > Integer.MIN_VALUE;
    //@ ensures \result == magnitude(x);
    static int byModelInCode(int x) {
        return Math.abs(x);
    }

    //@ ensures distance(a, b) == distance(b, a);
    static void byModelOfDifference(int a, int b) {}
}
