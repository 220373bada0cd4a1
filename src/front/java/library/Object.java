// The part of the JDK that Bohne knows. These files are compiled into the program.
//
// A method with a body and no contract is inlined. One with both is called by its contract, and
// the body serves counterexamples. A native one is not modelled: a call of it is unsupported.
// A class that is not public is internal.
package java.lang;

public class Object {
    //: public static ghost specvar hashFunc :: "obj => int";

    public boolean equals(Object other)
    /*: ensures "(other = this --> result) & (other = null --> ~result)" */
    {
        return this == other;
    }

    // What equals is for a class that does not override it.
    public final boolean $isSame(Object other) {
        return this == other;
    }

    // The second clause is dropped if the program overrides hashCode.
    public abstract int hashCode()
    /*: ensures "True" */
    /*: ensures "result = hashFunc this" */;

    public String toString() {
        hashCode();
        return "";
    }

    // Stands for the null checks that javac adds.
    public final void $touch() {}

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
