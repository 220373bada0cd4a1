// expect Helpers.sum verified
// expect Helpers.positives verified
// expect Helpers.find verified
// expect Helpers.indexOf verified
// expect Helpers.last unproved
// expect Helpers.total violated array-bounds
// expect Helpers.down unproved
// expect Helpers.fromThree unproved
// expect Helpers.fromAny violated array-bounds
// Recursive helpers without contracts. One may rely on what all of its calls establish.

class Helpers {
    private static int sum(int[] a, int i) {
        return i == a.length ? 0 : (a[i] > 0 ? 1 : 0) + sum(a, i + 1);
    }

    //@ requires a != null;
    //@ ensures \result >= 0;
    public static int positives(int[] a) {
        return sum(a, 0);
    }

    private static int find(int[] a, int key, int low, int high) {
        if (low > high) return -1;
        int middle = low + (high - low) / 2;
        if (a[middle] == key) return middle;
        return a[middle] < key ? find(a, key, middle + 1, high) : find(a, key, low, middle - 1);
    }

    //@ requires a != null;
    //@ ensures \result < a.length;
    public static int indexOf(int[] a, int key) {
        return find(a, key, 0, a.length - 1);
    }

    private static int last(int[] a, int i) {
        return i == 0 ? a[0] : a[i] + last(a, i - 1);
    }

    //@ requires a != null;
    public static int total(int[] a) {
        return last(a, a.length);
    }

    private static int down(int[] a, int i) {
        return i <= 0 ? a[0] : down(a, i - 1);
    }

    public static int fromThree() {
        return down(new int[1], 3);
    }

    public static int fromAny(int[] a) {
        return down(a, 3);
    }
}
