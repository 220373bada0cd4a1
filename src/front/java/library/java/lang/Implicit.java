// What the compiler writes for constructs of the language.
package java.lang;

final class Implicit {
    // The end of an enum's valueOf.
    public static void noConstant() { throw new IllegalArgumentException(); }

    // What a format pads or cuts, for which it needs the length.
    public static String measuredText(Object value) {
        String text = String.valueOf(value);
        text.$touch();
        return text;
    }

    // A class literal. A run cannot tell which of these objects are the same.
    public static Object classObject() {
        Model.invent();
        return someObject();
    }

    public static abstract Object someObject() /*: ensures "result ~= null" */;
}
