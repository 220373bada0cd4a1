// expect Sequences.link verified
// expect Sequences.linkTurned violated postcondition
// expect Sequences.push verified
// expect Sequences.reverse verified
// expect Sequences.first verified
// expect Sequences.beyond violated postcondition
// expect Sequences.cycle unproved
// expect Sequences.swap verified
// expect Sequences.overwrite violated postcondition
// expect Sequences.kinds verified
// expect Sequences.kindsMixed unproved
// expect Sequences.sameObjects violated postcondition
// expect Sequences.kept verified
// expect Sequences.parts verified
// expect Sequences.remembered verified
// expect Sequences.forgotten violated assertion

class Cell {
    int key;
    /*@ nullable @*/ Cell next;
}

/*@ nullable_by_default @*/
class Sequences {
    /*@ static pure model \seq keys(Cell n) {
      @     return n == null ? \seq_empty : \seq_concat(\seq_singleton(n.key), keys(n.next));
      @ }
      @ static pure model boolean ends(Cell n) {
      @     return n == null || ends(n.next);
      @ }
      @ static pure model boolean has(Cell n, Cell x) {
      @     return n != null && (n == x || has(n.next, x));
      @ }
      @ static pure model \seq twice(\seq s) {
      @     return \seq_concat(s, s);
      @ }
      @*/

    //@ requires ends(b) && has(a, last) && last.next == null && !has(b, last);
    //@ ensures keys(a) == \seq_concat(\old(keys(a)), \old(keys(b)));
    static void link(Cell a, Cell b, Cell last) {
        last.next = b;
    }

    //@ requires ends(b) && has(a, last) && last.next == null && !has(b, last);
    //@ ensures keys(a) == \seq_concat(\old(keys(b)), \old(keys(a)));
    static void linkTurned(Cell a, Cell b, Cell last) {
        last.next = b;
    }

    //@ requires ends(a);
    //@ ensures keys(\result) == \seq_concat(\seq_singleton(x), \old(keys(a)));
    static Cell push(Cell a, int x) {
        Cell n = new Cell();
        n.key = x;
        n.next = a;
        return n;
    }

    //@ requires ends(list);
    //@ ensures keys(\result) == \seq_reverse(\old(keys(list)));
    static Cell reverse(Cell list) {
        Cell done = null;
        while (list != null) {
            Cell rest = list.next;
            list.next = done;
            done = list;
            list = rest;
        }
        return done;
    }

    //@ requires keys(a).length > 0;
    //@ ensures \result == keys(a)[0] && \result == (int) keys(a)[0];
    static int first(Cell a) {
        return a.key;
    }

    //@ requires ends(a);
    //@ ensures keys(a)[keys(a).length] == 0;
    static void beyond(Cell a) {}

    //@ requires a != null;
    //@ ensures keys(a) == keys(a);
    static void cycle(Cell a) {
        a.next = a;
    }

    //@ requires a != null && 0 <= i < a.length && 0 <= j < a.length;
    //@ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
    static void swap(int[] a, int i, int j) {
        int held = a[i];
        a[i] = a[j];
        a[j] = held;
    }

    //@ requires a != null && 0 <= i < a.length && 0 <= j < a.length;
    //@ ensures \dl_seqPerm(\dl_array2seq(a), \old(\dl_array2seq(a)));
    static void overwrite(int[] a, int i, int j) {
        a[i] = a[j];
    }

    //@ ensures \seq_singleton(c)[0] == c && (Object) \seq_singleton(c)[0] == c;
    //@ ensures \seq_singleton(flag)[0] == flag && \seq_singleton(1) != \seq_singleton(true);
    static void kinds(Cell c, boolean flag) {}

    //@ ensures \seq_singleton(c)[0] == 0;
    static void kindsMixed(Cell c) {}

    //@ requires \seq_singleton(c)[0] == \seq_singleton(d)[0];
    //@ ensures c != d;
    static void sameObjects(Cell c, Cell d) {}

    //@ requires a != null && a.length > 0;
    //@ ensures \dl_array2seq(a)[0] == \old(\dl_array2seq(a)[0]) && \old(\dl_array2seq(a)[0]) == a[0];
    static void kept(Cell[] a) {}

    //@ requires 0 <= i <= n;
    //@ old \seq s = (\seq_def int k; 0; n; k + x);
    //@ ensures \seq_concat(s[0..i], s[i..n]) == s && twice(s).length == 2 * n;
    static void parts(int n, int i, int x) {}

    //@ requires a != null && a.length > 1;
    static void remembered(int[] a) {
        //@ ghost \seq before = \dl_array2seq(a);
        a[0] = a[1];
        //@ assert before[1..a.length] == \dl_array2seq(a)[1..a.length];
    }

    //@ requires a != null && a.length > 1;
    static void forgotten(int[] a) {
        //@ ghost \seq before = \dl_array2seq(a);
        a[0] = a[1];
        //@ assert before == \dl_array2seq(a);
    }
}
