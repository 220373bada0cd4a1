// These have no contract, so a call of one may change anything.
package java.util.function;

public interface Consumer<T> {
    void accept(T value);
}

public interface BiConsumer<T, U> {
    void accept(T first, U second);
}

public interface Predicate<T> {
    boolean test(T value);
}

public interface Function<T, R> {
    R apply(T value);
}

public interface BiFunction<T, U, R> {
    R apply(T first, U second);
}

public interface Supplier<T> {
    T get();
}
