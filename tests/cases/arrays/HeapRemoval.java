// expect HeapRemoval.removeAt verified
// expect HeapRemoval.removeAtNeverLifts violated invariant

/** A binary heap with its largest key at index 1. A key that is lifted never gets to the top, which
 * is harder to show than that the heap is in order. */
class HeapRemoval {
    private static int[] keys;
    private static int size;

    /*: invariant "keys ~= null & 0 <= size & size < keys..length";
        invariant "ALL k. 1 < k & k <= size --> keys.[k] <= keys.[k div 2]"; */

    public static void removeAt(int i) {
        if (i < 1 || i >= size) return;
        keys[i] = keys[size--];
        if (i > 1 && keys[i / 2] < keys[i]) lift(i);
        else lower(i);
    }

    // Bug: the last key may be larger than its new parent.
    public static void removeAtNeverLifts(int i) {
        if (i < 1 || i >= size) return;
        keys[i] = keys[size--];
        lower(i);
    }

    private static void lift(int i) {
        for (; i > 1 && keys[i / 2] < keys[i]; i /= 2) exchange(i, i / 2);
    }

    private static void lower(int i) {
        while (2 * i <= size) {
            int larger = 2 * i < size && keys[2 * i] < keys[2 * i + 1] ? 2 * i + 1 : 2 * i;
            if (keys[larger] <= keys[i]) return;
            exchange(i, larger);
            i = larger;
        }
    }

    private static void exchange(int i, int j) {
        int key = keys[i];
        keys[i] = keys[j];
        keys[j] = key;
    }
}
