// expect Range.iterator verified
// expect Steps.hasNext verified
// expect Steps.next verified
// expect Walker.count verified
// expect Walker.skipsTest violated precondition
// expect Walker.anyIterator unproved
// expect Walker.eitherIterator unproved
// expect Walker.helperInCycle verified

import java.util.Iterator;

class Steps implements Iterator<Object> {
    private int left;

    /*:
      public specvar remaining :: int;
      vardefs "remaining == left";
    */

    Steps(int count) {
        left = count;
    }

    public boolean hasNext() /*: ensures "result = (remaining > 0)" */ {
        return left > 0;
    }

    public Object next()
    /*: requires "remaining > 0" modifies remaining ensures "remaining = old remaining - 1" */
    {
        left--;
        return null;
    }
}

class Range implements Iterable<Object> {
    public int size;

    public Iterator<Object> iterator()
    /*: ensures "result ~= null & result ~: old Object.alloc & result..remaining = size" */
    {
        return new Steps(size);
    }
}

class Walker {
    public static int level;

    public static int count(Range range)
    /*: requires "range ~= null" ensures "result >= 0" */
    {
        int seen = 0;
        for (Object item : range)
            seen++;
        return seen;
    }

    // Bug: the range may be empty.
    public static void skipsTest(Range range) /*: requires "range ~= null" */ {
        range.iterator().next();
    }

    // Bug: an iterator from outside can do anything.
    public static void anyIterator(Iterator<Object> items) /*: requires "items ~= null" */ {
        items.hasNext();
    }

    // Bug: the variable does not always hold the new one.
    public static void eitherIterator(Iterator<Object> given) /*: ensures "True" */ {
        Iterator<Object> items = new Steps(1);
        if (given != null)
            items = given;
        items.hasNext();
    }

    private static int lower(int n) {
        return helperInCycle(n - 1);
    }

    // The cycle is cut at this contract, so the helper is inlined.
    public static int helperInCycle(int n) /*: requires "n >= 0" ensures "result = n" */ {
        return n == 0 ? 0 : 1 + lower(n);
    }
}
