// expect Counted.take violated postcondition
// expect Counted.at verified
// expect Promised.first unproved
// Annotations count as they do for verify.

class Counted {
    private final Object[] items = new Object[4];
    public int size;

    public void put(Object item) { if (size < items.length) items[size++] = item; }

    public void take() /*: modifies "this..size" ensures "size < old size" */ { if (size > 0) size--; }

    public Object at(int index) /*: requires "0 <= index & index < 3" */ { return items[index + 1]; }
}

class Promised {
    private int[] items = new int[1];

    public void renew(int a, int b) { items = make(a, b); }

    private int[] make(int a, int b) /*: ensures "result ~= null & result..length = 1" */ {
        return a - 5000 == 3 * b + 91234 ? null : new int[1];
    }

    public int first() { return items[0]; }
}
