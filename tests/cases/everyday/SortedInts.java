// expect SortedInts.contains verified
// expect SortedInts.add verified
// expect SortedInts.addBySinking verified
// expect SortedInts.remove verified

import java.util.Arrays;

/** A set of integers in a sorted array. */
public class SortedInts {
    private int[] keys = new int[4];
    private int size;

    /*: public specvar content :: "int set";
        vardefs "content == {k. EX i. 0 <= i & i < size & keys.[i] = k}";
        invariant "keys ~= null & 0 <= size & size <= keys..length & 0 < keys..length";
        invariant "ALL i j. 0 <= i & i < j & j < size --> keys.[i] < keys.[j]";
        invariant "ALL o. o : SortedInts & o : Object.alloc & o ~= null & o ~= this --> o..keys ~= keys";
    */

    private int search(int key) {
        int low = 0;
        int high = size - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (keys[middle] < key) {
                low = middle + 1;
            } else if (keys[middle] > key) {
                high = middle - 1;
            } else {
                return middle;
            }
        }
        return -(low + 1);
    }

    public boolean contains(int key) /*: ensures "result = (key : content)" */ {
        return search(key) >= 0;
    }

    public void add(int key) /*: modifies content ensures "content = old content Un {key}" */ {
        int at = search(key);
        if (at >= 0) {
            return;
        }
        at = -at - 1;
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        System.arraycopy(keys, at, keys, at + 1, size - at);
        keys[at] = key;
        size++;
    }

    public void addBySinking(int key)
    /*: requires "key ~: content" modifies content ensures "content = old content Un {key}" */
    {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[at - 1] > key) {
            keys[at] = keys[at - 1];
            at--;
        }
        keys[at] = key;
    }

    public void remove(int key) /*: modifies content ensures "content = old content - {key}" */ {
        int at = search(key);
        if (at >= 0) {
            System.arraycopy(keys, at + 1, keys, at, --size - at);
        }
    }
}
