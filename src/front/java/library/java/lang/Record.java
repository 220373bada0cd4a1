package java.lang;

public abstract class Record {
    public boolean equals(Object other) { return other == this || other != null && Model.partsAreAlike(); }
    public int hashCode() { return Model.hashOfParts(); }
    public native String toString();
}
