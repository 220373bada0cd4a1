// expect Operators.precedence verified
// expect Operators.constantsWrap verified
// expect Operators.shifts verified
// expect Operators.bits verified
// expect Operators.narrowing verified
// expect Operators.compoundNarrows verified
// expect Operators.leftIsReadFirst verified
// expect Operators.placeIsFoundOnce verified
// expect Operators.bothOperandsRun verified
// expect Operators.castOrParenthesis verified
// expect Operators.concatenationRunsItsOperands verified
// expect Operators.floorFunctions verified

/** Each public method ends with an assertion that holds on a JVM. */
class Operators {
    static int calls;

    private static int next() {
        return ++calls;
    }

    private static int same(int x) {
        return x;
    }

    public static void precedence() {
        int a = 2, b = 3, c = 4;
        assert a + b * c == 14 && a - b - c == -5 && (a < b == b < c) && -a * -b == 6;
    }

    public static void constantsWrap() {
        assert Integer.MAX_VALUE + 1 == -2147483648 && 1 << 33 == 2 && 1L << 33 == 8589934592L
            && -1 >>> 28 == 15 && Integer.MIN_VALUE / -1 == Integer.MIN_VALUE
            && 1000000 * 1000000 == -727379968 && -9223372036854775808L == Long.MIN_VALUE;
    }

    public static void shifts() {
        int x = same(-20);
        x >>= 2;
        int y = same(5);
        y <<= 33;
        assert x == -5 && y == 10 && same(-1) >>> 28 == 15 && same(7) >= 7;
    }

    public static void bits() {
        assert (same(-3) & 7) == 5 && ~same(5) == -6 && (true ^ same(1) == 1) == false;
    }

    public static void narrowing() {
        int big = same(200);
        assert (byte) big == -56 && (char) -big == 65336 && (short) 70000 == 4464;
    }

    public static void compoundNarrows() {
        byte b = 127;
        b++;
        char c = 'a';
        c += 1;
        short s = 10;
        s *= 10000;
        assert b == -128 && c == 'b' && s == -31072;
    }

    public static void leftIsReadFirst() {
        int i = 1;
        i += i++ + ++i;
        int j = 2;
        j = j++;
        assert i == 5 && j == 2;
    }

    public static void placeIsFoundOnce() {
        calls = 0;
        int[] a = {10, 20, 30};
        a[next()] += next();
        assert calls == 2 && a[1] == 22;
    }

    public static void bothOperandsRun() {
        calls = 0;
        boolean b = next() == 5 & next() == 2;
        boolean c = next() == 3 || next() == 0;
        assert !b && c && calls == 3;
    }

    public static void castOrParenthesis() {
        int a = 5, b = 2;
        assert (a) - b == 3 && (int) -b == -2 && (long) a * b == 10 && (a < b ? 1 : 0) == 0;
    }

    public static void concatenationRunsItsOperands() {
        calls = 0;
        String text = "a" + next() + """
            b\"""\
            """ + next();
        text += next();
        assert calls == 3 && text != null;
    }

    public static void floorFunctions() {
        assert Math.floorMod(same(-7), 3) == 2 && Math.floorDiv(same(-7), 3) == -3
            && Math.abs(same(-4)) == 4 && Math.min(1, 2L) == 1 && Math.max(1, 2) == 2;
    }
}
