// expect Library.forgetsBlue violated assertion
// expect Library.unboxesNull violated null-dereference
// expect Library.copiesTooMuch violated precondition
// expect Library.smaller violated postcondition

enum Colour { RED, GREEN, BLUE }

class Library {
    public static int forgetsBlue(Colour colour)
    /*: requires "colour ~= null" */
    {
        switch (colour) {
        case RED:
            return 1;
        case GREEN:
            return 2;
        default:
            assert false;
            return 0;
        }
    }

    public static int unboxesNull(Integer box) {
        return box;
    }

    public static void copiesTooMuch(int[] source, int[] target)
    /*: requires "source ~= null & target ~= null" modifies "Array.arrayState" */
    {
        System.arraycopy(source, 0, target, 0, source.length);
    }

    public static String smaller(String a, String b)
    /*: requires "a ~= null & b ~= null" ensures "result = a" */
    {
        return a.compareTo(b) <= 0 ? a : b;
    }
}
