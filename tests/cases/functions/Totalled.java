// expect Totalled.remove verified
// expect Totalled.scale verified
// expect Totalled.profit verified
// A sum in an invariant of all instances, and a claim that some indices attain the result.

/*@ code_bigint_math @*/
class Totalled {
    private int[] data = new int[4];
    private int n, total;
    //@ invariant 0 <= n && n <= data.length;
    //@ invariant total == (\sum int k; 0 <= k && k < n; data[k]);
    //@ invariant (\forall Totalled o; o != this; o.data != data);

    //@ requires 0 <= at && at < n;
    void remove(int at) {
        total -= data[at];
        for (int i = at + 1; i < n; i++) data[i - 1] = data[i];
        n--;
    }

    //@ ensures total == 2 * \old(total);
    void scale() {
        total = 0;
        for (int i = 0; i < n; i++) {
            data[i] *= 2;
            total += data[i];
        }
    }

    //@ requires a.length > 0;
    //@ ensures (\exists int i, j; 0 <= i && i <= j && j < a.length; a[j] - a[i] == \result);
    static int profit(int[] a) {
        int low = a[0], best = 0;
        for (int i = 1; i < a.length; i++) {
            low = Math.min(low, a[i]);
            best = Math.max(best, a[i] - low);
        }
        return best;
    }
}
