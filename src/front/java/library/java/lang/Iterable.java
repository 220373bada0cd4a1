package java.lang;

public interface Iterable<T> {
    java.util.Iterator<T> iterator();
    native void forEach(java.util.function.Consumer<T> action);
    native java.util.Spliterator<T> spliterator();
}
