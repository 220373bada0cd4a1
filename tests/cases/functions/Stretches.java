// expect Stretches.histogram verified
// expect Stretches.bestWindow verified
// expect Stretches.removeAll verified
// expect Stretches.rotate verified
// expect Stretches.inversions verified
// Sums and counts whose ends move with the cursors.

/*@ code_bigint_math @*/
class Stretches {
    //@ requires (\forall int k; 0 <= k && k < a.length; 0 <= a[k] && a[k] < m);
    //@ requires m >= 0;
    //@ ensures \result.length == m;
    //@ ensures (\forall int v; 0 <= v && v < m; \result[v] == (\num_of int k; 0 <= k && k < a.length; a[k] == v));
    static int[] histogram(int[] a, int m) {
        int[] h = new int[m];
        for (int i = 0; i < a.length; i++) h[a[i]]++;
        return h;
    }

    //@ requires 0 < w && w <= a.length;
    //@ ensures (\forall int i; 0 <= i && i + w <= a.length; (\sum int k; i <= k && k < i + w; a[k]) <= \result);
    static int bestWindow(int[] a, int w) {
        int s = 0;
        for (int i = 0; i < w; i++) s += a[i];
        int best = s;
        for (int i = w; i < a.length; i++) {
            s += a[i] - a[i - w];
            if (s > best) best = s;
        }
        return best;
    }

    //@ assignable a[*];
    //@ ensures \result == \old((\num_of int k; 0 <= k && k < a.length; a[k] != x));
    //@ ensures (\forall int k; 0 <= k && k < \result; a[k] != x);
    //@ ensures (\forall int v; v != x; (\num_of int k; 0 <= k && k < \result; a[k] == v) == \old((\num_of int k; 0 <= k && k < a.length; a[k] == v)));
    static int removeAll(int[] a, int x) {
        int n = 0;
        for (int i = 0; i < a.length; i++) if (a[i] != x) a[n++] = a[i];
        return n;
    }

    //@ requires a.length > 0;
    //@ assignable a[*];
    //@ ensures (\forall int v; (\num_of int k; 0 <= k && k < a.length; a[k] == v) == \old((\num_of int k; 0 <= k && k < a.length; a[k] == v)));
    static void rotate(int[] a) {
        int first = a[0];
        for (int i = 1; i < a.length; i++) a[i - 1] = a[i];
        a[a.length - 1] = first;
    }

    //@ ensures \result == (\sum int i; 0 <= i && i < a.length; (\num_of int j; i < j && j < a.length; a[j] < a[i]));
    static int inversions(int[] a) {
        int n = 0;
        for (int i = 0; i < a.length; i++)
            for (int j = i + 1; j < a.length; j++)
                if (a[j] < a[i]) n++;
        return n;
    }
}
