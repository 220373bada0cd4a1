// expect Batches.Batches verified
// expect Batches.addAll violated array-bounds
// expect Batches.first conditional
// expect Batches.total verified
// expect Batches.corner violated exception
// expect Batches.count unrefuted
// expect Batches.drain violated division-by-zero

import java.util.Collection;
import java.util.List;
import java.util.Queue;

class Batches<T> {
    private Object[] items = new Object[2];
    private int size;

    Batches(List<String> names) { }

    // Doubling once is not enough.
    void addAll(Collection<? extends T> more) {
        if (size + more.size() > items.length) {
            items = java.util.Arrays.copyOf(items, 2 * items.length);
        }
        for (T item : more) {
            items[size++] = item;
        }
    }

    static int first(List<Integer> numbers) {
        return numbers.get(0);
    }

    static int total(List<int[]> rows) {
        int total = 0;
        for (int[] row : rows) {
            total += row.length;
        }
        return total;
    }

    static int corner(List<List<Integer>> rows) {
        return rows.isEmpty() ? 0 : rows.get(0).get(0);
    }

    static int count(Iterable<String> words) {
        int count = 0;
        for (String word : words) {
            count++;
        }
        return count;
    }

    static int drain(Queue<Integer> shares) {
        return shares.isEmpty() ? 0 : 12 / shares.poll();
    }
}
