// expect ArrayTypes.differentTypes verified
// expect ArrayTypes.differentFields verified
// expect ArrayTypes.covariant unproved
// expect ArrayTypes.outsideIsDefault verified
// expect ArrayTypes.copyIsPadded verified
// expect ArrayTypes.copyIsNotOriginal violated postcondition

import java.util.Arrays;

class ArrayTypes {
    public int[] numbers;
    public char[] letters;

    public static int differentTypes(int[] a, byte[] b)
    /*: requires "a..Array.length > 0 & b..Array.length > 0" modifies "Array.arrayState"
        ensures "result = 1" */
    {
        a[0] = 1;
        b[0] = 2;
        return a[0];
    }

    public void differentFields()
    /*: requires "letters..Array.length > 0" modifies "letters..Array.arrayState"
        ensures "numbers.[0] = old (numbers.[0])" */
    {
        letters[0] = 'a';
    }

    // Bug: an array of this class is an array of objects too.
    public static Object covariant(ArrayTypes[] a, Object[] b, ArrayTypes item)
    /*: requires "a..Array.length > 0 & b..Array.length > 0" modifies "Array.arrayState"
        ensures "result = item" */
    {
        a[0] = item;
        b[0] = null;
        return a[0];
    }

    public static void outsideIsDefault(int[] a)
    /*: requires "ALL j. 0 <= j & j < a..Array.length --> a.[j] > 0" ensures "ALL k. a.[k] >= 0" */
    {
    }

    public static int copyIsPadded(int[] a) /*: requires "a ~= null" ensures "result = 0" */ {
        return Arrays.copyOf(a, a.length + 1)[a.length];
    }

    // Bug: the original keeps its element.
    public static int copyIsNotOriginal(int[] a)
    /*: requires "a..Array.length > 0" ensures "result = 7" */
    {
        Arrays.copyOf(a, 1)[0] = 7;
        return a[0];
    }
}
