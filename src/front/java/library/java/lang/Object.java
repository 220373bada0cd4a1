// The part of the JDK that Bohne gives a meaning to. docs/reference/library.md says how a model is written.
package java.lang;

public class Object {
    /*: public ghost specvar equalsKey :: int;
        public ghost specvar hashFunc :: int; */

    public boolean equals(Object other)
    /*: ensures "(other = this --> result) & (other = null --> ~result)" */
    {
        return this == other;
    }

    public boolean $equals(Object other) {
        Model.askHeirs();
        return Equality.holds(this, other);
    }

    // What equals is for a class that does not override it.
    public final boolean $isSame(Object other) { return this == other; }

    public int hashCode() /*: ensures "True" */ { return Model.hashOf(this); }

    public int $hashCode() {
        Model.askHeirs();
        return Model.hashOf(this);
    }

    public String toString() {
        Model.askForHash(this);
        return Model.someText();
    }

    public String $toString() {
        Model.askForHash(this);
        Model.askPartsForText(this);
        return Model.someText();
    }

    // Stands for the null checks that javac adds.
    public final void $touch() {}

    // Is marked as used where the program compares a box with ==.
    public final void $compareBoxes() {}

    protected native Object clone();
    protected native void finalize();
    public final native Class<?> getClass();
    public final native void notify();
    public final native void notifyAll();
    public final native void wait();
    public final native void wait(long milliseconds);
    public final native void wait(long milliseconds, int nanoseconds);
}

final class Array {}
