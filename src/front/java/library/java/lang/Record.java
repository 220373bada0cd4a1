package java.lang;

public abstract class Record {
    public native boolean equals(Object other);
    public native int hashCode();
    public native String toString();
}
