package java.lang;

// The first field holds the value.
public final class Character implements Comparable<Character> {
    public final char charValue;
    public static final char MIN_VALUE = 0, MAX_VALUE = 65535;
    public static final int SIZE = 16, BYTES = 2;
    /*: public static ghost specvar sharedCharacter :: "int => obj";
        invariant "ALL x. x ~= null & x : Character --> x..compareRank = x..charValue";
        invariant "ALL x. x ~= null & x : Character -->
            x..equalsKey = 8 * x..charValue + 8000004";
        invariant "ALL x. x ~= null & x : Character --> x..hashFunc = x..charValue"; */

    public Character(char value) { charValue = value; }

    // The second clause is dropped unless the program compares boxes with ==.
    public static abstract Character valueOf(char value)
    /*: ensures "result ~= null & result..charValue = value" */
    /*: ensures "value <= 127 --> result = sharedCharacter value" */;

    public char charValue() { return charValue; }
    public int compareTo(Character other) { return compare(charValue, other.charValue); }
    public int hashCode() { return hashCode(charValue); }
    public String toString() { return String.valueOf(charValue); }

    public boolean equals(Object other) {
        return other instanceof Character && ((Character) other).charValue == charValue;
    }

    public static int compare(char x, char y) { return x - y; }
    public static int hashCode(char x) { return x; }
    public static String toString(char x) { return String.valueOf(x); }

    // The rest is known of ASCII only.
    public static boolean isDigit(char c) {
        return c > 127 ? Model.unknownAnswer() : c >= '0' && c <= '9';
    }

    public static boolean isUpperCase(char c) {
        return c > 127 ? Model.unknownAnswer() : c >= 'A' && c <= 'Z';
    }

    public static boolean isLowerCase(char c) {
        return c > 127 ? Model.unknownAnswer() : c >= 'a' && c <= 'z';
    }

    public static boolean isLetter(char c) {
        return c > 127 ? Model.unknownAnswer() : isUpperCase(c) || isLowerCase(c);
    }

    public static boolean isLetterOrDigit(char c) {
        return c > 127 ? Model.unknownAnswer() : isLetter(c) || isDigit(c);
    }

    public static boolean isWhitespace(char c) {
        return c > 127 ? Model.unknownAnswer() : c >= 9 && c <= 13 || c >= 28 && c <= 32;
    }

    public static int getNumericValue(char c) { return c > 127 ? unknownNumber() : digit(c, 36); }

    public static int digit(char c, int radix) {
        if (c > 127)
            return unknownNumber();
        int value = isDigit(c) ? c - '0' : isLetter(c) ? toLowerCase(c) - 'a' + 10 : -1;
        return radix >= 2 && radix <= 36 && value < radix ? value : -1;
    }

    public static char toUpperCase(char c) {
        return c > 127 ? unknown() : c >= 'a' && c <= 'z' ? (char) (c - 32) : c;
    }

    public static char toLowerCase(char c) {
        return c > 127 ? unknown() : c >= 'A' && c <= 'Z' ? (char) (c + 32) : c;
    }

    private static char unknown() { return (char) unknownNumber(); }

    private static int unknownNumber() {
        Model.invent();
        return Model.anyInt();
    }
}
