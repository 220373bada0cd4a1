// expect Divisors.hasNone verified
// expect Divisors.hasNoneSkipsOne violated postcondition
// expect Divisors.square verified
// Some proofs need only that equal operands give equal remainders; others need the arithmetic.

class Divisors {
    //@ requires n > 1;
    //@ ensures \result ==> (\forall int k; 2 <= k < n; n % k != 0);
    static boolean hasNone(int n) {
        //@ maintaining 2 <= i && (\forall int k; 2 <= k < i; n % k != 0);
        for (int i = 2; i < n; i++) if (n % i == 0) return false;
        return true;
    }

    //@ requires n > 1;
    //@ ensures \result ==> (\forall int k; 2 <= k < n; n % k != 0);
    static boolean hasNoneSkipsOne(int n) {
        for (int i = 3; i < n; i++) if (n % i == 0) return false;
        return true;
    }

    //@ ensures n * n >= 0;
    static void square(int n) {}
}
