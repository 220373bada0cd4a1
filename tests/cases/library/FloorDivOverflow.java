// expect FloorDivOverflow.divide unproved
// flags --check-overflow
// Javadoc of Math.floorDiv: for MIN_VALUE and -1 "integer overflow occurs".
// x / y is refused for the same operands.
public class FloorDivOverflow {
    static int divide(int x, int y) /*: requires "y ~= 0" */ { return Math.floorDiv(x, y); }
}
