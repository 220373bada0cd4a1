// expect OwnNumber.copies unproved

import java.math.*;

class OwnNumber {
    static int calls;

    static class Counting extends BigInteger {
        Counting() { super("1"); }

        public byte[] toByteArray() { return new byte[] {(byte) (calls = 1)}; }
    }

    static void copies() {
        Counting number = new Counting();
        calls = 0;
        new BigDecimal(number);
        assert calls == 0;
    }
}
