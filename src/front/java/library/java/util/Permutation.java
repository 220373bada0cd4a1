// The item that comes to position i is the one from `cameFrom i`, and `goesTo` is the inverse.
package java.util;

final class Permutation {
    /*: public static ghost specvar cameFrom :: "int => int";
        public static ghost specvar goesTo :: "int => int";
        public static specvar isPermutation :: "int => bool";
        public vardefs "isPermutation == (% count. (ALL i. 0 <= i & i < count -->
            0 <= cameFrom i & cameFrom i < count & goesTo (cameFrom i) = i) &
            (ALL i. 0 <= i & i < count -->
                0 <= goesTo i & goesTo i < count & cameFrom (goesTo i) = i))"; */

    public static void move(int from, int to) {
        /*: "cameFrom to" := from;
            "goesTo from" := to; */
    }

    public static void chooseAny(int count) /*: ensures "isPermutation count" */ {
        for (int i = 0; i < count; i++)
            move(i, i);
    }

    public static void apply(Store store) {
        /*: "store..elementAt" := "% i. if 0 <= i & i < store..collectionSize
                then (store..elementAt) (cameFrom i) else null" */
    }

    public static void applyToValues(Store store) {
        /*: "store..valueAt" := "% i. if 0 <= i & i < store..collectionSize
                then (store..valueAt) (cameFrom i) else null" */
    }
}
