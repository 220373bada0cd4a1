// expect Part.Part(int) unproved
// expect Part.Part(long) unproved
// expect Part.Part(char) verified
// expect Part.Part(boolean) unproved
// expect Counted.Counted verified

// While the constructor of an abstract class runs, its object is of one of the subclasses.
abstract class Part {
    int size;

    Part(int seed) /*: ensures "size = 1" */ { size = this instanceof Wheel ? 2 : 1; }

    Part(long seed) /*: ensures "size = 1" */ { size = weight(); }

    Part(char seed) /*: ensures "size > 0" */ { size = this instanceof Wheel ? 2 : 1; }

    // The wheel's invariant does not hold yet.
    Part(boolean seed) /*: ensures "True" */ { turn(); }

    int weight() { return 1; }

    public abstract void turn();
}

class Wheel extends Part {
    private int spokes = 3;
    //: invariant "spokes > 0"

    Wheel() { super('w'); }

    int weight() { return 2; }

    public void turn() { size = 6 / spokes; }
}

class Axle extends Part {
    Axle() { super('a'); }

    int weight() { return 3; }

    public void turn() { }
}

abstract class Counted {
    protected int count;
    //: invariant "count > 0"

    Counted() /*: ensures "count = 1" */ { count = 1; }
}

class Named extends Counted {
    private final Object name = new Object();
    //: invariant "name ~= null"
}
