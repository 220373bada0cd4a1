// expect Slices.clear verified
// expect Slices.clearTooFar violated precondition
// expect Slices.tail verified
// expect Slices.tailOfObjects verified
// expect Slices.tailOfEmpty violated precondition
// expect Words.lowest verified
// expect Words.lowestOfZero violated array-bounds
// expect Words.share verified
// expect Words.counts violated division-by-zero
// expect Words.bucket verified
// expect Words.either verified

import java.util.Arrays;
import java.util.Objects;

class Slices {
    static void clear(Object[] items, int size)
    /*: requires "items ~= null & 0 < size & size < items..Array.length"
        modifies "items..Array.arrayState"
        ensures "items.[0] = null & items.[size] = old (items.[size])" */
    {
        Arrays.fill(items, 0, size, null);
    }

    static void clearTooFar(int[] items) {
        if (items != null)
            Arrays.fill(items, 0, items.length + 1, 0);
    }

    static int[] tail(int[] items)
    /*: requires "items ~= null & 1 < items..Array.length" ensures "result.[0] = items.[1]" */
    {
        return Arrays.copyOfRange(items, 1, items.length);
    }

    static <T> T[] tailOfObjects(T[] items)
    /*: requires "items ~= null & items..Array.length = 1" ensures "result.[0] = null" */
    {
        return Arrays.copyOfRange(items, 1, 2);
    }

    static int[] tailOfEmpty(int[] items) {
        return items == null ? null : Arrays.copyOfRange(items, 1, items.length);
    }
}

class Words {
    static int lowest(long word) {
        int[] weights = new int[Long.BYTES * 8];
        return word == 0 ? 0 : weights[Long.numberOfTrailingZeros(word)];
    }

    static int lowestOfZero(int word) {
        int[] weights = new int[Integer.SIZE];
        return weights[Integer.numberOfTrailingZeros(word)];
    }

    static int share(long word) { return word == 0 ? 0 : 64 / Long.bitCount(word); }

    static int counts() {
        return 1 / (Integer.bitCount(-2) + Integer.numberOfLeadingZeros(5) - 31 - 29);
    }

    static int bucket(int[] table, long key)
    /*: requires "table ~= null & 0 < table..Array.length" */
    {
        return table[Math.floorMod(Long.hashCode(key), table.length)];
    }

    static Object either(Object value) /*: ensures "result ~= null" */ {
        return Objects.requireNonNullElse(value, "none");
    }
}
