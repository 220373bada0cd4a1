// expect Grouped.writesMember unproved
// expect Grouped.setsField verified
// expect Grouped.keepsField unproved
// A data group has a field of type \locset, and not the locations in it.

class Grouped {
    int count;

    //@ model int state;
    //@ ghost \locset cells; in state;

    //@ requires cells == \singleton(count);
    //@ assignable state;
    void writesMember() {
        count = 1;
    }

    //@ assignable state;
    void setsField() {
        //@ set cells = \empty;
    }

    //@ assignable state;
    native void change();

    //@ requires cells == \empty;
    //@ ensures cells == \empty;
    void keepsField() {
        change();
    }
}
