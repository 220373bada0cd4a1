// expect RingBuffer.offer verified
// expect RingBuffer.poll verified
// expect RingBuffer.contains verified
// expect RingBuffer.clear verified
// expect RingBuffer.toArray verified

/** A bounded queue in an array that wraps around. */
public class RingBuffer<E> {
    private final Object[] items;
    private int head;
    private int count;

    /*: public specvar size :: int;
        vardefs "size == count";
        invariant "items ~= null & 0 <= head & head < items..length & 0 <= count & count <= items..length";
    */

    public RingBuffer(int capacity) /*: requires "capacity > 0" modifies size ensures "size = 0" */ {
        items = new Object[capacity];
    }

    public boolean offer(E item)
    /*: modifies size ensures "size = old size + (if result then 1 else 0)" */
    {
        if (count == items.length) {
            return false;
        }
        items[(head + count++) % items.length] = item;
        return true;
    }

    @SuppressWarnings("unchecked")
    public E poll() /*: requires "size > 0" modifies size ensures "size = old size - 1" */ {
        E item = (E) items[head];
        items[head] = null;
        head = (head + 1) % items.length;
        count--;
        return item;
    }

    public boolean contains(Object item) {
        for (int i = head, left = count; left > 0; left--, i = (i + 1) % items.length) {
            if (java.util.Objects.equals(items[i], item)) {
                return true;
            }
        }
        return false;
    }

    public void clear() /*: modifies size ensures "size = 0" */ {
        while (count > 0) {
            items[head] = null;
            head = head + 1 == items.length ? 0 : head + 1;
            count--;
        }
    }

    public Object[] toArray() /*: ensures "result..length = size" */ {
        Object[] copy = new Object[count];
        int first = Math.min(count, items.length - head);
        System.arraycopy(items, head, copy, 0, first);
        System.arraycopy(items, 0, copy, first, count - first);
        return copy;
    }
}
