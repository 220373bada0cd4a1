package java.lang;

// What `new T[rows][columns]` and `new T[planes][rows][columns]` do. The front end makes a copy of
// one of these for each T, which may be a primitive type.
final class Matrix<T> {
    static void check(int length) {
        if (length < 0) {
            int[] fails = new int[length];
        }
    }

    static T[][] ofNumbers(int rows, int columns)
    /*: ensures "result ~= null & result ~: old Object.alloc & result..Array.length = rows &
                 (ALL i. 0 <= i & i < rows --> result.[i] ~= null & result.[i] ~= result &
                     result.[i] ~: old Object.alloc & (result.[i])..Array.length = columns) &
                 (ALL i k. 0 <= i & i < k & k < rows --> result.[i] ~= result.[k]) &
                 (ALL i j. 0 <= i & i < rows & 0 <= j & j < columns -->
                     result.[i].[j] = 0)" */
    {
        T[][] matrix = new T[rows][];
        for (int i = 0; i < rows; i++)
            matrix[i] = new T[columns];
        return matrix;
    }

    static T[][] ofTruths(int rows, int columns)
    /*: ensures "result ~= null & result ~: old Object.alloc & result..Array.length = rows &
                 (ALL i. 0 <= i & i < rows --> result.[i] ~= null & result.[i] ~= result &
                     result.[i] ~: old Object.alloc & (result.[i])..Array.length = columns) &
                 (ALL i k. 0 <= i & i < k & k < rows --> result.[i] ~= result.[k]) &
                 (ALL i j. 0 <= i & i < rows & 0 <= j & j < columns -->
                     ~(result.[i].[j]))" */
    {
        T[][] matrix = new T[rows][];
        for (int i = 0; i < rows; i++)
            matrix[i] = new T[columns];
        return matrix;
    }

    static T[][] ofObjects(int rows, int columns)
    /*: ensures "result ~= null & result ~: old Object.alloc & result..Array.length = rows &
                 (ALL i. 0 <= i & i < rows --> result.[i] ~= null & result.[i] ~= result &
                     result.[i] ~: old Object.alloc & (result.[i])..Array.length = columns) &
                 (ALL i k. 0 <= i & i < k & k < rows --> result.[i] ~= result.[k]) &
                 (ALL i j. 0 <= i & i < rows & 0 <= j & j < columns -->
                     result.[i].[j] = null)" */
    {
        T[][] matrix = new T[rows][];
        for (int i = 0; i < rows; i++)
            matrix[i] = new T[columns];
        return matrix;
    }

    // For three lengths. A proof knows the shape, and nothing of the elements.
    static T[][][] ofThree(int planes, int rows, int columns)
    /*: ensures "result ~= null & result ~: old Object.alloc & result..Array.length = planes &
                 (ALL i. 0 <= i & i < planes --> result.[i] ~= null & result.[i] ~= result &
                     result.[i] ~: old Object.alloc & (result.[i])..Array.length = rows) &
                 (ALL i j. 0 <= i & i < planes & 0 <= j & j < rows -->
                     result.[i].[j] ~= null & result.[i].[j] ~= result &
                     result.[i].[j] ~: old Object.alloc & (result.[i].[j])..Array.length = columns)" */
    {
        T[][][] cube = new T[planes][][];
        for (int i = 0; i < planes; i++) {
            cube[i] = new T[rows][];
            for (int j = 0; j < rows; j++)
                cube[i][j] = new T[columns];
        }
        return cube;
    }
}
