package java.util;

import java.util.function.*;

public final class Optional<T> {
    //: public ghost specvar optionalValue :: obj;

    public static abstract <T> Optional<T> ofNullable(T value)
    /*: ensures "result ~= null & result..optionalValue = value" */;

    public static <T> Optional<T> empty() { return Optional.<T>ofNullable(null); }

    public static <T> Optional<T> of(T value) {
        value.$touch();
        return Optional.<T>ofNullable(value);
    }

    public boolean isPresent() { return value() != null; }
    public boolean isEmpty() { return value() == null; }
    public T orElse(T otherwise) { return isEmpty() ? otherwise : value(); }
    public T orElseGet(Supplier<? extends T> other) { return isEmpty() ? other.get() : value(); }
    public T orElseThrow() { return get(); }

    public T get() {
        if (isEmpty())
            throw new NoSuchElementException();
        return value();
    }

    public void ifPresent(Consumer<? super T> action) {
        if (isPresent())
            action.accept(value());
    }

    public Optional<T> filter(Predicate<? super T> test) {
        test.$touch();
        return isEmpty() || test.test(value()) ? this : Optional.<T>empty();
    }

    public <U> Optional<U> map(Function<? super T, ? extends U> function) {
        function.$touch();
        return isEmpty() ? Optional.<U>empty() : Optional.<U>ofNullable(function.apply(value()));
    }

    // These two follow the state of the value.
    public int hashCode() /*: ensures "True" */ { return Objects.hashCode(value()); }

    public boolean equals(Object other)
    /*: ensures "(other = this --> result) & (other = null --> ~result)" */
    {
        return other instanceof Optional && Objects.equals(value(), ((Optional<?>) other).value());
    }

    private T value() {
        Object value = null;
        //: value := "this..optionalValue"
        return (T) value;
    }
}
