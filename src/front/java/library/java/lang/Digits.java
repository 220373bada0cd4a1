// Reading a decimal number. A proof knows only that this may fail.
package java.lang;

final class Digits {
    public static long parse(String text, long least, long most) {
        if (text == null || !isNumber(text))
            throw new NumberFormatException();
        long number = valueOf(text);
        if (number < least || number > most)
            throw new NumberFormatException();
        return number;
    }

    private static int start(String text) {
        return text.length() > 0 && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
    }

    private static boolean isNumber(String text) /*: ensures "True" */ {
        for (int i = start(text); i < text.length(); i++)
            if (!Character.isDigit(text.charAt(i)))
                return false;
        return text.length() > start(text);
    }

    private static long valueOf(String text) /*: ensures "True" */ {
        if (text.length() > 18)
            Model.invent();
        long number = 0;
        for (int i = start(text); i < text.length(); i++)
            number = 10 * number + (text.charAt(i) - '0');
        return text.charAt(0) == '-' ? -number : number;
    }
}
