// expect Numbers.upTo verified
// expect Numbers.downTo verified
// expect Numbers.untilEqual verified
// expect Numbers.digits verified
// expect Numbers.doubling verified
// expect Numbers.leavesInTheMiddle verified
// expect Numbers.byDifference verified
// expect Numbers.byRemainder verified
// expect Numbers.merge verified
// expect Numbers.partition verified
// expect Numbers.skipsRuns verified
// expect Numbers.odometer verified
// expect Numbers.siftUp verified
// expect Numbers.flood verified
// expect Numbers.climbs verified
// expect Numbers.eachOf verified
// expect Numbers.continuesTooSoon violated termination
// expect Numbers.doublesZero violated termination
// expect Numbers.innerUndoesOuter violated termination
// expect Numbers.seesaw violated termination
// expect Numbers.outrunsItsBound violated termination
// expect Numbers.stepsOverItsBound violated termination
// expect Numbers.farAway verified
// expect Numbers.catchesUp verified
// expect Numbers.collatz unproved
// flags --check-termination

public class Numbers {
    public static int upTo(int n) {
        int sum = 0;
        for (int i = 0; i <= n; i += 2) sum += i;
        return sum;
    }

    public static void downTo(int n) {
        do n--; while (n >= -3);
    }

    public static void untilEqual(int n) /*: requires "0 <= n" */ {
        for (int i = 0; i != n; i++) { }
    }

    public static int digits(int n) {
        int count = 0;
        for (; n != 0; n /= 10) count++;
        return count;
    }

    public static int doubling(int n) {
        int power = 1;
        while (power < n) power *= 2;
        return power;
    }

    public static void leavesInTheMiddle(int i, int n) {
        while (true) {
            i++;
            if (i > n) break;
        }
    }

    public static int byDifference(int a, int b) /*: requires "0 < a & 0 < b" */ {
        while (a != b) {
            if (a > b) a -= b; else b -= a;
        }
        return a;
    }

    public static int byRemainder(int a, int b) /*: requires "0 <= a & 0 <= b" */ {
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    public static void merge(int[] a, int[] b) /*: requires "a ~= null & b ~= null" */ {
        int i = 0, j = 0;
        while (i < a.length || j < b.length) {
            if (j == b.length || i < a.length && a[i] < b[j]) i++; else j++;
        }
    }

    public static int partition(int[] a, int pivot)
    /*: requires "a ~= null" modifies "Array.arrayState" */
    {
        int i = 0, j = a.length - 1;
        while (i <= j) {
            while (i <= j && a[i] < pivot) i++;
            while (i <= j && a[j] > pivot) j--;
            if (i <= j) {
                int t = a[i];
                a[i++] = a[j];
                a[j--] = t;
            }
        }
        return i;
    }

    public static void skipsRuns(int[] a) /*: requires "a ~= null" */ {
        int i = 0;
        while (i < a.length) {
            int j = i;
            while (j < a.length && a[j] == a[i]) j++;
            i = j;
        }
    }

    public static void odometer(int high, int low, int base) {
        while (high > 0) {
            if (low > 0) {
                low--;
            } else {
                high--;
                low = base;
            }
        }
    }

    public static void siftUp(int[] heap, int k) /*: requires "heap ~= null & k < heap..Array.length" */ {
        while (k > 0 && heap[(k - 1) / 2] > heap[k]) k = (k - 1) / 2;
    }

    public static void flood(int[] next, boolean[] seen, int at)
    /*: requires "next ~= null & seen ~= null & next..Array.length = seen..Array.length"
        modifies "Array.arrayState" */
    {
        while (0 <= at && at < seen.length && !seen[at]) {
            seen[at] = true;
            at = next[at];
        }
    }

    public static int climbs(int[] parent, int[] rank, int x)
    /*: requires "parent ~= null & rank ~= null & rank..Array.length = parent..Array.length &
                  0 <= x & x < parent..Array.length &
                  (ALL k. 0 <= k & k < parent..Array.length -->
                      0 <= parent.[k] & parent.[k] < parent..Array.length &
                      (parent.[k] = k | rank.[k] < rank.[parent.[k]]))" */
    {
        while (parent[x] != x) x = parent[x];
        return x;
    }

    public static int eachOf(int[] a) /*: requires "a ~= null" */ {
        int sum = 0;
        for (int each : a) sum += each;
        return sum;
    }

    public static int continuesTooSoon(int[] a) /*: requires "a ~= null" */ {
        int i = 0, skipped = 0;
        while (i < a.length) {
            if (a[i] < 0) {
                skipped++;
                continue;
            }
            i++;
        }
        return skipped;
    }

    public static int doublesZero(int size, int wanted) /*: requires "0 <= size" */ {
        while (size < wanted) size *= 2;
        return size;
    }

    public static void innerUndoesOuter(int n) {
        for (int i = 0; i < n; i++)
            while (i > 0) i--;
    }

    public static void seesaw(int a, int b) {
        while (a > 0 && b > 0) {
            if (a > b) { a--; b++; } else { a++; b--; }
        }
    }

    public static void outrunsItsBound(int n) {
        for (int i = 0; i < n; i++) n++;
    }

    public static void stepsOverItsBound(int n) /*: requires "0 <= n" */ {
        for (int i = 0; i != n; i += 2) { }
    }

    // These take more rounds than any run is given.
    public static void farAway() {
        for (int i = 0; i != 100000000; i++) { }
    }

    public static void catchesUp() {
        for (int i = 0, n = 100000000; i < n; i += 2) n++;
    }

    public static void collatz(int n) {
        while (n > 1) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
    }
}
