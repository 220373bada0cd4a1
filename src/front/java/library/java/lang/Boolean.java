package java.lang;

// The first field holds the value.
public final class Boolean implements Comparable<Boolean> {
    public final boolean booleanValue;
    /*: public static ghost specvar sharedBoolean :: "bool => obj";
        invariant "ALL x. x ~= null & x : Boolean -->
            x..compareRank = (if x..booleanValue then 1 else 0)";
        invariant "ALL x. x ~= null & x : Boolean -->
            x..equalsKey = 8 * (if x..booleanValue then 1 else 0) + 8000001";
        invariant "ALL x. x ~= null & x : Boolean -->
            x..hashFunc = (if x..booleanValue then 1231 else 1237)"; */

    public Boolean(boolean value) { booleanValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Boolean valueOf(boolean value)
    /*: ensures "result ~= null & result..booleanValue = value" */
    /*: ensures "result = sharedBoolean value" */;

    public boolean booleanValue() { return booleanValue; }
    public int compareTo(Boolean other) { return compare(booleanValue, other.booleanValue); }
    public int hashCode() { return hashCode(booleanValue); }
    public String toString() { return String.valueOf(booleanValue); }

    public boolean equals(Object other) {
        return other instanceof Boolean && ((Boolean) other).booleanValue == booleanValue;
    }

    public static int compare(boolean x, boolean y) { return x == y ? 0 : x ? 1 : -1; }
    public static int hashCode(boolean x) { return x ? 1231 : 1237; }
    public static String toString(boolean x) { return String.valueOf(x); }

    public static Boolean TRUE$() { return valueOf(true); }
    public static Boolean FALSE$() { return valueOf(false); }
}
