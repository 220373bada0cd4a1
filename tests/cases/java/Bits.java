// expect Bits.bucket verified
// expect Bits.bucketOfEmptyTable violated array-bounds
// expect Bits.spread verified
// expect Bits.lowByte verified
// expect Bits.middleBits verified
// expect Bits.alignDown verified
// expect Bits.maskOfNegative violated postcondition
// expect Bits.complement verified
// expect Bits.orIsNoSum violated postcondition
// expect Bits.orOfNaturals verified
// expect Bits.xorWithItself verified
// expect Bits.halfRoundsDown verified
// expect Bits.halfIsNoQuotient violated postcondition
// expect Bits.middle verified
// expect Bits.unsignedOfNegative verified
// expect Bits.distanceWraps verified
// expect Bits.shiftReachesSign unproved
// expect Bits.narrows verified
// expect Bits.compoundNarrows violated postcondition
// expect Bits.charIsUnsigned verified
// expect Bits.longToInt violated postcondition
// expect Bits.remainderInRange verified
// expect Bits.negativeDivisor verified

class Bits {
    public static int bucket(int[] table, int hash)
    /*: requires "table ~= null & table..Array.length > 0" */
    {
        return table[hash & (table.length - 1)];
    }

    // Bug: with no slots the mask has all bits set.
    public static int bucketOfEmptyTable(int[] table, int hash) /*: requires "table ~= null" */ {
        return table[hash & (table.length - 1)];
    }

    public static int spread(int[] table, int hash)
    /*: requires "table ~= null & table..Array.length > 0" */
    {
        return table[((hash ^ hash >>> 16) & 0x7fffffff) % table.length];
    }

    public static int lowByte(int n) /*: ensures "result = n mod 256" */ {
        return n & 0xff;
    }

    public static int middleBits(int n) /*: requires "n = 45" ensures "result = 12" */ {
        return n & 0x1c;
    }

    public static int alignDown(int n) /*: ensures "result <= n & n < result + 8" */ {
        return n & ~7;
    }

    // Bug: two negative numbers share the sign bit.
    public static int maskOfNegative(int a, int b) /*: ensures "result >= 0" */ {
        return a & b;
    }

    public static int complement(int n) /*: ensures "result = -n - 1" */ {
        return ~n;
    }

    // Bug: shared bits count once.
    public static int orIsNoSum(int a, int b) /*: ensures "result = a + b" */ {
        return a | b;
    }

    public static int orOfNaturals(int a, int b)
    /*: requires "a >= 0 & b >= 0" ensures "a <= result & result <= a + b" */
    {
        return a | b;
    }

    public static int xorWithItself(int a) /*: ensures "result = 0" */ {
        return a ^ a;
    }

    public static int halfRoundsDown(int n) /*: ensures "result = n div 2" */ {
        return n >> 1;
    }

    // Bug: they differ on odd negative numbers.
    public static boolean halfIsNoQuotient(int n) /*: ensures "result" */ {
        return n >> 1 == n / 2;
    }

    public static int middle(int low, int high)
    /*: requires "0 <= low & low < high" ensures "low <= result & result < high" */
    {
        return (low + high) >>> 1;
    }

    public static int unsignedOfNegative(int n) /*: requires "n = -1" ensures "result = 15" */ {
        return n >>> 28;
    }

    public static int distanceWraps(int n) /*: ensures "result = 2 * n" */ {
        return n << 33;
    }

    // Bug: the last position is the sign.
    public static int shiftReachesSign(int n)
    /*: requires "n = 30 | n = 31" ensures "result > 0" */
    {
        return 1 << n;
    }

    public static byte narrows(int n) /*: requires "n = 200" ensures "result = -56" */ {
        return (byte) n;
    }

    // Bug: the sum is cut to a byte.
    public static int compoundNarrows(byte b) /*: requires "b = 127" ensures "result = 128" */ {
        b++;
        return b;
    }

    public static int charIsUnsigned(byte b) /*: ensures "result >= 0" */ {
        return (char) b;
    }

    // Bug: the upper half is dropped.
    public static int longToInt(long n) /*: requires "n = 4294967296" ensures "result > 0" */ {
        return (int) n;
    }

    public static int remainderInRange(int n, int size)
    /*: requires "n >= 0 & size > 0" ensures "0 <= result & result < size" */
    {
        return n % size;
    }

    public static int negativeDivisor(int a, int b)
    /*: requires "(a = 7 | a = -7) & b = -2" ensures "result = (if a = 7 then -29 else 29)" */
    {
        return 10 * (a / b) + a % b;
    }
}
