// expect ListHelpers.insert verified
// expect ListHelpers.insertAtFront violated postcondition
// expect ListHelpers.copy verified
// expect ListHelpers.reverse verified
// expect ListHelpers.merge verified
// expect ListHelpers.length verified
// expect ListHelpers.withoutKey violated postcondition
// expect Counted.add verified
// What a caller claims is proved of the recursive helper that does its work.

class Cell {
    int key;
    /*@ nullable @*/ Cell next;
}

/*@ nullable_by_default code_bigint_math @*/
class ListHelpers {
    static /*@ pure @*/ int size(Cell c) {
        return c == null ? 0 : 1 + size(c.next);
    }

    static /*@ pure @*/ boolean sorted(Cell c) {
        return c == null || c.next == null || c.key <= c.next.key && sorted(c.next);
    }

    private static Cell cell(int key, Cell next) {
        Cell made = new Cell();
        made.key = key;
        made.next = next;
        return made;
    }

    //@ requires sorted(list);
    //@ ensures sorted(\result) && size(\result) == \old(size(list)) + 1;
    static Cell insert(Cell list, int key) {
        return inserted(list, key);
    }

    private static Cell inserted(Cell c, int key) {
        if (c == null || key <= c.key) return cell(key, c);
        c.next = inserted(c.next, key);
        return c;
    }

    //@ requires sorted(list);
    //@ ensures sorted(\result);
    static Cell insertAtFront(Cell list, int key) {
        return cell(key, inserted(list, key + 1));
    }

    //@ requires size(list) >= 0;
    //@ ensures size(\result) == size(list);
    static Cell copy(Cell list) {
        return copied(list);
    }

    private static Cell copied(Cell c) {
        return c == null ? null : cell(c.key, copied(c.next));
    }

    //@ requires size(list) >= 0;
    //@ ensures size(\result) == \old(size(list));
    static Cell reverse(Cell list) {
        return reversedOnto(list, null);
    }

    private static Cell reversedOnto(Cell c, Cell done) {
        if (c == null) return done;
        Cell rest = c.next;
        c.next = done;
        return reversedOnto(rest, c);
    }

    //@ requires sorted(a) && sorted(b);
    //@ requires (\forall Cell c; !(\reach(next, a, c) && \reach(next, b, c)));
    //@ ensures sorted(\result) && size(\result) == \old(size(a) + size(b));
    static Cell merge(Cell a, Cell b) {
        return merged(a, b);
    }

    private static Cell merged(Cell a, Cell b) {
        if (a == null) return b;
        if (b == null) return a;
        if (a.key <= b.key) {
            a.next = merged(a.next, b);
            return a;
        }
        b.next = merged(a, b.next);
        return b;
    }

    //@ requires size(list) >= 0;
    //@ ensures \result == size(list);
    static int length(Cell list) {
        return counted(list, 0);
    }

    private static int counted(Cell c, int before) {
        return c == null ? before : counted(c.next, before + 1);
    }

    // Only the first cell with the key goes.
    //@ requires size(list) >= 0;
    //@ ensures (\forall Cell c; \reach(next, \result, c); c.key != key);
    static Cell withoutKey(Cell list, int key) {
        return removed(list, key);
    }

    private static Cell removed(Cell c, int key) {
        if (c == null) return null;
        if (c.key == key) return c.next;
        c.next = removed(c.next, key);
        return c;
    }
}

/*@ nullable_by_default code_bigint_math @*/
class Counted {
    private static class Link {
        Link next;
    }

    private Link first;
    private int size;
    //@ private invariant size == length(first);
    /*@ private invariant (\forall Counted other; other != this;
      @     (\forall Link link; !(\reach(next, first, link) && \reach(next, other.first, link)))); @*/

    private static /*@ pure helper @*/ int length(Link link) {
        return link == null ? 0 : 1 + length(link.next);
    }

    void add() {
        first = appended(first);
        size++;
    }

    private static /*@ helper @*/ Link appended(Link link) {
        if (link == null) return new Link();
        link.next = appended(link.next);
        return link;
    }
}
