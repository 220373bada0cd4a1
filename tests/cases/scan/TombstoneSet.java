// expect TombstoneSet faulty
// flags --check-termination
// A set of ints with open addressing, where a removal leaves a marker behind.
// fails: new TombstoneSet(); add(0); remove(0); add(1); remove(1); add(2); add(3); contains(4);

class TombstoneSet {
    private static final int FREE = 0;
    private static final int LIVE = 1;
    private static final int DEAD = 2;

    private int[] keys = new int[4];
    private int[] state = new int[4];
    private int size;

    public int size() {
        return size;
    }

    public boolean contains(int key) {
        return find(key) >= 0;
    }

    public void add(int key) {
        if (contains(key)) {
            return;
        }
        if (4 * (size + 1) > 3 * keys.length) {
            rehash();
        }
        place(key);
        size++;
    }

    public void remove(int key) {
        int slot = find(key);
        if (slot >= 0) {
            state[slot] = DEAD;
            size--;
        }
    }

    private int find(int key) {
        int slot = Math.floorMod(key, keys.length);
        while (state[slot] != FREE) {
            if (state[slot] == LIVE && keys[slot] == key) {
                return slot;
            }
            slot = (slot + 1) % keys.length;
        }
        return -1;
    }

    private void place(int key) {
        int slot = Math.floorMod(key, keys.length);
        while (state[slot] == LIVE) {
            slot = (slot + 1) % keys.length;
        }
        keys[slot] = key;
        state[slot] = LIVE;
    }

    private void rehash() {
        int[] oldKeys = keys;
        int[] oldState = state;
        keys = new int[2 * oldKeys.length];
        state = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldState[i] == LIVE) {
                place(oldKeys[i]);
            }
        }
    }
}
