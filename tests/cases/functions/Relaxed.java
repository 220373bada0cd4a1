// flags --integers math
// expect Relaxed.total verified
// expect Relaxed.totalTooLow unproved
// expect Relaxed.leastDivisor verified
// expect Relaxed.holds verified
// Invariants that are a postcondition with a cursor in the place of a bound.

class Relaxed {
    int sum;
    int top;

    //@ requires (\forall int i; 0 <= i < a.length; a[i] >= 0);
    //@ ensures sum == (\sum int i; 0 <= i < a.length; a[i]) && sum <= top * a.length;
    void total(int[] a) {
        sum = 0;
        top = 0;
        for (int i = 0; i < a.length; i++) {
            top = a[i] > top ? a[i] : top;
            sum += a[i];
        }
    }

    //@ ensures sum <= top * a.length;
    void totalTooLow(int[] a) {
        sum = 0;
        top = 0;
        for (int i = 0; i < a.length; i++) {
            top = a[i];
            sum += a[i];
        }
    }

    //@ requires n > 1;
    //@ ensures (\forall int d; 1 < d < \result; n % d != 0);
    static int leastDivisor(int n) {
        int d = 2;
        while (d < n && n % d != 0) {
            d++;
        }
        return d;
    }

    //@ requires 0 <= from < ring.length;
    //@ ensures \result <==> (\exists int i; 0 <= i < ring.length; ring[i] == key);
    static boolean holds(int[] ring, int from, int key) {
        int at = from;
        for (int seen = 0; seen < ring.length; seen++) {
            if (ring[at] == key) {
                return true;
            }
            at++;
            if (at == ring.length) {
                at = 0;
            }
        }
        return false;
    }
}
