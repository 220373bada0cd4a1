// The routines behind String. One with no body describes its result, and a run builds it from that.
package java.lang;

final class Texts {
    public static abstract String slice(String text, int from, int to)
    /*: ensures "result ~= null & result..stringLength = to - from &
                 (ALL i. 0 <= i & i < to - from -->
                     (result..characterAt) i = (text..characterAt) (from + i))" */;

    public static abstract String join(String first, String second)
    /*: ensures "result ~= null &
                 result..stringLength = first..stringLength + second..stringLength &
                 (ALL i. 0 <= i & i < result..stringLength --> (result..characterAt) i =
                     (if i < first..stringLength then (first..characterAt) i
                      else (second..characterAt) (i - first..stringLength)))" */;

    public static abstract String single(char code)
    /*: ensures "result ~= null & result..stringLength = 1 &
                 (ALL i. i = 0 --> (result..characterAt) i = code)" */;

    public static abstract String copy(char[] characters, int from, int count)
    /*: ensures "result ~= null & result..stringLength = count &
                 (ALL i. 0 <= i & i < count --> (result..characterAt) i = characters.[from + i])" */;

    public static abstract String decimal(long number)
    /*: ensures "result ~= null & 1 <= result..stringLength & result..stringLength <= 20" */;

    // Two strings have the same key exactly if they have the same characters.
    public static void relate(String x, String y) {
        /*: assume "(x..equalsKey = y..equalsKey) = (x..stringLength = y..stringLength &
                (ALL i. 0 <= i & i < x..stringLength -->
                    (x..characterAt) i = (y..characterAt) i))" */
    }

    public static void relateRanks(String x, String y) {
        y.$touch();
        //: assume "(x..compareRank = y..compareRank) = (x..equalsKey = y..equalsKey)"
    }

    public static int compare(String x, String y)
    /*: ensures "(result < 0) = (x..compareRank < y..compareRank) &
                 (result = 0) = (x..compareRank = y..compareRank)" */
    {
        for (int i = 0; i < x.length() && i < y.length(); i++)
            if (x.charAt(i) != y.charAt(i))
                return x.charAt(i) - y.charAt(i);
        return x.length() - y.length();
    }

    public static int find(String text, String part, int from)
    /*: ensures "result = -1 | from <= result & result + part..stringLength <= text..stringLength"
        ensures "ALL i. 0 <= result & 0 <= i & i < part..stringLength -->
                     (part..characterAt) i = (text..characterAt) (result + i)" */
    {
        for (int at = from; at <= text.length(); at++)
            if (text.startsWith(part, at))
                return at;
        return -1;
    }

    public static int blanksBefore(String text)
    /*: ensures "0 <= result & result <= text..stringLength" */
    {
        int count = 0;
        while (count < text.length() && text.charAt(count) <= ' ')
            count++;
        return count;
    }

    public static int blanksAfter(String text, int from)
    /*: ensures "from <= result & result <= text..stringLength" */
    {
        int end = text.length();
        while (end > from && text.charAt(end - 1) <= ' ')
            end--;
        return end;
    }
}
