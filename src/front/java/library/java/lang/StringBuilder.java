package java.lang;

public final class StringBuilder implements CharSequence {
    public int builderLength;
    /*: public ghost specvar builderCharacterAt :: "int => int";
        invariant "ALL b. 0 <= b..builderLength"; */

    public StringBuilder() {}

    public StringBuilder(int capacity) {
        if (capacity < 0)
            throw new NegativeArraySizeException();
    }

    public StringBuilder(String text) {
        text.$touch();
        append(text);
    }

    public int length() { return builderLength; }
    public boolean isEmpty() { return builderLength == 0; }
    public boolean equals(Object other) { return this == other; }
    public int compareTo(StringBuilder other) { return toString().compareTo(other.toString()); }
    public String toString() { return slice(0, builderLength); }
    public String substring(int from) { return substring(from, builderLength); }

    public String substring(int from, int to) {
        checkRange(from, to);
        return slice(from, to);
    }

    public char charAt(int index) {
        checkIndex(index);
        char code = 0;
        /*: code := "(this..builderCharacterAt) index";
            assume "0 <= code & code <= 65535"; */
        return code;
    }

    public void setCharAt(int index, char code) {
        checkIndex(index);
        //: "(this..builderCharacterAt) index" := code
    }

    public StringBuilder append(char code) {
        /*: "(this..builderCharacterAt) builderLength" := code;
            "this..builderLength" := "builderLength + 1"; */
        return this;
    }

    public StringBuilder append(String text) { return insert(builderLength, text); }
    public StringBuilder append(Object value) { return append(String.valueOf(value)); }
    public StringBuilder append(boolean value) { return append(String.valueOf(value)); }
    public StringBuilder append(int value) { return append(String.valueOf(value)); }
    public StringBuilder append(long value) { return append(String.valueOf(value)); }
    public StringBuilder append(float value) { return append(String.valueOf(value)); }
    public StringBuilder append(double value) { return append(String.valueOf(value)); }
    public StringBuilder append(char[] value) { return append(String.valueOf(value)); }
    public StringBuilder insert(int at, char code) { return insert(at, String.valueOf(code)); }
    public StringBuilder insert(int at, int value) { return insert(at, String.valueOf(value)); }

    public StringBuilder insert(int at, String text) {
        checkRange(at, builderLength);
        if (text == null)
            text = "null";
        /*: "this..builderLength" := "builderLength + text..stringLength";
            "this..builderCharacterAt" := "% i. if i < at then (this..builderCharacterAt) i
                else if i < at + text..stringLength then (text..characterAt) (i - at)
                else (this..builderCharacterAt) (i - text..stringLength)"; */
        return this;
    }

    public StringBuilder deleteCharAt(int index) {
        checkIndex(index);
        return delete(index, index + 1);
    }

    public StringBuilder delete(int from, int to) {
        int end = to < builderLength ? to : builderLength;
        checkRange(from, end);
        /*: "this..builderLength" := "builderLength - (end - from)";
            "this..builderCharacterAt" :=
                "% i. (this..builderCharacterAt) (if i < from then i else i + end - from)"; */
        return this;
    }

    public void setLength(int length) {
        if (length < 0)
            throw new StringIndexOutOfBoundsException();
        int before = builderLength;
        builderLength = length;
        //: "this..builderCharacterAt" := "% i. if i < before then (this..builderCharacterAt) i else 0"
    }

    // A pair of surrogates keeps its order.
    public StringBuilder reverse()
    /*: modifies "this..builderCharacterAt"
        ensures "result = this"
        ensures "(ALL i. 0 <= i & i < builderLength --> (old (this..builderCharacterAt)) i < 55296) -->
                 (ALL i. 0 <= i & i < builderLength --> (this..builderCharacterAt) i =
                     (old (this..builderCharacterAt)) (builderLength - 1 - i))" */
    {
        for (int low = 0, high = builderLength - 1; low < high; low++, high--) {
            char first = charAt(low);
            if (first >= 55296 || charAt(high) >= 55296)
                Model.invent();
            setCharAt(low, charAt(high));
            setCharAt(high, first);
        }
        return this;
    }

    private abstract String slice(int from, int to)
    /*: ensures "result ~= null & result..stringLength = to - from &
                 (ALL i. 0 <= i & i < to - from -->
                     (result..characterAt) i = (this..builderCharacterAt) (from + i))" */;

    private void checkIndex(int index) {
        if (index < 0 || index >= builderLength)
            throw new StringIndexOutOfBoundsException();
    }

    private void checkRange(int from, int to) {
        if (from < 0 || from > to || to > builderLength)
            throw new StringIndexOutOfBoundsException();
    }
}
