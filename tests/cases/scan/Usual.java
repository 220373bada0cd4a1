// expect Table.get conditional
// expect Table.checked violated array-bounds
// expect Table.hashed violated array-bounds
// expect Table.size verified
// expect Pile.pop conditional
// expect Pile.has violated null-dereference
// expect Doubling.add conditional
// expect Unchecked.take conditional
// expect Unchecked.copy conditional
// expect Polled.copy violated array-size
// expect Tail.append violated null-dereference
// expect Vectors.largest conditional
// expect Vectors.dot conditional
// expect Vectors.second violated array-bounds
// expect Divisor.share violated division-by-zero
// expect Refusing.share violated division-by-zero
// The usual preconditions, and faults that none of them may hide.

class Table {
    private final int[] cells = new int[4];

    public int size() { return cells.length; }
    public int get(int index) { return cells[index]; }

    public int checked(int index) {
        if (index < 0 || index > cells.length) throw new IllegalArgumentException();
        return cells[index];
    }

    public int hashed(int key) { return cells[key % cells.length]; }
}

class Pile {
    private static class Node { int value; Node next; }

    private Node top;

    public boolean isEmpty() { return top == null; }

    public void push(int value) {
        Node node = new Node();
        node.value = value;
        node.next = top;
        top = node;
    }

    public int pop() {
        int value = top.value;
        top = top.next;
        return value;
    }

    public boolean has(int value) { return top.value == value; }
}

class Doubling {
    private int[] items;
    private int size;

    Doubling(int capacity) { items = new int[capacity]; }

    public void add(int item) {
        if (size == items.length) items = java.util.Arrays.copyOf(items, 2 * size);
        items[size++] = item;
    }
}

class Unchecked {
    private int size;

    public boolean isEmpty() { return size == 0; }
    public void put() { size++; }
    public void take() { size--; }
    public int[] copy() { return new int[size]; }
}

class Polled {
    private int size;

    public boolean isEmpty() { return size == 0; }
    public void put() { size++; }

    public int poll() {
        if (size-- == 0) return -1;
        return size;
    }

    public int[] copy() { return new int[size]; }
}

class Tail {
    private static class Node { Node next; }

    private Node last;

    public boolean isEmpty() { return last == null; }
    public void start() { last = new Node(); }
    public void append() { last = last.next = new Node(); }
}

class Vectors {
    static int largest(int[] a) {
        int best = a[0];
        for (int x : a) best = Math.max(best, x);
        return best;
    }

    static int dot(int[] a, int[] b) {
        int sum = 0;
        for (int i = 0; i < a.length; i++) sum += a[i] * b[i];
        return sum;
    }

    static int second(int[] a) { return a[1]; }
}

class Divisor {
    private final int[] total = {5};
    private int n = 1;

    public void reset() { n = 0; }
    public int share() { return total[0] / n; }
}

class Refusing {
    private static Refusing last;
    private int parts;

    Refusing(int k) {
        last = this;
        if (k == 0) throw new IllegalStateException();
        parts = k;
    }

    public static int share() { return last == null ? 0 : 5 / last.parts; }
}
