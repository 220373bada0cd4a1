// expect Buffer.take verified
// expect Buffer.takeAndForget violated postcondition
// expect Buffer.takeOrZero verified
// expect Buffer.takeUnguarded violated exception
// expect Buffer.at verified
// expect Buffer.atWrongReason violated postcondition
// expect Buffer.atUnlisted violated array-bounds
// expect Strict.parse verified
// expect Lenient.parse violated exception
// expect Pile.pop verified
// expect Pile.popLate violated postcondition
// expect Pile.drain verified
// Exceptional postconditions, in both dialects, at the method and at its callers.

class Buffer {
    private int[] items = new int[8];
    private int count;
    //@ invariant 0 <= count <= items.length;

    /*@ assignable count;
      @ {|
      @     requires count > 0;
      @     ensures count == \old(count) - 1 && \result == items[count];
      @ also
      @     requires count == 0;
      @     signals (IllegalStateException) count == 0;
      @     ensures false;
      @ |}
      @*/
    int take() {
        if (count == 0) throw new IllegalStateException("empty");
        return items[--count];
    }

    // Bug: it throws with an item left.
    //@ signals (IllegalStateException e) \old(count) == 0;
    int takeAndForget() {
        if (count <= 1) throw new IllegalStateException("empty");
        return items[--count];
    }

    //@ ensures \old(count) == 0 ==> \result == 0 && count == 0;
    //@ ensures \old(count) > 0 ==> count == \old(count) - 1;
    int takeOrZero() {
        try {
            return take();
        } catch (RuntimeException e) {
            return 0;
        }
    }

    //@ ensures count >= 0;
    int takeUnguarded() {
        return take();
    }

    //@ signals_only IndexOutOfBoundsException;
    //@ signals (IndexOutOfBoundsException) i < 0 || items.length <= i;
    int at(int i) {
        return items[i];
    }

    //@ signals_only IndexOutOfBoundsException;
    //@ signals (IndexOutOfBoundsException) i < 0;
    int atWrongReason(int i) {
        return items[i];
    }

    //@ signals_only IllegalArgumentException;
    int atUnlisted(int i) {
        return items[i];
    }
}

interface Parser {
    //@ normal_behavior requires '0' <= c <= '9'; ensures \result == c - '0';
    //@ also exceptional_behavior requires c < '0' || '9' < c; signals_only NumberFormatException;
    int parse(char c);
}

class Strict implements Parser {
    public int parse(char c) {
        if (c < '0' || c > '9') throw new NumberFormatException();
        return c - '0';
    }
}

class Lenient implements Parser {
    // Bug: the exception is of a class above the one that is listed.
    public int parse(char c) {
        if (c < '0' || c > '9') throw new IllegalArgumentException();
        return c - '0';
    }
}

class Pile {
    public static int size;

    static void pop()
    /*: modifies size
        ensures "old size > 0 & size = old size - 1"
        signals IllegalStateException "old size <= 0 & size = old size" */
    {
        if (size <= 0) throw new IllegalStateException();
        size--;
    }

    static void popLate()
    /*: modifies size
        signals IllegalStateException "size = old size" */
    {
        if (--size < 0) throw new IllegalStateException();
    }

    static void drain()
    /*: requires "0 <= size" modifies size ensures "size = 0" */
    {
        try {
            while (true) pop();
        } catch (IllegalStateException e) {
            return;
        }
    }
}
