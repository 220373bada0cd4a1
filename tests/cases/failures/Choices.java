// flags --check-overflow
// expect Choices.opens violated exception
// expect Choices.picksTooMuch violated assertion
// expect Choices.remembersLastCall violated assertion
// expect Choices.doubles violated postcondition

class Door {
    void open() /*: ensures "True" */ {}
}

class LockedDoor extends Door {
    void open() throws IllegalStateException { throw new IllegalStateException(); }
}

/** Failures that take the right receiver, ghost value or number. */
class Choices {
    // Only the overrider declares the exception.
    public static void opens(Door door) /*: requires "door ~= null" */ { door.open(); }

    public static void picksTooMuch() {
        {
            //: pickAny low::int;
            {
                //: pickWitness high::int suchThat "high > low";
                //: note "low < low + 1";
            }
            //: note "low < 5" forSuch low;
        }
    }

    private static void mark(boolean first) {
        //: specvar seen :: int;
        if (first) {
            //: seen := "1";
        }
        //: assert "seen = 1";
    }

    public static void remembersLastCall() {
        mark(true);
        mark(false);
    }

    // A shift wraps with no overflow.
    public static int doubles(int x) /*: requires "x > 0" ensures "result > 0" */ { return x << 1; }
}
