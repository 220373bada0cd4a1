// expect EnumFields.delegated verified
// expect EnumFields.withBody verified
// expect EnumFields.afterComputing verified
// expect EnumFields.afterReturn unproved
// expect EnumFields.afterChange unproved

// What a constructor stores in the final fields of a constant.
enum Coin {
    PENNY,
    DIME(10) { int tax() { return 1; } };

    final int twice, cents;
    final int[] uses = new int[1];

    Coin() { this(1); }

    Coin(int cents) {
        twice = 2 * cents;
        this.cents = cents;
    }

    int tax() { return 0; }
}

enum Early {
    ONE(1);

    final int value;

    Early(int value) {
        if (value > 0) {
            this.value = 0;
            return;
        }
        this.value = value;
    }
}

enum Changed {
    ONE(1);

    final int value;

    Changed(int value) { this(value++, value); }
    Changed(int first, int second) { value = second; }
}

class EnumFields {
    static void delegated() { assert Coin.PENNY.cents == 1; }
    static void withBody() { assert Coin.DIME.cents == 10; }
    static void afterComputing() { assert Coin.DIME.uses != null; }
    static void afterReturn() { assert Early.ONE.value == 1; }
    static void afterChange() { assert Changed.ONE.value == 1; }
}
