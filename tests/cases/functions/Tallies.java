// expect Tallies.fromArray verified
// expect Tallies.raise verified
// expect Tallies.positives verified
// expect Tallies.bestGain verified
// expect Tallies.balancePoint verified

/*@ nullable_by_default code_bigint_math @*/
class Tallies {
    static class Cell {
        int value;
        Cell next;
    }

    static /*@ pure @*/ int length(Cell c) {
        return c == null ? 0 : 1 + length(c.next);
    }

    static /*@ pure @*/ int sum(Cell c) {
        return c == null ? 0 : c.value + sum(c.next);
    }

    //@ requires a != null;
    //@ ensures length(\result) == a.length;
    static Cell fromArray(int[] a) {
        Cell first = null;
        for (int i = a.length - 1; i >= 0; i--) {
            Cell c = new Cell();
            c.value = a[i];
            c.next = first;
            first = c;
        }
        return first;
    }

    //@ requires length(first) >= 0;
    //@ ensures sum(first) == \old(sum(first)) + step * length(first);
    static void raise(Cell first, int step) {
        for (Cell c = first; c != null; c = c.next) c.value += step;
    }

    //@ requires length(list) >= 0;
    //@ ensures length(\result) <= \old(length(list));
    static Cell positives(Cell list) {
        Cell first = null, last = null;
        for (Cell c = list; c != null; c = c.next) {
            if (c.value <= 0) continue;
            Cell copy = new Cell();
            copy.value = c.value;
            if (last == null) first = copy;
            else last.next = copy;
            last = copy;
        }
        return first;
    }

    //@ requires prices != null && prices.length > 0;
    //@ ensures (\exists int i, j; 0 <= i <= j < prices.length; prices[j] - prices[i] == \result);
    static int bestGain(int[] prices) {
        int least = prices[0], best = 0;
        for (int price : prices) {
            least = Math.min(least, price);
            best = Math.max(best, price - least);
        }
        return best;
    }

    /*@ requires a != null;
      @ ensures \result < 0 ==> (\forall int i; 0 <= i < a.length;
      @     (\sum int k; 0 <= k < i; a[k]) != (\sum int k; i < k < a.length; a[k])); @*/
    static int balancePoint(int[] a) {
        int total = 0, before = 0;
        for (int value : a) total += value;
        for (int i = 0; i < a.length; before += a[i++])
            if (before == total - before - a[i]) return i;
        return -1;
    }
}
