// expect Styles.selection verified
// expect Styles.insertion verified
// expect Styles.gnome verified
// expect Styles.total verified
// expect Styles.copyList verified
// expect Styles.removeFirst verified
// expect Styles.indexOfMin verified
// expect Styles.sumAgain verified
// expect Styles.compact verified
// expect Styles.moveAll verified
// Checkers that count downwards, print or search, against algorithms of many shapes.

class Cell { int value; Cell link; Cell(int v, Cell l) { value = v; link = l; } }

class Styles {
    public static void selection(int[] a, int p) {
        if (a == null) return;
        int had = occurrences(a, p, a.length);
        for (int i = 0; i < a.length; i++) {
            int min = i;
            for (int j = i + 1; j < a.length; j++) if (a[j] < a[min]) min = j;
            int t = a[i]; a[i] = a[min]; a[min] = t;
            assert ordered(a, 0, i);
        }
        assert ordered(a, 0, a.length - 1);
        assert had == occurrences(a, p, a.length);
    }

    public static void insertion(int[] a, int p) {
        if (a == null) return;
        int had = occurrences(a, p, a.length);
        for (int i = 1; i < a.length; i++) {
            int x = a[i], j = i - 1;
            for (; j >= 0 && a[j] > x; j--) a[j + 1] = a[j];
            a[j + 1] = x;
        }
        assert ordered(a, 0, a.length - 1) && had == occurrences(a, p, a.length);
    }

    public static void gnome(int[] a) {
        if (a == null) return;
        int s = sum(a), i = 0;
        while (i < a.length) {
            if (i == 0 || a[i - 1] <= a[i]) i++;
            else { int t = a[i]; a[i] = a[i - 1]; a[--i] = t; }
        }
        assert ordered(a, 0, a.length - 1);
        assert sum(a) == s;
    }

    public static int total(int[] a) {
        if (a == null) return 0;
        int lo = 0, hi = a.length - 1, s = 0;
        while (lo < hi) s += a[lo++] + a[hi--];
        if (lo == hi) s += a[lo];
        assert s == sum(a);
        return s;
    }

    public static Cell copyList(Cell c) {
        int want = weight(c);
        Cell copy = null;
        for (Cell p = c; p != null; p = p.link) copy = new Cell(p.value, copy);
        assert weight(copy) == want;
        return copy;
    }

    public static Cell removeFirst(Cell c, int x) {
        int want = weight(c);
        if (c == null) return null;
        Cell p = c;
        while (p.link != null && p.link.value != x) p = p.link;
        if (p.link == null) return c;
        p.link = p.link.link;
        assert weight(c) == want - x;
        return c;
    }

    public static int indexOfMin(int[] a) {
        if (a == null || a.length == 0) return -1;
        int best = a.length - 1;
        for (int i = best; i >= 0; i--) if (a[i] <= a[best]) best = i;
        assert best == firstIndex(a, a[best]);
        assert a[best] == least(a);
        return best;
    }

    public static int sumAgain(int[] a, int rounds) {
        if (a == null || rounds < 0) return 0;
        int s = 0;
        for (int r = 0; r < rounds; r++) { s = 0; for (int i = 0; i < a.length; i++) s += a[i]; assert s == sum(a); }
        return s;
    }

    public static int compact(int[] a) {
        if (a == null) return 0;
        int zeros = occurrences(a, 0, a.length), s = sum(a), n = 0;
        for (int i = 0; i < a.length; i++) if (a[i] != 0) a[n++] = a[i];
        assert n == a.length - zeros;
        assert occurrences(a, 0, n) == 0;
        return n;
    }

    public static Cell moveAll(Cell from) {
        int want = weight(from);
        Cell evens = null, odds = null;
        while (from != null) {
            Cell c = from; from = c.link;
            if (c.value > 0) { c.link = evens; evens = c; } else { c.link = odds; odds = c; }
        }
        assert weight(evens) + weight(odds) == want;
        return evens;
    }

    private static boolean ordered(int[] a, int lo, int hi) {
        for (int i = lo + 1; i <= hi; i++) if (a[i] < a[i - 1]) { System.out.println("not sorted at " + i); return false; }
        return true;
    }

    private static int occurrences(int[] a, int x, int n) { int c = 0; while (n > 0) if (a[--n] == x) c++; return c; }
    private static int sum(int[] a) { int s = 0; for (int v : a) s += v; return s; }
    private static int weight(Cell c) { int s = 0; while (c != null) { s += c.value; c = c.link; } return s; }
    private static int firstIndex(int[] a, int x) { for (int i = 0; i < a.length; i++) if (a[i] == x) return i; return -1; }
    private static int least(int[] a) { int m = a[0]; for (int v : a) m = Math.min(m, v); return m; }
}
