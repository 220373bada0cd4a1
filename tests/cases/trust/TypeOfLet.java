// expect Counts.keepsByLet violated postcondition
// expect Counts.keepsByLabel violated postcondition
// expect Counts.keepsAll violated postcondition
// expect Counts.keepsObjects verified
// expect Counts.keepsSize violated postcondition

// The Java type of a value says which contents or which field is meant, under another name too.
class Cell {
    public int size;
}

class Counts {
    public static int[] counts;
    public int size;

    public static void keepsByLet()
    /*: requires "counts ~= null & counts..length > 0"
        modifies "Array.arrayState"
        ensures "let a = counts in a.[0] = old (a.[0])" */
    {
        counts[0]++;
    }

    public static void keepsByLabel()
    /*: requires "counts ~= null & counts..length > 0"
        modifies "Array.arrayState"
        ensures "(counts :: obj).[0] = old ((comment ''all'' counts).[0])" */
    {
        counts[0]++;
    }

    public static void keepsAll()
    /*: requires "counts ~= null & counts..length > 0"
        modifies "Array.arrayState"
        ensures "ALL a i. (a.[i] :: int) = old (a.[i])" */
    {
        counts[0]++;
    }

    public static void keepsObjects()
    /*: requires "counts ~= null & counts..length > 0"
        modifies "Array.arrayState"
        ensures "ALL a i. (a.[i] :: obj) = old (a.[i])" */
    {
        counts[0]++;
    }

    public static void keepsSize(Cell cell)
    /*: requires "cell ~= null"
        modifies "cell..size"
        ensures "let c = cell in c..size = old (c..size)" */
    {
        cell.size++;
    }
}
