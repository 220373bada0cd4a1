// expect Control.fallThrough verified
// expect Control.arrows verified
// expect Control.enums verified
// expect Control.enumFields verified
// expect Control.labelledBlock verified
// expect Control.continueTestsTheCondition verified
// expect Control.labelledContinueRunsTheUpdate verified
// expect Control.forEachKeepsItsArray verified
// expect Control.annotationIsNoBody verified
// expect Control.danglingElse verified
// expect Control.exceptions verified

/** Each public method ends with an assertion that holds on a JVM. */
class Control {
    enum Colour { RED, GREEN, BLUE }

    static final int TWO = 2;

    private static int fall(int x) {
        int sum = 0;
        switch (x) {
        case 1:
            sum += 1;
        default:
            sum += 10;
        case TWO:
        case 3:
            int local = 100;
            sum += local;
            break;
        case 'a':
            local = 7;
            sum = local;
        }
        return sum;
    }

    public static void fallThrough() {
        assert fall(1) == 111 && fall(2) == 100 && fall(3) == 100 && fall(9) == 110 && fall(97) == 7;
    }

    private static int arrow(int x) {
        int sum = 0;
        switch (x) {
        case 1, 2 -> sum += 1;
        case 3 -> {}
        default -> sum += 10;
        }
        return sum + switch (x) {
            case 1 -> 100;
            case 2 -> {
                int twice = 2 * x;
                yield twice;
            }
            default -> 0;
        };
    }

    public static void arrows() {
        assert arrow(1) == 101 && arrow(2) == 5 && arrow(3) == 0 && arrow(4) == 10;
    }

    private static int weight(Colour colour) {
        return switch (colour) {
            case RED -> 1;
            case GREEN, BLUE -> 2;
        };
    }

    public static void enums() {
        assert weight(Colour.RED) == 1 && weight(Colour.BLUE) == 2 && Colour.RED != Colour.GREEN
            && Colour.BLUE.ordinal() == 2 && Colour.values().length == 3;
    }

    enum Coin {
        SMALL(1, "s"), LARGE(TWO * 5, "l");

        final int worth;
        final String mark;

        Coin(int worth, String mark) {
            this.worth = worth;
            this.mark = mark;
        }
    }

    public static void enumFields() {
        assert Coin.SMALL.worth + Coin.LARGE.worth == 11 && Coin.LARGE.mark != null
            && Coin.SMALL.compareTo(Coin.LARGE) < 0;
    }

    public static void labelledBlock() {
        int x = 0;
        outer: {
            inner: {
                if (x == 0)
                    break inner;
                x += 100;
            }
            x += 1;
            if (x == 1)
                break outer;
            x += 10;
        }
        assert x == 1;
    }

    public static void continueTestsTheCondition() {
        int rounds = 0;
        do {
            rounds++;
            if (rounds > 0)
                continue;
            rounds = 100;
        } while (false);
        assert rounds == 1;
    }

    public static void labelledContinueRunsTheUpdate() {
        int i;
        outer:
        for (i = 0; i < 3; i++)
            for (;;)
                continue outer;
        assert i == 3;
    }

    public static void forEachKeepsItsArray() {
        int[] a = {4};
        int last = 0;
        for (int x : a) {
            a = null;
            last = x;
            break;
        }
        assert last == 4;
    }

    public static void annotationIsNoBody() {
        int x = 0;
        if (x == 1)
            //: assert "x = 1";
            x = 5;
        assert x == 0;
    }

    public static void danglingElse() {
        int x = 0;
        if (x == 1)
            if (x == 2) x = 3;
        else x = 4;
        assert x == 0;
    }

    private static int overridden() {
        int x = 1;
        try {
            return x;
        } finally {
            x = 2;
        }
    }

    public static void exceptions() {
        int trace = 0;
        try {
            try {
                throw new IllegalStateException("no");
            } catch (IllegalArgumentException | ArithmeticException other) {
                trace += 1;
            } finally {
                trace += 10;
            }
        } catch (RuntimeException caught) {
            trace += 100;
        }
        assert trace == 110 && overridden() == 1;
    }
}
