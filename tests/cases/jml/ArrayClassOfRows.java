// expect Rows.make unproved|unsupported
// expect Rows.ofNumbers verified
// An array of arrays is an array of Cloneable.

class Rows {
    //@ ensures \typeof(\result) == \type(Cloneable[]);
    static Cloneable[] make() {
        return new int[1][1];
    }

    //@ ensures \typeof(a) == \type(int[][]);
    static void ofNumbers(int[][] a) {}
}
