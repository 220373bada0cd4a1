// expect Square.area verified
// expect Hole.area violated postcondition
// expect Picky.scale violated division-by-zero
// expect Lenient.scale verified
// expect Noisy.area violated frame
// expect Shapes.throughInterface verified
// expect Shapes.scalesByNegative violated precondition
// expect Shapes.weakerPrecondition verified
// expect Shapes.expectsOneImplementation unproved
// expect Taps.anyTap violated precondition
// expect Taps.plainTap verified
// expect Taps.expectsBaseBody unproved
// expect Taps.subclassWrites unproved
// expect Taps.superIsStatic verified
// expect Taps.overriderThrows unproved

interface Shape {
    int area() /*: ensures "result >= 0" */;

    int scale(int factor) /*: requires "factor >= 0" ensures "result >= 0" */;
}

class Square implements Shape {
    public int area() {
        return 4;
    }

    public int scale(int times) {
        return 4 * times;
    }
}

class Hole extends Square {
    // Bug: it inherits the promise of an area that is not negative.
    public int area() {
        return -1;
    }
}

class Picky extends Square {
    // Bug: callers through the interface may pass zero.
    public int scale(int factor)
    /*: requires "factor > 0" ensures "result >= 0" */
    {
        return 100 / factor;
    }
}

class Lenient extends Square {
    public int scale(int factor)
    /*: requires "factor < 0" ensures "result = 0" */
    {
        return factor < 0 ? 0 : factor;
    }
}

class Noisy extends Square {
    public static int calls;

    // Bug: the inherited contract modifies nothing.
    public int area()
    /*: modifies calls ensures "True" */
    {
        calls++;
        return 1;
    }
}

class Shapes {
    public static int throughInterface(Shape shape)
    /*: requires "shape ~= null" ensures "result >= 0" */
    {
        return shape.scale(2) + shape.scale(0);
    }

    // Bug: the interface does not allow it.
    public static int scalesByNegative(Shape shape)
    /*: requires "shape ~= null" */
    {
        return shape.scale(-1);
    }

    public static int weakerPrecondition(Lenient shape)
    /*: requires "shape ~= null" ensures "result = 0" */
    {
        return shape.scale(-1);
    }

    // Bug: a subclass may answer differently.
    public static int expectsOneImplementation(Square square)
    /*: requires "square ~= null" ensures "result = 4" */
    {
        return square.scale(1);
    }
}

class Tap {
    public int flow;

    public int open(int turns) {
        return 1;
    }

    public void close() {
    }

    public void clean() {
    }
}

class StiffTap extends Tap {
    public int open(int turns)
    /*: requires "turns > 0" ensures "result = 2" */
    {
        return 2 + 0 / turns;
    }

    public void close() {
        flow = 7;
    }

    public void clean() throws IllegalStateException {
        throw new IllegalStateException();
    }
}

class Taps extends Tap {
    // Bug: the tap may be a stiff one.
    public static void anyTap(Tap tap)
    /*: requires "tap ~= null" */
    {
        tap.open(0);
    }

    public static void plainTap(Tap tap)
    /*: requires "tap ~= null & tap ~: StiffTap" */
    {
        tap.open(0);
    }

    // Bug: the body that the call names is not the only one.
    public static int expectsBaseBody(Tap tap)
    /*: requires "tap ~= null" ensures "result = 1" */
    {
        return tap.open(1);
    }

    // Bug: a stiff tap changes its flow when it is closed.
    public static int subclassWrites(Tap tap)
    /*: requires "tap ~= null & tap..flow = 0" modifies "Tap.flow" ensures "result = 0" */
    {
        tap.close();
        return tap.flow;
    }

    public int superIsStatic()
    /*: ensures "result = 1" */
    {
        return super.open(0);
    }

    // Bug: only the overriding method declares the exception.
    public static void overriderThrows(Tap tap)
    /*: requires "tap ~= null" */
    {
        tap.clean();
    }
}
