// expect Rehash safe
// expect Shrinking safe
// Loops that keep the class invariant: of this instance, of the others, and of a class that is used.

class Rehash {
    private Object[] slots;
    private int width;
    private int count;

    public Rehash(int width) {
        if (width < 1) throw new IllegalArgumentException();
        this.width = width;
        slots = new Object[width];
    }

    public void put(Object key) {
        if (2 * count >= width) grow();
        int at = (key.hashCode() & 0xffff) % width;
        while (slots[at] != null) at = (at + 1) % width;
        slots[at] = key;
        count++;
    }

    private void grow() {
        Rehash wider = new Rehash(2 * width);
        for (int i = 0; i < width; i++)
            if (slots[i] != null) wider.put(slots[i]);
        slots = wider.slots;
        width = wider.width;
    }
}

class Shrinking {
    private Object[] items = new Object[2];
    private int top;

    public void push(Object item) {
        if (top + 1 == items.length) move(2 * items.length);
        items[++top] = item;
    }

    public int pop() {
        if (top == 0) throw new IllegalStateException();
        int hash = items[top].hashCode();
        items[top--] = null;
        if (top > 0 && top == items.length / 8) move(items.length / 2);
        return hash;
    }

    public Shrinking copy() {
        Shrinking copy = new Shrinking();
        for (int i = 1; i <= top; i++) copy.push(items[i]);
        return copy;
    }

    private void move(int length) {
        Object[] moved = new Object[length];
        for (int i = 1; i <= top; i++) moved[i] = items[i];
        items = moved;
    }
}
