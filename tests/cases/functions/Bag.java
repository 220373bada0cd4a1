// expect Bag.add verified
// expect Bag.pop verified
// expect Bag.addLast verified
// A class invariant that is a checker, whose walk stops once it has seen too many nodes.

class Cell { int value; Cell link; Cell(int v, Cell l) { value = v; link = l; } }

class Bag {
    private static Cell first;
    private static int n;
    //: invariant "check";
    public static void add(int x) { first = new Cell(x, first); n++; assert check(); }
    public static void pop() { if (first != null) { first = first.link; n--; } assert check(); }
    public static void addLast(int x) {
        if (first == null) { add(x); return; }
        Cell c = first;
        while (c.link != null) c = c.link;
        c.link = new Cell(x, null); n++;
        assert check();
    }
    private static boolean check() {
        if (n < 0) return false;
        if (n == 0) { if (first != null) return false; }
        else if (n == 1) { if (first == null) return false; if (first.link != null) return false; }
        else { if (first == null) return false; if (first.link == null) return false; }
        int numberOfNodes = 0;
        for (Cell x = first; x != null && numberOfNodes <= n; x = x.link) numberOfNodes++;
        if (numberOfNodes != n) return false;
        return true;
    }
}
