// expect Exceptions.caughtNull violated postcondition
// expect Exceptions.caughtBounds verified
// expect Exceptions.wrongCatch violated division-by-zero
// expect Exceptions.undeclared violated exception
// expect Exceptions.finallyWins violated postcondition
// expect Exceptions.badCast violated cast
// expect Exceptions.negativeSize violated array-size

class Exceptions {
    public static int caughtNull(int[] values)
    /*: ensures "result >= 0" */
    {
        try {
            return values.length;
        } catch (NullPointerException missing) {
            return -1;
        }
    }

    public static int caughtBounds(int[] values, int index)
    /*: requires "values ~= null" */
    {
        try {
            return values[index];
        } catch (IndexOutOfBoundsException outside) {
            return 0;
        }
    }

    public static int wrongCatch(int divisor) {
        try {
            return 1 / divisor;
        } catch (NullPointerException missing) {
            return 0;
        }
    }

    public static void undeclared(int amount) {
        if (amount < 0) {
            throw new IllegalArgumentException("negative: " + amount);
        }
    }

    @SuppressWarnings("finally")
    public static int finallyWins()
    /*: ensures "result = 1" */
    {
        try {
            return 1;
        } finally {
            return 2;
        }
    }

    public static Exceptions badCast(Object anything) {
        return (Exceptions) anything;
    }

    public static long[] negativeSize(int size) {
        return new long[size];
    }
}
