// expect Ranges.everyIntIsOne verified
// expect Ranges.someIntIsLarger unproved
// expect Ranges.someBigIntIsLarger verified
// expect Ranges.pairBeyondInt unproved
// expect Ranges.everyCharIsNatural verified
// expect Ranges.constantsDoNotWrap verified
// expect Ranges.wraps verified
// expect Ranges.truncates verified
// expect Ranges.pastTheEnd violated postcondition
// expect Ranges.guardComesLate violated postcondition
// expect Ranges.onlyObjects verified
// expect Ranges.named verified
// A quantifier ranges over its variable's Java type, and arithmetic in a clause is exact.

class Ranges {
    int weight;

    //@ ensures (\forall int k; k <= Integer.MAX_VALUE);
    static void everyIntIsOne() {}

    //@ ensures (\exists int k; k > Integer.MAX_VALUE);
    static void someIntIsLarger() {}

    //@ ensures (\exists \bigint k; k == Integer.MAX_VALUE + 1);
    static void someBigIntIsLarger() {}

    //@ ensures (\exists int i, j; i <= j && j <= i && i == Integer.MAX_VALUE + 1L);
    static void pairBeyondInt() {}

    //@ ensures \forall char c; 0 <= c;
    static void everyCharIsNatural() {}

    //@ ensures Integer.MAX_VALUE + 1 > 0 && -Integer.MIN_VALUE > 0 && 65536 * 65536 != 0;
    static void constantsDoNotWrap() {}

    //@ ensures \result == \java_math(n + 1);
    //@ ensures n == Integer.MAX_VALUE ==> \result < 0;
    //@ code_java_math
    static int wraps(int n) {
        return n + 1;
    }

    //@ requires n == -7;
    //@ ensures n / 2 == -3 && n % 2 == -1;
    static void truncates(int n) {}

    //@ ensures (\forall int k; 0 <= k <= a.length; a[k] == a[k]);
    static void pastTheEnd(int[] a) {}

    //@ ensures a[0] == a[0] || a.length == 0;
    static void guardComesLate(int[] a) {}

    //@ requires (\forall Ranges r; r.weight > 0);
    //@ ensures other.weight > 0;
    static void onlyObjects(Ranges other) {}

    //@ requires a.length > 1;
    //@ ensures (\let int first = a[0]; first == \old(a[1]));
    static void named(int[] a) {
        a[0] = a[1];
    }
}
