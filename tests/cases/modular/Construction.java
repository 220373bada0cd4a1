// expect Gauge.Gauge(int) verified
// expect Gauge.Gauge(int,int) verified
// expect Gauge.Gauge(boolean) violated invariant
// expect Gauge.Gauge(char) violated invariant
// expect Gauge.Gauge(long) violated invariant
// expect Gauge.Gauge(Gauge) verified
// expect Dial.Dial(int) violated precondition
// expect Dial.Dial() violated invariant
// expect Workshop.make verified
// expect Workshop.makeTwo verified
// expect Workshop.makeWithoutLimit violated precondition
// expect Workshop.makeByHelper violated invariant
// expect Workshop.keepsOthers verified
// expect Workshop.expectsDefault violated postcondition
// expect Workshop.makeOrRefuse verified
// expect Workshop.makeOrReplace verified
// expect Workshop.makeInlinedOrRefuse verified
// expect Workshop.keepsHalfMade violated invariant
// expect Base.Base violated postcondition
// expect Derived.Derived violated postcondition
// expect Counted.Counted verified
// expect Counted.forgetsCount violated postcondition

class Gauge {
    public static Gauge last;
    private int limit;

    /*:
      public specvar range :: int;
      vardefs "range == limit";
      invariant "limit > 0";
    */

    public Gauge(int most)
    /*: requires "most > 0" modifies range ensures "range = most" */
    {
        limit = most;
    }

    // Nobody has the object if this throws.
    public Gauge(int least, int most) throws IllegalArgumentException
    /*: modifies range ensures "range = most - least" */
    {
        if (most <= least)
            throw new IllegalArgumentException();
        limit = most - least;
    }

    // Bug: here somebody has.
    public Gauge(boolean fails) throws IllegalStateException
    /*: modifies range, last */
    {
        last = this;
        if (fails)
            throw new IllegalStateException();
        limit = 1;
    }

    // Bug: a public method is called before the invariant holds.
    public Gauge(char unit)
    /*: modifies range */
    {
        read();
        limit = 1;
    }

    // Bug: the invariant is not assumed of the new object.
    public Gauge(long unused)
    /*: modifies range */
    {
    }

    // It is assumed of the others.
    public Gauge(Gauge model)
    /*: requires "model ~= null" modifies range ensures "range = model..range" */
    {
        limit = model.limit;
    }

    Gauge() {
    }

    Gauge(int most, boolean shows) throws IllegalArgumentException {
        if (most <= 0)
            throw new IllegalArgumentException();
        limit = most;
    }

    Gauge(Gauge[] shelf) throws IllegalArgumentException {
        shelve(shelf, this);
        throw new IllegalArgumentException();
    }

    private static void shelve(Gauge[] shelf, Gauge gauge) {
        shelf[0] = gauge;
    }

    public int read()
    /*: ensures "result > 0" */
    {
        return limit;
    }
}

class Dial extends Gauge {
    // Bug: the superclass's constructor needs a positive number.
    public Dial(int most)
    /*: modifies range */
    {
        super(most);
    }

    // Bug: a dial is a gauge.
    public Dial()
    /*: modifies range */
    {
    }
}

class Workshop {
    public static int make()
    /*: ensures "result > 0" */
    {
        return new Gauge(3).read();
    }

    public static Gauge makeTwo()
    /*: ensures "result..range = 3" */
    {
        Gauge first = new Gauge(3);
        new Gauge(4);
        return first;
    }

    // Bug: the constructor's precondition.
    public static void makeWithoutLimit()
    /*: ensures "True" */
    {
        new Gauge(0);
    }

    // Bug: a constructor with no contract leaves the invariant to its caller.
    public static Gauge makeByHelper()
    /*: ensures "True" */
    {
        return new Gauge();
    }

    public static void keepsOthers(Gauge other)
    /*: requires "other ~= null" ensures "other..range = old (other..range)" */
    {
        new Gauge(5);
    }

    public static Gauge makeOrRefuse(int most) throws IllegalArgumentException
    /*: ensures "result..range = most" */
    {
        return new Gauge(0, most);
    }

    public static int makeOrReplace(int most) /*: ensures "result > 0" */ {
        try {
            return new Gauge(0, most).read();
        } catch (IllegalArgumentException e) {
            return new Gauge(1).read();
        }
    }

    public static Gauge makeInlinedOrRefuse(int most) throws IllegalArgumentException
    /*: ensures "result..range = most" */
    {
        return new Gauge(most, true);
    }

    // Bug: the object is on the shelf when its constructor throws.
    public static void keepsHalfMade(Gauge[] shelf) throws IllegalArgumentException
    /*: requires "shelf..Array.length > 0" modifies "Array.arrayState" */
    {
        new Gauge(shelf);
    }

    // Bug: the constructor has run.
    public static Gauge expectsDefault()
    /*: ensures "result..range = 0" */
    {
        return new Gauge(5);
    }
}

class Base {
    public int seen;

    // Bug: there is no other instance to find here.
    public Base(Base other)
    /*: modifies seen ensures "seen = 1" */
    {
        seen = other == this ? 1 : size();
    }

    int size() {
        return 0;
    }
}

class Derived extends Base {
    private int size = 3;

    // Bug: the superclass's constructor sees the field before its initialiser has run.
    public Derived()
    /*: modifies seen ensures "seen = 3" */
    {
        super(null);
    }

    int size() {
        return size;
    }
}

class Counted {
    public static int made;

    public Counted()
    /*: modifies made ensures "made = old made + 1" */
    {
        made++;
    }

    // Bug: a constructor can write more than its own object.
    public static void forgetsCount()
    /*: modifies made ensures "made = old made" */
    {
        new Counted();
    }
}
