// expect Shifted.reverse verified
// expect Shifted.rotated verified
// expect Shifted.blit verified
// expect Shifted.siftDown verified
// expect Shifted.swim verified
// expect Shifted.transpose verified
// expect Shifted.interleave verified

/** Loops whose invariants speak of slots at a function of an index. */
class Shifted {
    static void reverse(int[] a)
    /*: requires "a ~= null" modifies "Array.arrayState"
        ensures "ALL k. 0 <= k & k < a..length --> a.[k] = old (a.[a..length - 1 - k])" */
    {
        for (int i = 0; i < a.length / 2; i++) {
            int t = a[i];
            a[i] = a[a.length - 1 - i];
            a[a.length - 1 - i] = t;
        }
    }

    static int[] rotated(int[] a, int by)
    /*: requires "a ~= null & 0 <= by & by < a..length"
        ensures "result ~= null & result..length = a..length & (ALL k. 0 <= k & k < a..length --> result.[k] = a.[(k + by) mod a..length])" */
    {
        int[] r = new int[a.length];
        for (int i = 0; i < a.length; i++)
            r[i] = a[(i + by) % a.length];
        return r;
    }

    static void blit(int[] s, int from, int[] d, int to, int n)
    /*: requires "s ~= null & d ~= null & s ~= d & 0 <= from & 0 <= to & 0 <= n & from + n <= s..length & to + n <= d..length"
        modifies "Array.arrayState"
        ensures "(ALL k. 0 <= k & k < n --> d.[to + k] = s.[from + k]) & (ALL k. k < to | to + n <= k --> d.[k] = old (d.[k]))" */
    {
        while (n-- > 0)
            d[to++] = s[from++];
    }

    static int[] interleave(int[] a, int[] b)
    /*: requires "a ~= null & b ~= null & a..length = b..length"
        ensures "ALL k. 0 <= k & k < a..length --> result.[2 * k] = a.[k] & result.[2 * k + 1] = b.[k]" */
    {
        int[] r = new int[2 * a.length];
        int p = 0;
        for (int i = 0; i < a.length; i++) {
            r[p++] = a[i];
            r[p++] = b[i];
        }
        return r;
    }

    static int[][] transpose(int[][] m, int rows, int cols)
    /*: requires "m ~= null & m..length = rows & 0 <= cols & (ALL r. 0 <= r & r < rows --> m.[r] ~= null & m.[r]..length = cols)"
        ensures "ALL r c. 0 <= r & r < rows & 0 <= c & c < cols --> (result.[c].[r] :: int) = m.[r].[c]" */
    {
        int[][] t = new int[cols][rows];
        for (int r = 0; r < rows; r++)
            for (int c = 0; c < cols; c++)
                t[c][r] = m[r][c];
        return t;
    }

    static void siftDown(int[] a, int n)
    /*: requires "a ~= null & 0 < n & n <= a..length & (ALL k. 2 < k & k < n --> a.[k] <= a.[(k - 1) div 2])" modifies "Array.arrayState"
        ensures "ALL k. 0 < k & k < n --> a.[k] <= a.[(k - 1) div 2]" */
    {
        int i = 0;
        while (2 * i + 1 < n) {
            int c = 2 * i + 1;
            if (c + 1 < n && a[c + 1] > a[c])
                c++;
            if (a[i] >= a[c])
                break;
            int t = a[i];
            a[i] = a[c];
            a[c] = t;
            i = c;
        }
    }

    static void swim(int[] pq, int n, int x)
    /*: requires "pq ~= null & 1 <= n & n < pq..length & (ALL k. 1 < k & k < n --> pq.[k] <= pq.[k div 2])" modifies "Array.arrayState"
        ensures "ALL k. 1 < k & k <= n --> pq.[k] <= pq.[k div 2]" */
    {
        int k = n;
        while (k > 1 && pq[k >> 1] < x) {
            pq[k] = pq[k >> 1];
            k >>= 1;
        }
        pq[k] = x;
    }
}
