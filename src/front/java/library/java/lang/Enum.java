package java.lang;

// The first field holds the position of the constant.
public abstract class Enum<E extends Enum<E>> implements Comparable<E> {
    public final int enumOrdinal;
    //: invariant "ALL x. x ~= null & x : Enum --> x..compareRank = x..enumOrdinal";

    public final int ordinal() { return enumOrdinal; }
    public final String name() { return Model.someText(); }
    public String toString() { return Model.someText(); }
    public final int compareTo(E other) { return enumOrdinal - other.enumOrdinal; }
    public final boolean equals(Object other) { return this == other; }
    public final int hashCode() { return Model.hashOf(this); }

    public final native Optional<E> describeConstable();
    public final native Class<E> getDeclaringClass();
}
