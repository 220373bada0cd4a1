// expect Grids.rowsAreFresh verified
// expect Grids.everyElementType verified
// expect Grids.secondLengthIsChecked verified
// expect Grids.arrayCasts verified

/** Arrays of arrays, and casts of arrays. Each public method's assertion holds on a JVM. */
class Grids {
    public static void rowsAreFresh() {
        int[] other = {7};
        int[][] grid = new int[2][3];
        grid[0][1] = 5;
        assert grid.length == 2 && grid[1].length == 3 && grid[1][1] == 0 && grid[0][1] == 5
            && other[0] == 7;
    }

    public static void everyElementType() {
        boolean[][] seen = new boolean[1][1];
        String[][] names = new String[1][2];
        char[][][] open = new char[1][1][];
        double[][] weights = new double[1][1];
        assert !seen[0][0] && names[0][1] == null && open[0][0] == null && weights[0].length == 1;
    }

    public static void secondLengthIsChecked() {
        boolean threw = false;
        int columns = -1;
        try {
            int[][] none = new int[0][columns];
        } catch (NegativeArraySizeException expected) {
            threw = true;
        }
        assert threw;
    }

    public static void arrayCasts() {
        Object plain = new Object();
        Object none = null;
        assert !(plain instanceof int[]) && (long[]) none == null;
    }
}
