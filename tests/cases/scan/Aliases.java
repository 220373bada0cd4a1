// expect Lent.first violated array-bounds
// expect Borrowed.first violated array-bounds
// expect Copied.first verified
// expect Twin.top violated null-dereference
// expect Drain.moveTo violated array-bounds
// Arrays that a client still has, and instances that share state.

class Lent {
    private final int[] order = {0, 1};
    private final int[] values = new int[2];

    public int[] order() { return order; }
    public int first() { return values[order[0]]; }
}

class Borrowed {
    private final int[] order;
    private final int[] values = new int[2];

    Borrowed(int[] order) {
        if (order.length != 1 || order[0] < 0 || order[0] > 1) throw new IllegalArgumentException();
        this.order = order;
    }

    public int first() { return values[order[0]]; }
}

class Copied {
    private final int[] order = new int[1];
    private final int[] values = new int[2];

    Copied(int[] given) {
        if (given.length != 1 || given[0] < 0 || given[0] > 1) throw new IllegalArgumentException();
        order[0] = given[0];
    }

    public int first() { return values[order[0]]; }
}

class Twin {
    private Object[] items = new Object[2];
    private int size;

    public void push(Object item) { if (size < items.length) items[size++] = item; }
    public void pop() { if (size > 0) items[--size] = null; }
    public boolean top(Object item) { return size > 0 && items[size - 1].equals(item); }

    public Twin copy() {
        Twin twin = new Twin();
        twin.items = items;
        twin.size = size;
        return twin;
    }
}

class Drain {
    private final int[] items = new int[3];
    private int size;

    public void add(int item) { if (size < items.length) items[size++] = item; }

    public void moveTo(Drain other) {
        if (size == 0 || other.size == other.items.length) return;
        other.size++;
        size--;
        other.items[other.size - 1] = items[size];
        if (other == this) other.items[size - 2] = 0;
    }
}
