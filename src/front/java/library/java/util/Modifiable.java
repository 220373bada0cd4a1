package java.util;

// A store that takes any change and any element.
interface Modifiable extends Store {
    default void $prepare() {}
    default void $prepareToSet() {}
    default void $admit(Object element) {}
    default void $admitQuery(Object element) {}
    default boolean $isFull() { return false; }
    default boolean $failsFast() { return true; }
}
