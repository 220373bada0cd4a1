// expect Client.pushTwice verified
// expect Client.top verified
// expect Client.sizeIsNatural verified
// expect Client.popUnguarded violated precondition
// expect Client.otherIsUnchanged unproved
// expect Client.pushesThoughPure violated frame
// expect Client.pushesListed verified
// expect Client.sumIsSteady unproved|unsupported
// A pure method with no body is a function of the state that only its class's methods change.

interface Pile {
    //@ model instance \datagroup state;

    //@ ensures \result >= 0;
    /*@ pure @*/ int size();

    //@ normal_behavior requires 0 <= i < size();
    //@ also exceptional_behavior requires i < 0; signals_only IllegalArgumentException;
    /*@ pure @*/ int get(int i);

    //@ assignable state;
    //@ ensures size() == \old(size()) + 1 && get(size() - 1) == n;
    //@ ensures (\forall int k; 0 <= k < \old(size()); get(k) == \old(get(k)));
    void push(int n);

    //@ requires size() > 0;
    //@ assignable state;
    //@ ensures size() == \old(size()) - 1;
    void pop();
}

interface View {
    //@ assignable \nothing;
    int[] cells();

    /*@ pure @*/ int sum();
}

class Client {
    //@ ensures p.size() == \old(p.size()) + 2 && p.get(p.size() - 2) == 1;
    static void pushTwice(Pile p) {
        p.push(1);
        p.push(2);
    }

    //@ ensures \result == 7;
    static int top(Pile p) {
        p.push(7);
        return p.get(p.size() - 1);
    }

    //@ ensures p.size() >= 0;
    static void sizeIsNatural(Pile p) {}

    static void popUnguarded(Pile p) {
        p.pop();
    }

    //@ ensures q.size() == \old(q.size());
    static void otherIsUnchanged(Pile p, Pile q) {
        p.push(1);
    }

    static /*@ pure @*/ void pushesThoughPure(Pile p) {
        p.push(1);
    }

    //@ assignable p.state;
    static void pushesListed(Pile p) {
        p.push(1);
    }

    // The view hands out its array, so its sum may change with no call.
    //@ ensures v.sum() == \old(v.sum());
    static void sumIsSteady(View v) {
        int[] cells = v.cells();
        if (cells.length > 0) cells[0] = 1;
    }
}
