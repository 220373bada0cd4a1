// expect ArrayRoutines.sortsRange verified
// expect ArrayRoutines.sortsTooFar violated precondition
// expect ArrayRoutines.sortsTexts verified
// expect ArrayRoutines.sortsNull violated
// expect ArrayRoutines.failedSortChangesNothing unproved
// expect ArrayRoutines.searches verified
// expect ArrayRoutines.trustsSearch violated array-bounds
// expect ArrayRoutines.cube verified
// expect ArrayRoutines.thinCube violated array-bounds
// expect ArrayRoutines.words verified
// expect ArrayRoutines.sum verified

import java.util.Arrays;

class ArrayRoutines {
    static void sortsRange(int x) {
        int[] values = {x, 2, 1};
        Arrays.sort(values, 1, 3);
        assert values[0] == x && values[1] <= values[2];
    }

    static void sortsTooFar() { Arrays.sort(new int[3], 1, 4); }

    static void sortsTexts(String text) /*: requires "text ~= null" */ {
        String[] texts = {text, "b"};
        Arrays.sort(texts);
        assert texts[0].compareTo(texts[1]) <= 0;
    }

    static void sortsNull(String text) { Arrays.sort(new String[] {text, "b"}); }

    // The JDK has swapped the first two by the time that it meets the null.
    static void failedSortChangesNothing() {
        Integer[] values = {2, 1, 3, null};
        try {
            Arrays.sort(values);
        } catch (NullPointerException e) {
            assert values[0] == 2;
        }
    }

    static void searches(int[] values, int key) /*: requires "values ~= null" */ {
        int index = Arrays.binarySearch(values, key);
        assert index < 0 || values[index] == key;
    }

    static int trustsSearch(int[] values, int key) /*: requires "values ~= null" */ {
        return values[Arrays.binarySearch(values, key)];
    }

    static void cube(int n) /*: requires "n > 0" */ { (new int[n][2][3])[n - 1][1][2] = 1; }
    static void thinCube(int n) /*: requires "n > 0" */ { (new int[2][3][n])[1][2][1] = 1; }

    static int words(String line) /*: requires "line ~= null" */ {
        int letters = 0;
        for (String word : line.split(" "))
            letters += new String(word.toCharArray()).length();
        return letters;
    }

    static int sum(int[] values) { return values == null ? 0 : Arrays.stream(values).sum(); }
}
