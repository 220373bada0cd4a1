// expect Scans.equal verified
// expect Scans.concat verified
// expect Scans.rotateLeft verified
// expect Scans.prefixSums verified
// expect Scans.peak verified
// expect Scans.indexOf verified
// expect Scans.invert verified
// expect Scans.bestGain verified
// expect Scans.allDistinct verified
// expect Scans.identity verified
// expect Scans.evensFirst verified
// expect Scans.root verified

/** Arrays that are read, filled or compared. */
class Scans {
    public static boolean equal(int[] a, int[] b)
    /*: requires "a ~= null & b ~= null"
        ensures "result = (a..Array.length = b..Array.length & (ALL j. 0 <= j & j < a..Array.length --> a.[j] = b.[j]))"
    */
    {
        if (a.length != b.length) {
            return false;
        }
        int i = a.length;
        while (--i >= 0) {
            if (a[i] != b[i]) {
                return false;
            }
        }
        return true;
    }

    public static int[] concat(int[] a, int[] b)
    /*: requires "a ~= null & b ~= null"
        ensures "result..Array.length = a..Array.length + b..Array.length &
                 (ALL j. 0 <= j & j < a..Array.length --> result.[j] = a.[j]) &
                 (ALL j. 0 <= j & j < b..Array.length --> result.[a..Array.length + j] = b.[j])"
    */
    {
        int[] c = new int[a.length + b.length];
        int k = 0;
        for (int i = 0; i < a.length; i++) {
            c[k++] = a[i];
        }
        for (int i = 0; i < b.length; i++) {
            c[k++] = b[i];
        }
        return c;
    }

    public static void rotateLeft(int[] a)
    /*: requires "a ~= null & 0 < a..Array.length"
        modifies "Array.arrayState"
        ensures "a.[a..Array.length - 1] = old (a.[0]) &
                 (ALL j. 0 <= j & j < a..Array.length - 1 --> a.[j] = old (a.[j + 1]))"
    */
    {
        int kept = a[0];
        for (int i = 1; i < a.length; i++) {
            a[i - 1] = a[i];
        }
        a[a.length - 1] = kept;
    }

    public static void prefixSums(int[] a, int[] sums)
    /*: requires "a ~= null & sums ~= null & a ~= sums & sums..Array.length = a..Array.length + 1"
        modifies "Array.arrayState"
        ensures "sums.[0] = 0 & (ALL j. 0 <= j & j < a..Array.length --> sums.[j + 1] = sums.[j] + a.[j])"
    */
    {
        int total = 0;
        for (int i = 0; i < a.length; i++) {
            sums[i] = total;
            total += a[i];
        }
        sums[a.length] = total;
    }

    public static int peak(int[] a)
    /*: requires "a ~= null & 0 < a..Array.length"
        ensures "0 <= result & result < a..Array.length & (0 < result --> a.[result - 1] <= a.[result]) &
                 (result + 1 < a..Array.length --> a.[result + 1] <= a.[result])"
    */
    {
        int low = 0;
        int high = a.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (a[middle] < a[middle + 1]) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    public static int indexOf(int[] a, int[] word)
    /*: requires "a ~= null & word ~= null"
        ensures "result = -1 | (0 <= result & result + word..Array.length <= a..Array.length &
                 (ALL j. 0 <= j & j < word..Array.length --> a.[result + j] = word.[j]))"
    */
    {
        for (int i = 0; i + word.length <= a.length; i++) {
            int k = 0;
            while (k < word.length && a[i + k] == word[k]) {
                k++;
            }
            if (k == word.length) {
                return i;
            }
        }
        return -1;
    }

    public static int[] invert(int[] a)
    /*: requires "a ~= null & (ALL j. 0 <= j & j < a..Array.length --> 0 <= a.[j] & a.[j] < a..Array.length) &
                  (ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] ~= a.[k])"
        ensures "ALL j. 0 <= j & j < a..Array.length --> result.[a.[j]] = j"
    */
    {
        int[] inverse = new int[a.length];
        for (int i = 0; i < a.length; i++) {
            inverse[a[i]] = i;
        }
        return inverse;
    }

    public static int bestGain(int[] a)
    /*: requires "a ~= null & 0 < a..Array.length"
        ensures "ALL j k. 0 <= j & j <= k & k < a..Array.length --> a.[k] - a.[j] <= result"
    */
    {
        int least = a[0];
        int best = 0;
        for (int i = 1; i < a.length; i++) {
            least = Math.min(least, a[i]);
            best = Math.max(best, a[i] - least);
        }
        return best;
    }

    public static boolean allDistinct(int[] a)
    /*: requires "a ~= null"
        ensures "result = (ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] ~= a.[k])"
    */
    {
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < i; k++) {
                if (a[k] == a[i]) {
                    return false;
                }
            }
        }
        return true;
    }

    public static int[][] identity(int size)
    /*: requires "0 <= size"
        ensures "ALL j k. 0 <= j & j < size & 0 <= k & k < size --> result.[j].[k] = (if j = k then 1 else 0)"
    */
    {
        int[][] rows = new int[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new int[size];
            rows[i][i] = 1;
        }
        return rows;
    }

    public static void evensFirst(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "ALL j k. 0 <= j & j < k & k < a..Array.length & a.[k] mod 2 = 0 --> a.[j] mod 2 = 0"
    */
    {
        int size = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] % 2 == 0) {
                int kept = a[i];
                a[i] = a[size];
                a[size] = kept;
                size++;
            }
        }
    }

    public static int root(int n)
    /*: requires "0 <= n"
        ensures "result * result <= n & n < (result + 1) * (result + 1)"
    */
    {
        int r = 0;
        while ((r + 1) * (r + 1) <= n) {
            r++;
        }
        return r;
    }
}
