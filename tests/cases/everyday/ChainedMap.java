// expect ChainedMap.get verified
// expect ChainedMap.put verified
// expect ChainedMap.remove verified
// expect ChainedMap.countAt verified

import java.util.Objects;

/** A hash map with chains, checked for run-time errors. */
public class ChainedMap<K, V> {
    private static final class Entry<K, V> {
        final int hash;
        final K key;
        V value;
        Entry<K, V> next;

        Entry(int hash, K key, V value, Entry<K, V> next) {
            this.hash = hash;
            this.key = key;
            this.value = value;
            this.next = next;
        }
    }

    private Entry<K, V>[] table = newTable(16);
    private int size;

    //: invariant "table ~= null & table..length > 0";

    @SuppressWarnings("unchecked")
    private static <K, V> Entry<K, V>[] newTable(int length) {
        return (Entry<K, V>[]) new Entry[length];
    }

    private static int spread(Object key) {
        int h = Objects.hashCode(key);
        return h ^ (h >>> 16);
    }

    public V get(K key) {
        for (var e = table[(spread(key) & 0x7fffffff) % table.length]; e != null; e = e.next) {
            if (Objects.equals(e.key, key)) {
                return e.value;
            }
        }
        return null;
    }

    public V put(K key, V value) {
        int hash = spread(key);
        int slot = hash & (table.length - 1);
        for (Entry<K, V> e = table[slot]; e != null; e = e.next) {
            if (e.hash == hash && Objects.equals(e.key, key)) {
                V before = e.value;
                e.value = value;
                return before;
            }
        }
        table[slot] = new Entry<>(hash, key, value, table[slot]);
        if (++size > table.length * 3 / 4) {
            resize();
        }
        return null;
    }

    private void resize() {
        Entry<K, V>[] bigger = newTable(table.length << 1);
        for (Entry<K, V> e : table) {
            while (e != null) {
                Entry<K, V> rest = e.next;
                int slot = e.hash & (bigger.length - 1);
                e.next = bigger[slot];
                bigger[slot] = e;
                e = rest;
            }
        }
        table = bigger;
    }

    public boolean remove(K key) {
        int slot = Math.floorMod(spread(key), table.length);
        for (Entry<K, V> e = table[slot], prev = null; e != null; prev = e, e = e.next) {
            if (Objects.equals(e.key, key)) {
                if (prev == null) {
                    table[slot] = e.next;
                } else {
                    prev.next = e.next;
                }
                size--;
                return true;
            }
        }
        return false;
    }

    public int countAt(int hash) /*: ensures "result >= 0" */ {
        int count = 0;
        for (var e = table[Math.abs(hash % table.length)]; e != null; e = e.next) {
            count++;
        }
        return count;
    }
}
