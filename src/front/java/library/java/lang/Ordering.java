// The result of comparing x with y, which have the ranks a and b in the order of the comparator c.
// Only its sign is known.
package java.lang;

abstract class Ordering {
    /*: public static ghost specvar magnitude :: "int => int => obj => obj => obj => int";
        public static specvar rankDifference :: "int => int => obj => obj => obj => int";
        public vardefs "rankDifference == (% a b c x y. a - b)";
        public static specvar comparison :: "int => int => obj => obj => obj => int";
        public vardefs "comparison == (% a b c x y. if a = b then 0
            else if a < b then (if magnitude a b c x y < 0 then magnitude a b c x y else -1)
            else (if 0 < magnitude a b c x y then magnitude a b c x y else 1))";
        public static specvar hasOwnOrder :: "obj => bool"; */

    // The program's own Comparables and Comparators.
    public interface ByOwnCode {}
}
