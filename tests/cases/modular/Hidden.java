// flags -hidden
// expect Wrapper.start verified
// expect Wrapper.bump verified
// expect Wrapper.bumpBoth verified
// expect Wrapper.leaks unproved
// expect Wrapper.publishes unproved
// expect Wrapper.bumpsArgument violated frame

class Counter {
    public int count;
}

/** Hidden objects are part of the representation, though their fields are public. */
class Wrapper {
    public static Counter shown;
    private static Counter inner;

    //: invariant "inner = null | inner : hidden";

    public static void start() /*: ensures "True" */ {
        inner = new /*: hidden */ Counter();
    }

    public static void bump() /*: ensures "True" */ {
        if (inner != null)
            inner.count++;
    }

    public static void bumpBoth(Counter outer)
    /*: requires "outer ~= null" modifies "outer..count"
        ensures "outer..count = old (outer..count) + 1" */
    {
        outer.count++;
        bump();
    }

    // Bug: the caller gets a hidden object.
    public static Counter leaks() /*: ensures "True" */ {
        return inner;
    }

    // Bug: so does everybody.
    public static void publishes() /*: modifies shown */ {
        shown = inner;
    }

    // Bug: this one is not hidden.
    public static void bumpsArgument(Counter outer) /*: requires "outer ~= null" */ {
        outer.count++;
    }
}
