// expect Slots.refill unproved
// expect Slots.toString verified
// expect Names.dropAll unproved
// expect Names.count verified
// expect Single.copy unproved
// expect Level.toString unproved
// expect Rows.throughLambda unproved
// expect Rows$lambda$2.accept unproved

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

// The library calls methods that restore the invariants, but does not itself.
class Slots {
    private int[] slots = new int[1];
    //: invariant "slots ~= null & slots..length = 1 & slots.[0] = 0";

    public void refill() { Arrays.setAll(slots, i -> 1); }

    public String toString() { return Arrays.toString(slots); }
}

class Names {
    private final ArrayList<String> names = new ArrayList<>();
    //@ private invariant names.size() > 0;

    Names() { names.add("first"); }

    public void dropAll() { names.removeIf(name -> true); }

    public void count() { names.stream(); }
}

class Single implements Cloneable {
    private static Single only;
    //: invariant "this = only";

    Single() /*: requires "only = null" */ { only = this; }

    public Object copy() throws CloneNotSupportedException { return super.clone(); }
}

class Level {
    private int level = 1;
    //@ private invariant level > 0;

    public /*@ helper @*/ String toString() {
        level = 0;
        return "";
    }
}

class Rows {
    static void throughLambda() {
        Object[] row = Optional.<Object[]>empty().orElseGet(() -> new String[1]);
        if (row != null && row.length > 0)
            row[0] = 1;
    }

    static void intoLambda(List<Object[]> rows) /*: requires "rows ~= null" */ {
        rows.forEach(row -> {
            if (row != null && row.length > 0)
                row[0] = 1;
        });
    }
}
