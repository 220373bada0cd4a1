// expect Tally._INIT verified
// expect Tally.Tally verified
// expect Tally.add verified
// expect Tally.addForgetsGhost violated postcondition|invariant
// expect Tally.countsDown verified
// expect Tally.readsOldParameter verified
// expect Tally.confusesOldParameter violated assertion
// expect Tally.assignsJava unproved|unsupported
// expect Misstated._INIT violated assertion
// expect Box.grow verified
// expect Box.shrink violated postcondition
// expect Pair.grow verified

class Tally {
    private int total;
    /*: public ghost specvar sum :: int;
        public static ghost specvar made :: int = "1";
        invariant "sum = total";
        invariant "made > 0"; */

    public Tally()
    /*: modifies made
        ensures "sum = 0 & made = old made + 1" */
    {
        //: made := "made + 1";
    }

    public void add(int n)
    /*: modifies sum
        ensures "sum = old sum + n" */
    {
        total += n;
        //: sum := "sum + n";
    }

    // Bug: the ghost state stays behind.
    public void addForgetsGhost(int n)
    /*: modifies sum
        ensures "sum = old sum + n" */
    {
        total += n;
    }

    public static void countsDown(int n)
    /*: requires "n >= 0" */
    {
        //: specvar steps :: int = "0";
        //: invariant "n >= 0 & steps + n = old n";
        while (n > 0) {
            n--;
            //: steps := "steps + 1";
        }
        //: assert "steps = old n";
    }

    public static int readsOldParameter(int n)
    /*: ensures "result = n + 1" */
    {
        n++;
        //: assert "n = old n + 1";
        return n;
    }

    // Bug: the parameter has changed.
    public static void confusesOldParameter(int n)
    /*: ensures "True" */
    {
        n++;
        //: assert "n = old n";
    }

    // Bug: on a JVM this returns 0.
    public static int assignsJava()
    /*: ensures "result = 1" */
    {
        int n = 0;
        //: n := "1";
        return n;
    }
}

// Bug: the size starts as 0.
class Misstated {
    private static int count;
    /*: public static specvar size :: int = "1";
        vardefs "size == count";
        invariant "count >= 0"; */
}

interface Sized {
    //: public specvar size :: int;

    void grow()
    /*: modifies size
        ensures "size > old size" */;
}

class Box implements Sized {
    private int count;
    //: vardefs "size == count";

    public void grow() {
        count++;
    }

    // Bug: it shrinks.
    public void shrink()
    /*: modifies size
        ensures "size > old size" */
    {
        count--;
    }
}

class Pair implements Sized {
    private int left;
    private int right;
    //: vardefs "size == left + right";

    public void grow() {
        left += 2;
        right--;
    }
}
