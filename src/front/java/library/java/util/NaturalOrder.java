package java.util;

// Comparator.naturalOrder() and its reverse. A proof does not know their ranks.
final class NaturalOrder<T> implements Comparator<T>, Ordering.ByOwnCode {
    //: public ghost specvar isReversed :: bool;

    // The JDK shares them, so one is never known to be new.
    static abstract <T> NaturalOrder<T> get(boolean reverses)
    /*: ensures "result ~= null & result..isReversed = reverses & result..comparesNull = False" */;

    public int $compare(T first, T second) {
        if (first == null || second == null)
            throw new NullPointerException();
        boolean reverses = false;
        //: reverses := "this..isReversed"
        return reverses ? Ranks.compareNaturally(second, first) : Ranks.compareNaturally(first, second);
    }
}
