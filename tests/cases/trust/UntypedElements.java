// expect error 10

// Read as a formula about arrays of objects, this postcondition would hold.
class Counts {
    public static int[] counts;

    public static void increment()
    /*: requires "counts ~= null & counts..length > 0"
        modifies "Array.arrayState"
        ensures "ALL a i. a.[i] = old (a.[i])" */
    {
        counts[0]++;
    }
}
