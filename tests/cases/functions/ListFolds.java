// expect ListFolds.fromArray verified
// expect ListFolds.toArray verified
// expect ListFolds.removeAll verified
// expect ListFolds.middle verified
// expect ListFolds.largest verified
// Lists that are built from arrays, walked at two speeds, and thinned behind a dummy node.

class N {
    int v;
    /*@ nullable @*/ N next;

    N(int v, /*@ nullable @*/ N next) { this.v = v; this.next = next; }
}

/*@ nullable_by_default code_bigint_math @*/
class ListFolds {
    /*@ static pure model \seq seq(N n) { return n == null ? \seq_empty : \seq_concat(\seq_singleton(n.v), seq(n.next)); }
      @ static pure model int len(N n) { return n == null ? 0 : len(n.next) + 1; }
      @ static pure model int cnt(N n, int x) { if (n == null) return 0; int r = cnt(n.next, x); return n.v == x ? r + 1 : r; }
      @ static pure model int max(N n) { return n.next == null ? n.v : Math.max(n.v, max(n.next)); }
      @*/

    //@ requires a != null;
    //@ ensures seq(\result) == \dl_array2seq(a);
    static N fromArray(int[] a) {
        N h = null;
        for (int i = a.length - 1; i >= 0; i--) h = new N(a[i], h);
        return h;
    }

    //@ requires len(h) >= 0;
    //@ ensures \result != null && \dl_array2seq(\result) == seq(h);
    static int[] toArray(N h) {
        int n = 0;
        for (N p = h; p != null; p = p.next) n++;
        int[] a = new int[n];
        int i = 0;
        for (N p = h; p != null; p = p.next) a[i++] = p.v;
        return a;
    }

    //@ requires len(h) >= 0;
    //@ ensures cnt(\result, x) == 0 && len(\result) == \old(len(h) - cnt(h, x));
    static N removeAll(N h, int x) {
        N d = new N(0, h);
        N p = d;
        while (p.next != null) {
            if (p.next.v == x) p.next = p.next.next; else p = p.next;
        }
        return d.next;
    }

    //@ requires len(h) > 0;
    //@ ensures len(\result) == (len(h) + 1) / 2;
    static N middle(N h) {
        N slow = h, fast = h;
        while (fast != null && fast.next != null) { slow = slow.next; fast = fast.next.next; }
        return slow;
    }

    //@ requires len(h) > 0;
    //@ ensures \result == max(h);
    static int largest(N h) {
        int m = h.v;
        for (N p = h.next; p != null; p = p.next) if (p.v > m) m = p.v;
        return m;
    }
}
