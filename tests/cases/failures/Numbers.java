// expect Numbers.constant violated assertion
// expect Numbers.equations violated assertion
// expect Numbers.narrowPrecondition violated postcondition
// expect Numbers.inFields violated division-by-zero
// expect Numbers.afterLoop violated assertion
// expect Numbers.longArray violated array-bounds
// expect Numbers.everyNumber violated postcondition
// expect Numbers.narrowed violated postcondition

class Reading {
    public int value;
    public int offset;
}

/** Faults that need particular numbers. */
class Numbers {
    public static void constant(int code) {
        assert code != 918273;
    }

    public static void equations(int x, int y) {
        if (3 * x + 5 * y == 4711 && x - y == 773) {
            assert false;
        }
    }

    public static int narrowPrecondition(int x, int y)
    /*: requires "x > 1000 & y = 7 * x + 3" ensures "result > 0" */
    {
        return x - y;
    }

    public static int inFields(Reading reading)
    /*: requires "reading ~= null & reading..Reading.offset > 500" */
    {
        return 100 / (2 * reading.value - reading.offset - 7001);
    }

    public static void afterLoop(int x, int times) {
        for (int i = 0; i < times; i++) {
            x += 1000;
        }
        assert times < 1 || 3 * x != 77777 * 3 - 6;
    }

    public static int longArray(int[] values)
    /*: requires "values ~= null & values..Array.length >= 100" */
    {
        return values[100];
    }

    public static int everyNumber(int limit)
    /*: ensures "ALL k. k > limit --> k > result" */
    {
        return limit + 1;
    }

    public static int narrowed(int x)
    /*: requires "0 <= x" ensures "result = x" */
    {
        return (byte) x;
    }
}
