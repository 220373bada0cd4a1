// expect Covariance.throughField unproved
// expect Covariance.throughResult violated array-store
// expect Covariance.throughRow violated array-store
// expect Covariance.throughChoice violated array-store
// expect Covariance.wrongRow violated array-store
// expect Covariance.throughCopy unproved
// expect Covariance.throughOverrider unproved
// expect Covariance.throughVarargs violated array-store
// expect Covariance.filled unproved
// expect Covariance.copiedInto unproved
// expect Covariance.caught violated postcondition
// expect Bins.put unproved
// expect Covariance.eachItsOwn verified
// expect Covariance.exchange verified
// expect Covariance.rotate verified
// expect Covariance.shift verified
// expect Covariance.clear verified
// expect Covariance.guarded verified
// expect Covariance.neverWidened verified
// expect Covariance.filledRightly verified

import java.util.Arrays;

class Item { }
class Book extends Item { }
class Lamp extends Item { }
class Tool { }
class Saw extends Tool { }

interface Sink { void put(Item[] row) /*: requires "row ~= null & row..Array.length > 0" modifies "Array.arrayState" */; }
class Bins implements Sink { public void put(Item[] row) { row[0] = new Lamp(); } }

public class Covariance {
    private static Item[] kept;

    public static void keep() { kept = new Book[1]; }

    public static void throughField() {
        if (kept != null && kept.length > 0) kept[0] = new Lamp();
    }

    private static Item[] make() { return new Book[1]; }

    public static void throughResult() { make()[0] = new Lamp(); }

    public static void throughRow() {
        Item[][] grid = { new Book[1] };
        grid[0][0] = new Lamp();
    }

    public static void throughChoice(boolean books) {
        Item[] row = books ? new Book[1] : new Item[1];
        row[0] = new Item();
    }

    public static void wrongRow() {
        Object[] grid = new int[1][];
        grid[0] = new long[1];
    }

    public static void throughCopy() {
        Item[] row = new Book[1];
        Item[] copy = Arrays.copyOf(row, 1);
        copy[0] = new Lamp();
    }

    private static void last(Item... row) { row[row.length - 1] = new Lamp(); }

    public static void throughVarargs() { last(new Book[1]); }

    public static void throughOverrider(Sink sink) /*: requires "sink ~= null" modifies "Array.arrayState" */ {
        Item[] row = new Book[1];
        sink.put(row);
        row[0] = new Item();
    }

    public static void filled() {
        Item[] row = new Book[1];
        Arrays.fill(row, new Lamp());
    }

    public static void filledRightly() {
        Item[] row = new Book[1];
        Arrays.fill(row, new Book());
    }

    public static void copiedInto() {
        Item[] lamps = { new Lamp() };
        Item[] row = new Book[1];
        System.arraycopy(lamps, 0, row, 0, 1);
    }

    public static int caught() /*: ensures "result = 1" */ {
        Item[] row = new Book[1];
        try {
            row[0] = new Lamp();
        } catch (RuntimeException refused) {
            return 2;
        }
        return 1;
    }

    private static void first(Object[] row, Object thing) { row[0] = thing; }

    public static void eachItsOwn() {
        first(new Book[1], new Book());
        first(new Lamp[1], new Lamp());
    }

    public static void exchange(Object[] a) {
        if (a == null || a.length < 2) return;
        Object first = a[0];
        a[0] = a[1];
        a[1] = first;
    }

    public static void rotate(Object[] a) {
        if (a == null || a.length < 2) return;
        Object first = a[0];
        for (int i = 1; i < a.length; i++) a[i - 1] = a[i];
        a[a.length - 1] = first;
    }

    public static void shift(Object[] a) {
        if (a != null && a.length > 0) System.arraycopy(a, 1, a, 0, a.length - 1);
    }

    public static void clear(Object[] a) {
        for (int i = 0; a != null && i < a.length; i++) a[i] = null;
    }

    public static void guarded(Object[] a, Object thing) {
        if (a != null && a.length > 0 && thing instanceof Book) a[0] = thing;
    }

    public static void callers(Book[] books) {
        exchange(books);
        rotate(books);
        shift(books);
        clear(books);
        guarded(books, null);
    }

    public static void neverWidened(Tool[] tools) {
        if (tools != null && tools.length > 0) tools[0] = new Saw();
    }
}
