// expect Slices.clearRow verified
// expect Slices.clearRowAndNext violated frame
// expect Slices.clearAll verified
// expect Slices.clearOther violated frame
// expect Slices.swap verified
// expect Slices.keepsThird verified
// expect Slices.keepsOtherArray unproved
// expect Slices.store verified
// expect Slices.storeUnlisted violated frame
// Rows of a matrix, single elements, and an array that is mapped into a data group.

class Slices {
    //@ model \datagroup contents;
    private final int[] cells = new int[2]; //@ maps cells[*] \into contents;
    //@ invariant cells.length == 2;

    //@ requires 0 <= i < m.length && m[i].length > 0;
    //@ assignable m[i][*];
    static void clearRow(int[][] m, int i) { m[i][0] = 0; }

    //@ requires 0 <= i < m.length - 1 && m[i + 1].length > 0;
    //@ assignable m[i][*];
    static void clearRowAndNext(int[][] m, int i) { m[i + 1][0] = 0; }

    //@ requires m.length > 1 && m[1].length > 0;
    //@ assignable m[*][*];
    static void clearAll(int[][] m) { m[1][0] = 0; }

    //@ requires other.length > 0;
    //@ assignable m[*][*];
    static void clearOther(int[][] m, int[] other) { other[0] = 0; }

    //@ requires 0 <= i < a.length && 0 <= j < a.length;
    //@ assignable a[i], a[j];
    //@ ensures a[i] == \old(a[j]) && a[j] == \old(a[i]);
    static void swap(int[] a, int i, int j) {
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }

    //@ requires a.length > 2;
    //@ ensures a[2] == \old(a[2]);
    static void keepsThird(int[] a) { swap(a, 0, 1); }

    // The two may be one array.
    //@ requires a.length > 2 && b.length > 2;
    //@ ensures b[0] == \old(b[0]);
    static void keepsOtherArray(int[] a, int[] b) { swap(a, 0, 1); }

    //@ assignable contents;
    void store(int n) { cells[0] = n; }

    //@ assignable cells;
    void storeUnlisted(int n) { cells[0] = n; }
}
