// expect Base.first violated null-dereference
// expect Open.first unproved
// expect Told.first unproved
// expect Ran.first unproved
// expect Opaque.first unproved
// expect Shown.first verified
// expect Rare.first unproved
// expect Chain.hasNothing violated null-dereference
// Other code that can change the state: subclasses, neighbours, callbacks, and what is not modelled.

class Base {
    protected int[] items = new int[1];

    public int first() { return items[0]; }
}

class Heir extends Base {
    public void release() { items = null; }
}

class Open {
    int[] items = new int[1];

    public int first() { return items[0]; }
}

class Neighbour {
    static void release(Open open) { open.items = null; }
}

interface Listener {
    void changed();
}

class Told {
    private int[] items = new int[1];

    public void reset(Listener listener) {
        items = null;
        listener.changed();
        items = new int[1];
    }

    public int first() { return items[0]; }
}

class Ran {
    private int[] items = new int[1];

    public void reset(Runnable task) {
        items = null;
        task.run();
        items = new int[1];
    }

    public int first() { return items[0]; }
}

class Opaque {
    private int[] items = new int[1];

    public void reset() {
        missing.Library.call();
        release();
    }

    private void release() { items = null; }

    public int first() { return items[0]; }
}

class Shown {
    private int[] items = new int[1];

    public void show() { missing.Library.call(items.length); }
    public int first() { return items[0]; }
}

class Rare {
    private int[] items = new int[1];

    public void tick(int a, int b) { if (a - 5000 == 3 * b + 91234) items = null; }
    public int first() { return items[0]; }
}

class Chain {
    public boolean has(Object key, int depth) { return depth > 0 ? has(key, depth - 1) : key.equals(this); }
    public boolean hasNothing() { return has(null, 1); }
}
