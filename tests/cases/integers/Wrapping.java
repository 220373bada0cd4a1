// expect Wrapping.bucketByAbs violated array-bounds
// expect Wrapping.bucketByMask verified
// expect Wrapping.hash verified
// expect Wrapping.successorIsLarger violated assertion
// expect Wrapping.longSuccessorIsLarger violated assertion
// expect Wrapping.negationIsPositive violated assertion
// expect Wrapping.squareIsNatural violated assertion
// expect Wrapping.longProductKeepsSign violated assertion
// expect Wrapping.quotientChangesSign violated assertion
// expect Wrapping.compareBySubtraction violated postcondition
// expect Wrapping.edges verified
// expect Wrapping.addThenSubtract verified
// expect Wrapping.detectsOverflow verified
// expect Wrapping.countsUp verified
// flags --integers wrap

public class Wrapping {
    public static int bucketByAbs(int hash) {
        int[] table = new int[7];
        return table[Math.abs(hash) % table.length];
    }

    public static int bucketByMask(int hash) {
        int[] table = new int[7];
        return table[(hash & 0x7fffffff) % table.length];
    }

    public static int hash(int[] a) /*: requires "a ~= null" */ {
        int hash = 17;
        for (int i = 0; i < a.length; i++)
            hash = 31 * hash + a[i];
        return hash;
    }

    public static void successorIsLarger(int x) { assert x + 1 > x; }

    public static void longSuccessorIsLarger(long x) { assert x + 1 > x; }

    public static void negationIsPositive(long x) { assert x >= 0 || -x > 0; }

    public static void squareIsNatural(int x) { assert x * x >= 0; }

    public static void longProductKeepsSign(long x) { assert x <= 0 || 2 * x > 0; }

    public static void quotientChangesSign(int x) { assert x >= 0 || x / -1 > 0; }

    public static int compareBySubtraction(int x, int y) /*: ensures "(result < 0) = (x < y)" */ {
        return x - y;
    }

    public static void edges(int most, long least)
    /*: requires "most = 2147483647 & least + 1 = -9223372036854775807" */
    {
        assert most + 1 == Integer.MIN_VALUE && most * 2 == -2 && (most + 1) / -1 < 0;
        assert least - 1 == Long.MAX_VALUE && least + least == 0;
    }

    public static void addThenSubtract(long x, long y) { assert x + y - y == x; }

    public static int detectsOverflow(int x, int y)
    /*: requires "0 <= x & 0 <= y" ensures "result = -1 | result = x + y" */
    {
        int sum = x + y;
        return sum < 0 ? -1 : sum;
    }

    public static int countsUp(int n) /*: requires "0 <= n" ensures "result = n" */ {
        int count = 0;
        for (int i = n; i > 0; i--)
            count++;
        return count;
    }
}
