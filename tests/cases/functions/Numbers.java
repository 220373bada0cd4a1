// expect Numbers.digitSum verified
// expect Numbers.log2 verified
// expect Numbers.gauss verified
// expect Numbers.peasant verified
// expect Numbers.stalled unproved
// expect Numbers.skipped unproved
// expect Numbers.bounded verified
// expect Numbers.boundedTightly unproved
// Recursions on numbers that end, or do not; products of variables.

/*@ code_bigint_math @*/
class Numbers {
    /*@ static pure model \bigint digits(int n) { return n < 10 ? n : n % 10 + digits(n / 10); }
      @ static pure model int log(int n) { return n <= 1 ? 0 : 1 + log(n / 2); }
      @ static pure model int stalls(int n) { return n <= 0 ? 0 : 1 + stalls((n + 1) / 2); }
      @ static pure model int skips(int n) { return n == 0 ? 0 : 1 + 2 * skips(n - 2); }
      @ static pure model \bigint tower(int n) { return n == 0 ? 1 : 2 * tower(n - 1) + n; }
      @*/

    //@ requires n >= 0;
    //@ ensures \result == digits(n);
    static int digitSum(int n) {
        int s = 0;
        while (n > 0) { s += n % 10; n /= 10; }
        return s;
    }

    //@ requires n >= 1;
    //@ ensures \result == log(n);
    static int log2(int n) {
        int r = 0;
        for (int m = n; m > 1; m /= 2) r++;
        return r;
    }

    //@ requires n >= 0;
    //@ ensures 2 * \result == n * (n + 1);
    static int gauss(int n) {
        int s = 0;
        for (int i = 1; i <= n; i++) s += i;
        return s;
    }

    //@ requires b >= 0;
    //@ ensures \result == a * b;
    static int peasant(int a, int b) {
        int r = 0;
        while (b > 0) { if (b % 2 == 1) r += a; a *= 2; b /= 2; }
        return r;
    }

    //@ requires n >= 2000;
    //@ ensures stalls(n) == stalls(n);
    static void stalled(int n) {}

    //@ requires n >= 2000;
    //@ ensures skips(n) == skips(n);
    static void skipped(int n) {}

    //@ requires 0 <= n && n <= 20;
    //@ ensures tower(n) <= 3145706;
    static void bounded(int n) {}

    //@ requires 0 <= n && n <= 20;
    //@ ensures tower(n) < 3145706;
    static void boundedTightly(int n) {}
}
