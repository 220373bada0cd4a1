// expect Slots.removeAt verified
// expect Slots.clear verified

/** A list in an array, whose invariant also speaks of the slots past the array's end. */
class Slots {
    private static Object[] items = new Object[4];
    private static int size;

    /*: invariant "items ~= null & 0 <= size & size <= items..Array.length";
        invariant "ALL j. size <= j --> items.[j] = null";
    */

    public static void removeAt(int at) {
        if (at < 0 || at >= size) {
            return;
        }
        for (int i = at + 1; i < size; i++) {
            items[i - 1] = items[i];
        }
        items[--size] = null;
    }

    public static void clear() {
        while (size > 0) {
            items[--size] = null;
        }
    }
}
