package java.lang;

public final class String implements Comparable<String>, CharSequence {
    public final int stringLength;
    /*: public ghost specvar characterAt :: "int => int";
        invariant "ALL s. 0 <= s..stringLength"; */

    public String(char[] value) { this(valueOf(value)); }
    public String(char[] value, int from, int count) { this(valueOf(value, from, count)); }

    public String(String original) {
        stringLength = original.stringLength;
        /*: "this..characterAt" := "% i. (original..characterAt) i";
            "this..equalsKey" := "original..equalsKey";
            "this..hashFunc" := "original..hashFunc";
            "this..compareRank" := "original..compareRank"; */
    }

    public int length() { return stringLength; }
    public boolean isEmpty() { return stringLength == 0; }
    public String toString() { return this; }
    public int hashCode() { return Model.hashOf(this); }

    public char charAt(int index) {
        if (index < 0 || index >= stringLength)
            throw new StringIndexOutOfBoundsException();
        char code = 0;
        /*: code := "(this..characterAt) index";
            assume "0 <= code & code <= 65535"; */
        return code;
    }

    public boolean equals(Object other) {
        if (!(other instanceof String))
            return false;
        Texts.relate(this, (String) other);
        boolean answer = false;
        //: answer := "this..equalsKey = other..equalsKey"
        return answer;
    }

    public int compareTo(String other) {
        Texts.relateRanks(this, other);
        return Texts.compare(this, other);
    }

    public String substring(int from) { return substring(from, stringLength); }

    public String substring(int from, int to) {
        if (from < 0 || from > to || to > stringLength)
            throw new StringIndexOutOfBoundsException();
        return Texts.slice(this, from, to);
    }

    public String concat(String other) {
        other.$touch();
        return Texts.join(this, other);
    }

    public char[] toCharArray()
    /*: ensures "result ~= null & result ~: old Object.alloc &
                 result..Array.length = stringLength &
                 (ALL i. 0 <= i & i < stringLength --> result.[i] = (this..characterAt) i)" */
    {
        char[] characters = new char[stringLength];
        for (int i = 0; i < stringLength; i++)
            characters[i] = charAt(i);
        return characters;
    }

    public boolean startsWith(String prefix) { return startsWith(prefix, 0); }
    public boolean endsWith(String end) { return startsWith(end, stringLength - end.stringLength); }

    public boolean startsWith(String part, int at) {
        if (at < 0 || at > stringLength - part.stringLength)
            return false;
        boolean answer = false;
        /*: answer := "ALL i. 0 <= i & i < part..stringLength -->
                           (part..characterAt) i = (this..characterAt) (at + i)" */
        return answer;
    }

    public int indexOf(int code) { return indexOf(code, 0); }

    public int indexOf(int code, int from)
    /*: ensures "result = -1 | 0 <= result & from <= result & result < stringLength"
        ensures "code <= 65535 & 0 <= result --> (this..characterAt) result = code"
        ensures "ALL i. 0 <= i & from <= i & i < (if result < 0 then stringLength else result) -->
                     (this..characterAt) i ~= code" */
    {
        if (code > Character.MAX_VALUE)
            Model.invent();
        for (int i = Math.max(from, 0); i < stringLength; i++)
            if (charAt(i) == code)
                return i;
        return -1;
    }

    public int lastIndexOf(int code)
    /*: ensures "-1 <= result & result < stringLength"
        ensures "code <= 65535 & 0 <= result --> (this..characterAt) result = code"
        ensures "ALL i. result < i & i < stringLength --> (this..characterAt) i ~= code" */
    {
        if (code > Character.MAX_VALUE)
            Model.invent();
        int index = stringLength - 1;
        while (index >= 0 && charAt(index) != code)
            index--;
        return index;
    }

    public int indexOf(String part) { return indexOf(part, 0); }

    public int indexOf(String part, int from) {
        part.$touch();
        return Texts.find(this, part, Math.min(Math.max(from, 0), stringLength));
    }

    public boolean contains(CharSequence part) { return indexOf(part.toString()) >= 0; }

    public String trim() {
        int from = Texts.blanksBefore(this);
        return Texts.slice(this, from, Texts.blanksAfter(this, from));
    }

    public native String[] split(String separator)
    /*: ensures "result ~= null & result ~: old Object.alloc &
                 (ALL i. 0 <= i & i < result..Array.length --> result.[i] ~= null)" */;

    public static String valueOf(Object value) { return value == null ? "null" : value.toString(); }
    public static String valueOf(boolean value) { return value ? "true" : "false"; }
    public static String valueOf(char value) { return Texts.single(value); }
    public static String valueOf(int value) { return Texts.decimal(value); }
    public static String valueOf(long value) { return Texts.decimal(value); }
    public static String valueOf(float value) { return Model.someText(); }
    public static String valueOf(double value) { return Model.someText(); }
    public static String valueOf(char[] value) { return Texts.copy(value, 0, value.length); }

    public static String valueOf(char[] value, int from, int count) {
        if (from < 0 || count < 0 || from > value.length - count)
            throw new StringIndexOutOfBoundsException();
        return Texts.copy(value, from, count);
    }
}
