// flags --check-overflow
// expect Overflow.middle verified
// expect Overflow.middleBySum violated overflow
// expect Overflow.negate violated overflow
// expect Overflow.quotient violated overflow
// expect Overflow.widened verified
// expect Overflow.widenedTooLate violated overflow
// expect Overflow.count verified
// expect Overflow.lastIndex verified
// expect Overflow.fieldFits verified
// expect Overflow.shiftWraps unproved

class Overflow {
    public int size;

    public static int middle(int low, int high) /*: requires "0 <= low & low <= high" */ {
        return low + (high - low) / 2;
    }

    // Bug: the sum may not fit.
    public static int middleBySum(int low, int high) /*: requires "0 <= low & low <= high" */ {
        return (low + high) / 2;
    }

    // Bug: the least int has no opposite.
    public static int negate(int n) /*: ensures "True" */ {
        return -n;
    }

    // Bug: nor can it be divided by -1.
    public static int quotient(int a, int b) /*: requires "b ~= 0" */ {
        return a / b;
    }

    public static long widened(int a, int b) /*: ensures "result = a + b" */ {
        return (long) a + b;
    }

    // Bug: the sum is an int.
    public static long widenedTooLate(int a, int b) /*: ensures "True" */ {
        return a + b;
    }

    public static void count(int[] a) /*: requires "a ~= null" */ {
        for (int i = 0; i < a.length; i++) {
        }
    }

    public static int lastIndex(int[] a) /*: requires "a ~= null" */ {
        return a.length - 1;
    }

    public long fieldFits() /*: ensures "True" */ {
        return size + 1L;
    }

    // Bug: the top bit becomes the sign.
    public static int shiftWraps(int n) /*: requires "n > 0" ensures "result > 0" */ {
        return n << 1;
    }
}
