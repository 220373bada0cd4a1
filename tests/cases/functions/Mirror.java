// expect Mirror.mirror verified
// expect Mirror.mirrorShort violated assertion
// A checker that moves two indices at once.

class Mirror {
    public static void mirror(char[] a) {
        if (a == null) return;
        for (int i = 0; i < a.length / 2; i++) a[a.length - 1 - i] = a[i];
        assert pal(a, 0, a.length - 1);
    }

    public static void mirrorShort(char[] a) {
        if (a == null) return;
        for (int i = 0; i < a.length / 2 - 1; i++) a[a.length - 1 - i] = a[i];
        assert pal(a, 0, a.length - 1);
    }

    private static boolean pal(char[] a, int i, int j) { return i >= j || a[i] == a[j] && pal(a, i + 1, j - 1); }
}
