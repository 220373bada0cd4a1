// flags --disable search
// expect Stock.adds verified
// expect Stock.forgetsOwnCount unproved

class Gadget {
    //: public ghost specvar turns :: int;

    public void turn() /*: modifies turns ensures "turns = old turns + 1" */ {
        //: assume "False";
    }
}

/** A stub proves every invariant, but does not know those of its clients. */
class Stock {
    static Gadget gadget;
    private static int count;

    //: invariant "gadget ~= null --> count = gadget..turns";

    static void adds() /*: requires "gadget ~= null" modifies "Gadget.turns" */ {
        gadget.turn();
        count++;
    }

    static void forgetsOwnCount() /*: requires "gadget ~= null" modifies "Gadget.turns" */ {
        gadget.turn();
    }
}
