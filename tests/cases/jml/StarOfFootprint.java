// expect error 7
// A set of locations is no object, and has no fields.

class Starred {
    //@ ghost \locset cells;

    //@ assignable cells.*;
    void change() {}
}
