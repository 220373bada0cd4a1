// flags --disable search
// expect WritesAtNull.marksNew verified
// expect WritesAtNull.marksNewOrNull unproved
// expect WritesAtNull.marksNullInLoop unproved
// expect WritesAtNull.clearsNothing verified

class Node {
    //: public ghost specvar mark :: int;
}

/** An annotation can write at null, and Java cannot. */
class WritesAtNull {
    static void marksNew() /*: ensures "True" */ {
        Node node = new Node();
        //: "node..mark" := "node..mark + 1";
    }

    static void marksNewOrNull(boolean wanted) /*: ensures "True" */ {
        Node node = null;
        if (wanted) {
            node = new Node();
        }
        //: "node..mark" := "node..mark + 1";
    }

    static void marksNullInLoop(int times)
    /*: modifies "Node.mark" ensures "null..Node.mark = old (null..Node.mark)" */
    {
        for (int i = 0; i < times; i++) {
            Node node = null;
            //: "node..mark" := "node..mark + 1";
        }
    }

    static void clear(int[] slots) /*: modifies "slots..Array.arrayState" */ {
        if (slots != null && slots.length > 0) {
            slots[0] = 0;
        }
    }

    static void clearsNothing() /*: ensures "True" */ { clear(null); }
}
