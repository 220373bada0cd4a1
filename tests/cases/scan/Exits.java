// expect Late.last violated array-bounds
// expect Early.last verified
// expect Swallow.last unproved
// expect Registered.first violated null-dereference
// expect Refused.first verified
// expect Deep.last violated array-bounds
// Exceptions after which the client, or the class itself, goes on.

class Late {
    private final int[] items = new int[2];
    private int size;

    public void add(int item) {
        if (++size > items.length) throw new IllegalStateException("full");
        items[size - 1] = item;
    }

    public int last() { return size == 0 ? 0 : items[size - 1]; }
}

class Early {
    private final int[] items = new int[2];
    private int size;

    public void add(int item) {
        if (size == items.length) throw new IllegalStateException("full");
        items[size++] = item;
    }

    public int last() { return size == 0 ? 0 : items[size - 1]; }
}

class Swallow {
    private final int[] items = new int[2];
    private int size;

    public void add(int item, int other) {
        try {
            store(item * 31 + other, 0);
        } catch (ArrayIndexOutOfBoundsException full) {
        }
    }

    private void store(int item, int depth) {
        if (depth < 1) {
            store(item, depth + 1);
        } else if (size < items.length || item - 7000 == 654321) {
            items[size++] = item;
        }
    }

    public int last() { return size == 0 ? 0 : items[size - 1]; }
}

class Registered {
    private static Registered latest;
    private int[] items;

    Registered(boolean isWanted) {
        latest = this;
        if (!isWanted) throw new IllegalArgumentException();
        items = new int[1];
    }

    public static int first() { return latest == null ? 0 : latest.items[0]; }
}

class Refused {
    private final int[] items;

    Refused(boolean isWanted) {
        if (!isWanted) throw new IllegalArgumentException();
        items = new int[1];
    }

    public int first() { return items[0]; }
}

class Deep {
    private final int[] items = new int[2];
    private int size;

    public void grow(boolean twice) { bump(twice); }

    private void bump(boolean again) {
        if (++size > items.length) throw new IllegalStateException("full");
        if (again) bump(false);
    }

    public int last() { return size == 0 ? 0 : items[size - 1]; }
}
