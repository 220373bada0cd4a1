// flags --check-overflow
// expect Overflow.middle violated overflow
// expect Overflow.safeMiddle verified
// expect Overflow.negate violated overflow
// expect Overflow.quotient violated overflow
// expect Overflow.longProduct violated overflow

class Overflow {
    public static int middle(int low, int high)
    /*: requires "0 <= low & low <= high" */
    {
        return (low + high) / 2;
    }

    public static int safeMiddle(int low, int high)
    /*: requires "0 <= low & low <= high" */
    {
        return low + (high - low) / 2;
    }

    public static int negate(int x) {
        return -x;
    }

    public static int quotient(int x, int y)
    /*: requires "y ~= 0" */
    {
        return x / y;
    }

    public static long longProduct(long x) {
        return x * 3;
    }
}
