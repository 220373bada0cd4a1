package java.util;

public interface Iterator<E> {
    boolean hasNext();
    E next();
    native void remove();
    native void forEachRemaining(java.util.function.Consumer<E> action);
}
