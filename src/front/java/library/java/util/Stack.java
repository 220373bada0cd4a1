package java.util;

public class Stack<E> extends Vector<E> {
    public Stack() {}

    public boolean $empty() { return collectionSize == 0; }

    public E $push(E element) {
        Stores.append(this, element);
        return element;
    }

    public E $peek() {
        if (collectionSize == 0)
            throw new EmptyStackException();
        return (E) Stores.element(this, collectionSize - 1);
    }

    public E $pop() {
        E top = $peek();
        Stores.grow(this, -1);
        return top;
    }
}
