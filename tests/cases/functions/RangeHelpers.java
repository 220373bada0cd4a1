// expect RangeHelpers.sum(int[]) verified
// expect RangeHelpers.search verified
// expect RangeHelpers.searchSkips violated postcondition
// expect RangeHelpers.flip verified
// expect RangeHelpers.sort verified
// What a caller claims of a whole array is proved of the range that its helper is given.

/*@ code_bigint_math @*/
class RangeHelpers {
    //@ ensures \result == (\sum int k; 0 <= k < a.length; a[k]);
    static int sum(int[] a) {
        return sum(a, 0, a.length);
    }

    private static int sum(int[] a, int from, int to) {
        if (to - from < 2) return from == to ? 0 : a[from];
        return sum(a, from, (from + to) / 2) + sum(a, (from + to) / 2, to);
    }

    //@ requires (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    //@ ensures \result < 0 ==> (\forall int i; 0 <= i < a.length; a[i] != key);
    static int search(int[] a, int key) {
        return bisect(a, key, 0, a.length - 1);
    }

    private static int bisect(int[] a, int key, int low, int high) {
        if (low > high) return -1;
        int middle = (low + high) / 2;
        if (a[middle] == key) return middle;
        return a[middle] < key ? bisect(a, key, middle + 1, high) : bisect(a, key, low, middle - 1);
    }

    //@ ensures \result < 0 ==> (\forall int i; 0 <= i < a.length; a[i] != key);
    static int searchSkips(int[] a, int key) {
        return stride(a, key, 0);
    }

    private static int stride(int[] a, int key, int i) {
        return i >= a.length ? -1 : a[i] == key ? i : stride(a, key, i + 2);
    }

    //@ ensures (\forall int i; 0 <= i < a.length; a[i] == \old(a[a.length - 1 - i]));
    static void flip(int[] a) {
        flipBetween(a, 0, a.length - 1);
    }

    private static void flipBetween(int[] a, int i, int j) {
        if (i >= j) return;
        swap(a, i, j);
        flipBetween(a, i + 1, j - 1);
    }

    //@ ensures (\forall int i, j; 0 <= i < j < a.length; a[i] <= a[j]);
    static void sort(int[] a) {
        quicksort(a, 0, a.length - 1);
    }

    private static void quicksort(int[] a, int low, int high) {
        if (low >= high) return;
        int boundary = low;
        for (int i = low; i < high; i++)
            if (a[i] < a[high]) swap(a, boundary++, i);
        swap(a, boundary, high);
        quicksort(a, low, boundary - 1);
        quicksort(a, boundary + 1, high);
    }

    private static void swap(int[] a, int i, int j) {
        int kept = a[i];
        a[i] = a[j];
        a[j] = kept;
    }
}
