import java.util.Arrays;
import java.util.NoSuchElementException;

/** A stack that grows on demand. It has no annotation: try `bohne scan`. */
public class ArrayStack<T> {
    private Object[] items = new Object[2];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void push(T item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    @SuppressWarnings("unchecked")
    public T pop() {
        if (isEmpty()) {
            throw new NoSuchElementException();
        }
        T top = (T) items[--size];
        items[size] = null;
        return top;
    }

    @SuppressWarnings("unchecked")
    public T peek() {
        return (T) items[size - 1];
    }

    public boolean contains(T item) {
        for (int i = 0; i < size; i++) {
            if (items[i].equals(item)) {
                return true;
            }
        }
        return false;
    }
}
