// expect error 7
// A set of locations is no object to go on from.

class Reaching {
    //@ ghost \locset cells;

    //@ ensures \reach(cells, this, this);
    void stay() {}
}
