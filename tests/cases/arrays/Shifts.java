// expect Shifts.addAt verified
// expect Shifts.addAtByLoop verified
// expect Shifts.removeAt verified
// expect Shifts.removeAtByLoop verified
// expect Shifts.addAll verified
// expect Shifts.addAtShiftsTooFew violated postcondition

import java.util.Arrays;

/** A list in an array, whose elements move when one comes or goes. */
public class Shifts {
    private static Object[] items = new Object[4];
    private static int size;

    /*: public static specvar count :: int;
        vardefs "count == size";
        public static specvar content :: objset;
        vardefs "content == {x. EX i. 0 <= i & i < size & items.[i] = x}";
        invariant "items ~= null & 0 <= size & size <= items..Array.length";
    */

    private static void makeRoom(int more) {
        if (size + more > items.length) {
            items = Arrays.copyOf(items, 2 * size + more);
        }
    }

    public static void addAt(int at, Object item)
    /*: requires "0 <= at & at <= count" modifies count, content
        ensures "content = old content Un {item}" */
    {
        makeRoom(1);
        System.arraycopy(items, at, items, at + 1, size - at);
        items[at] = item;
        size++;
    }

    public static void addAtShiftsTooFew(int at, Object item)
    /*: requires "0 <= at & at < count" modifies count, content
        ensures "content = old content Un {item}" */
    {
        makeRoom(1);
        System.arraycopy(items, at, items, at + 1, size - at - 1);
        items[at] = item;
        size++;
    }

    public static void addAtByLoop(int at, Object item)
    /*: requires "0 <= at & at <= count" modifies count, content
        ensures "content = old content Un {item}" */
    {
        makeRoom(1);
        for (int i = size; i > at; i--) {
            items[i] = items[i - 1];
        }
        items[at] = item;
        size++;
    }

    public static Object removeAt(int at)
    /*: requires "0 <= at & at < count" modifies count, content
        ensures "content Un {result} = old content" */
    {
        Object gone = items[at];
        System.arraycopy(items, at + 1, items, at, size - at - 1);
        items[--size] = null;
        return gone;
    }

    public static Object removeAtByLoop(int at)
    /*: requires "0 <= at & at < count" modifies count, content
        ensures "content Un {result} = old content" */
    {
        Object gone = items[at];
        for (int i = at; i + 1 < size; i++) {
            items[i] = items[i + 1];
        }
        items[--size] = null;
        return gone;
    }

    public static void addAll(Object[] more)
    /*: requires "more ~= null" modifies count, content
        ensures "old content <= content &
                 (ALL j. 0 <= j & j < more..Array.length --> old (more.[j]) : content)" */
    {
        makeRoom(more.length);
        System.arraycopy(more, 0, items, size, more.length);
        size += more.length;
    }
}
