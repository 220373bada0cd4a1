package java.util;

public class Random {
    //: public ghost specvar isSeeded :: bool;

    // Both tell a subclass the seed.
    public Random() {
        setSeed(Model.anyLong());
        //: "this..isSeeded" := False
    }

    public Random(long seed) { setSeed(seed); }

    public void $setSeed(long seed) {
        //: "this..isSeeded" := True
    }

    public int $nextInt() { return (int) $nextLong(); }
    public boolean $nextBoolean() { return $nextLong() > 0; }

    public double $nextDouble() {
        Draws.note(this);
        return Model.anyFraction();
    }

    public int $nextInt(int bound) { return $nextInt(0, bound); }

    public int $nextInt(int least, int bound) {
        if (least >= bound)
            throw new IllegalArgumentException();
        long drawn = $nextLong();
        int number = 0;
        /*: number := "if least <= drawn & drawn < bound then drawn
                       else if drawn < 0 then bound - 1 else least" */
        return number;
    }

    // What a seed leads to is not known.
    public long $nextLong() {
        Draws.note(this);
        return Model.anyLong();
    }
}

final class Draws {
    static void note(Random random) /*: ensures "True" */ {
        boolean isFixed = false;
        //: isFixed := "random..isSeeded"
        if (isFixed)
            Model.invent();
        Model.guess();
    }
}
