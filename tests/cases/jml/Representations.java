// expect Square.own verified
// expect Square.inherited violated postcondition
// expect Triangle.own verified
// expect Triangle.inherited violated postcondition
// A subclass's representation wins, wherever its superclass is declared.
class Square extends Shape {
    //@ represents corners = 4;

    //@ ensures corners == 4;
    void own() {}

    //@ ensures corners == 0;
    void inherited() {}
}

class Triangle extends Shape {
    //@ represents corners = 3;

    //@ ensures corners == 3;
    void own() {}

    //@ ensures corners == 0;
    void inherited() {}
}

class Shape {
    //@ model int corners;
    //@ represents corners = 0;
}
