// flags --check-hidden --disable search
// expect Store.fillsOwn verified
// expect Store.fillsTheirs unproved
// expect Store.fillsTheirsWithTheirs verified
// expect Store.copiesOwn verified
// expect Store.copiesOut unproved
// expect Store.clones unproved
// expect Store.clonesTheirs verified
// expect Store.lists unproved
// expect Store.listsTheirs verified
// expect Store.getsBackArgument unproved
// expect Store.getsBackReceiver unproved
// expect Cursor.current unproved
// expect Cursor.rewind verified
// expect Leaky.throwsHidden unproved
// expect Leaky.storesInClaimed unproved
// expect Visitor.peeks unproved
// expect Visitor.echoes verified
import java.util.Arrays;
import java.util.Objects;

class Cell {
    public Cell self() /*: ensures "result = this" */ { return this; }
}

/** The ways out for a hidden object other than a plain assignment. */
class Store {
    private static Cell first;

    public static void fillsOwn() /*: ensures "True" */ {
        Arrays.fill(new /*: hidden */ Cell[1], new /*: hidden */ Cell());
    }

    public static void fillsTheirs(Cell[] out)
    /*: requires "out ~= null" modifies "out..Array.arrayState" */
    {
        Arrays.fill(out, new /*: hidden */ Cell());
    }

    public static void fillsTheirsWithTheirs(Cell[] out, Cell cell)
    /*: requires "out ~= null" modifies "out..Array.arrayState" */
    {
        Arrays.fill(out, cell);
    }

    private static Cell[] row() {
        Cell[] row = new /*: hidden */ Cell[1];
        row[0] = new /*: hidden */ Cell();
        return row;
    }

    public static void copiesOwn() /*: ensures "True" */ {
        System.arraycopy(row(), 0, row(), 0, 1);
    }

    public static void copiesOut(Cell[] out)
    /*: requires "out ~= null & out..length = 1" modifies "out..Array.arrayState" */
    {
        System.arraycopy(row(), 0, out, 0, 1);
    }

    public static Cell[] clones() /*: ensures "True" */ { return row().clone(); }

    public static Cell[] clonesTheirs(Cell[] cells) /*: requires "cells ~= null" */ {
        return cells.clone();
    }

    public static Cell[] lists() /*: ensures "True" */ {
        return new Cell[] {new /*: hidden */ Cell()};
    }

    public static Cell[] listsTheirs(Cell cell) /*: ensures "True" */ { return new Cell[] {cell}; }

    public static void getsBackArgument() /*: ensures "False" */ {
        Objects.requireNonNull(new /*: hidden */ Cell());
    }

    public static void getsBackReceiver() /*: ensures "False" */ {
        new /*: hidden */ Cell().self();
    }

    static void start() /*: ensures "True" */ { first = new /*: hidden */ Cell(); }

    static Cell peek() { return first; }

    static Cell echo(Cell cell) { return cell; }

    public static class Cursor {
        private Cell at;

        public void rewind() /*: ensures "True" */ { at = first; }

        public Cell current() /*: ensures "True" */ { return at; }
    }
}

/** What it inlines is verified nowhere else. */
class Visitor {
    static Cell peeks() /*: ensures "True" */ { return Store.peek(); }

    static Cell echoes(Cell cell) /*: ensures "result = cell" */ { return Store.echo(cell); }
}

class Slot {
    /*: claimedby Leaky */ Slot next;
}

class Failure extends Exception {}

class Leaky {
    public static void throwsHidden() throws Failure { throw new /*: hidden */ Failure(); }

    public static void storesInClaimed(Slot slot) /*: requires "slot ~= null" */ {
        slot.next = new /*: hidden */ Slot();
    }
}
