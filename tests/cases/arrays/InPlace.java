// expect InPlace.reverse verified
// expect InPlace.selectionSort verified
// expect InPlace.bubbleSort verified
// expect InPlace.gnomeSort verified
// expect InPlace.flag verified
// expect InPlace.unique verified
// expect InPlace.shiftIn verified
// expect InPlace.merge verified
// expect InPlace.isPalindrome verified
// expect InPlace.hasPair verified
// expect InPlace.runningMax verified
// expect InPlace.dropZeros verified
// expect InPlace.siftUp verified

/** Textbook algorithms on arrays of integers. */
class InPlace {
    public static void reverse(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "ALL j. 0 <= j & j < a..Array.length --> a.[j] = old (a.[a..Array.length - 1 - j])"
    */
    {
        for (int low = 0, high = a.length - 1; low < high; low++, high--) {
            int kept = a[low];
            a[low] = a[high];
            a[high] = kept;
        }
    }

    public static void selectionSort(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "(ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
    */
    {
        for (int i = 0; i < a.length - 1; i++) {
            int least = i;
            for (int j = i + 1; j < a.length; j++) {
                if (a[j] < a[least]) {
                    least = j;
                }
            }
            int kept = a[i];
            a[i] = a[least];
            a[least] = kept;
        }
    }

    public static void bubbleSort(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "(ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
    */
    {
        for (int end = a.length; end > 1; end--) {
            for (int i = 1; i < end; i++) {
                if (a[i - 1] > a[i]) {
                    int kept = a[i];
                    a[i] = a[i - 1];
                    a[i - 1] = kept;
                }
            }
        }
    }

    public static void gnomeSort(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "(ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
    */
    {
        int i = 0;
        while (i < a.length) {
            if (i == 0 || a[i - 1] <= a[i]) {
                i++;
            } else {
                int kept = a[i];
                a[i] = a[i - 1];
                a[i - 1] = kept;
                i--;
            }
        }
    }

    public static void flag(int[] a)
    /*: requires "a ~= null & (ALL j. 0 <= j & j < a..Array.length --> 0 <= a.[j] & a.[j] <= 2)"
        modifies "Array.arrayState"
        ensures "(ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
    */
    {
        int low = 0;
        int i = 0;
        int high = a.length;
        while (i < high) {
            if (a[i] == 0) {
                int kept = a[i];
                a[i] = a[low];
                a[low] = kept;
                low++;
                i++;
            } else if (a[i] == 2) {
                high--;
                int kept = a[i];
                a[i] = a[high];
                a[high] = kept;
            } else {
                i++;
            }
        }
    }

    public static int unique(int[] a)
    /*: requires "a ~= null & (ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
        modifies "Array.arrayState"
        ensures "0 <= result & result <= a..Array.length & (ALL j k. 0 <= j & j < k & k < result --> a.[j] < a.[k])"
    */
    {
        int size = 0;
        for (int i = 0; i < a.length; i++) {
            if (size == 0 || a[size - 1] != a[i]) {
                a[size++] = a[i];
            }
        }
        return size;
    }

    public static void shiftIn(int[] a, int size, int at, int value)
    /*: requires "a ~= null & 0 <= at & at <= size & size < a..Array.length"
        modifies "Array.arrayState"
        ensures "a.[at] = value & (ALL j. 0 <= j & j < at --> a.[j] = old (a.[j])) &
                 (ALL j. at < j & j <= size --> a.[j] = old (a.[j - 1]))"
    */
    {
        for (int i = size; i > at; i--) {
            a[i] = a[i - 1];
        }
        a[at] = value;
    }

    public static int[] merge(int[] a, int[] b)
    /*: requires "a ~= null & b ~= null & (ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k]) &
                  (ALL j k. 0 <= j & j < k & k < b..Array.length --> b.[j] <= b.[k])"
        ensures "result ~= null & result..Array.length = a..Array.length + b..Array.length &
                 (ALL j k. 0 <= j & j < k & k < result..Array.length --> result.[j] <= result.[k])"
    */
    {
        int[] c = new int[a.length + b.length];
        int i = 0;
        int j = 0;
        for (int k = 0; k < c.length; k++) {
            if (j == b.length || (i < a.length && a[i] <= b[j])) {
                c[k] = a[i++];
            } else {
                c[k] = b[j++];
            }
        }
        return c;
    }

    public static boolean isPalindrome(int[] a)
    /*: requires "a ~= null"
        ensures "result = (ALL j. 0 <= j & j < a..Array.length --> a.[j] = a.[a..Array.length - 1 - j])"
    */
    {
        for (int i = 0; i < a.length / 2; i++) {
            if (a[i] != a[a.length - 1 - i]) {
                return false;
            }
        }
        return true;
    }

    public static boolean hasPair(int[] a, int sum)
    /*: requires "a ~= null & (ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k])"
        ensures "result = (EX j k. 0 <= j & j < k & k < a..Array.length & a.[j] + a.[k] = sum)"
    */
    {
        int low = 0;
        int high = a.length - 1;
        while (low < high) {
            if (a[low] + a[high] == sum) {
                return true;
            } else if (a[low] + a[high] < sum) {
                low++;
            } else {
                high--;
            }
        }
        return false;
    }

    public static void runningMax(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "(ALL j k. 0 <= j & j < k & k < a..Array.length --> a.[j] <= a.[k]) &
                 (ALL j. 0 <= j & j < a..Array.length --> old (a.[j]) <= a.[j])"
    */
    {
        for (int i = 1; i < a.length; i++) {
            a[i] = Math.max(a[i], a[i - 1]);
        }
    }

    public static int dropZeros(int[] a)
    /*: requires "a ~= null"
        modifies "Array.arrayState"
        ensures "0 <= result & result <= a..Array.length &
                 (ALL j. 0 <= j & j < a..Array.length --> (a.[j] = 0) = (result <= j))"
    */
    {
        int size = 0;
        for (int value : a) {
            if (value != 0) {
                a[size++] = value;
            }
        }
        for (int i = size; i < a.length; i++) {
            a[i] = 0;
        }
        return size;
    }

    public static void siftUp(int[] a, int size)
    /*: requires "a ~= null & 0 <= size & size < a..Array.length &
                  (ALL j. 0 < j & j < size --> a.[(j - 1) div 2] <= a.[j])"
        modifies "Array.arrayState"
        ensures "ALL j. 0 < j & j <= size --> a.[(j - 1) div 2] <= a.[j]"
    */
    {
        int i = size;
        while (i > 0 && a[(i - 1) / 2] > a[i]) {
            int kept = a[i];
            a[i] = a[(i - 1) / 2];
            a[(i - 1) / 2] = kept;
            i = (i - 1) / 2;
        }
    }
}
