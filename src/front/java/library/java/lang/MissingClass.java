package java.lang;

// The superclass of a class whose real one is not in the files given.
abstract class MissingClass {
    public native boolean equals(Object other);
    public native int hashCode();
    public native String toString();
}
