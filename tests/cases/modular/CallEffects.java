// expect Effects.otherCellKept verified
// expect Effects.otherCellMayAlias violated postcondition
// expect Effects.calleeMovesOn violated postcondition
// expect Effects.calleeReassigns violated postcondition
// expect Effects.recursionWritesAll violated postcondition
// expect Effects.freshOnly verified
// expect Effects.freshSometimes violated postcondition
// expect Effects.argumentIsEarlier violated postcondition
// expect Effects.setNextOf violated frame
// expect Effects.setAfterRelink violated frame
// expect Effects.allocationGrows violated postcondition
// expect Effects.resultMayBeOld violated postcondition
// expect Effects.stubChanges unproved
// expect Effects.nativeChanges unproved
// expect Effects.oldInHelper verified
// expect Effects.oldInHelperIsNotEntry violated assertion

class Cell {
    public Cell next;
    public int value;
}

/** What a caller keeps across a call follows from what the callee's body can write. */
class Effects {
    public static int level;

    static void set(Cell cell) /*: requires "cell ~= null" modifies "Cell.value" */ {
        cell.value = 1;
    }

    static void setLast(Cell cell) /*: requires "cell ~= null" modifies "Cell.value" */ {
        if (cell.next != null)
            cell = cell.next;
        cell.value = 1;
    }

    static void relinkAndSet(Cell cell, Cell other)
    /*: requires "cell ~= null & other ~= null" modifies "Cell.value", "Cell.next" */
    {
        cell.next = other;
        cell.next.value = 1;
    }

    static void setAll(Cell cell) /*: modifies "Cell.value" */ {
        if (cell != null) {
            cell.value = 1;
            setAll(cell.next);
        }
    }

    static void setNew() /*: modifies "Cell.value" */ {
        Cell cell = new Cell();
        Cell alias = cell;
        alias.value = 1;
    }

    static void setNewOrOld(Cell given) /*: modifies "Cell.value" */ {
        Cell cell = new Cell();
        Cell alias = cell;
        if (given != null)
            cell = given;
        alias = cell;
        alias.value = 1;
    }

    static Cell any(Cell cell) /*: ensures "True" */ {
        return cell == null ? new Cell() : cell;
    }

    static void stub() /*: modifies level ensures "level = old level + 1" */ {
        //: assume "False";
    }

    static native void outside();

    public static void otherCellKept(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & a ~= b & b..value = 0" modifies "Cell.value"
        ensures "b..value = 0" */
    {
        set(a);
    }

    // Bug: the two may be one.
    public static void otherCellMayAlias(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & b..value = 0" modifies "Cell.value"
        ensures "b..value = 0" */
    {
        set(a);
    }

    // Bug: the callee assigns to its parameter before it writes.
    public static void calleeReassigns(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & a ~= b & b..value = 0" modifies "Cell.value"
        ensures "b..value = 0" */
    {
        setLast(a);
    }

    // Bug: the callee changes the way to the object that it writes.
    public static void calleeMovesOn(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & a..next = null & b..value = 0"
        modifies "Cell.value", "Cell.next" ensures "b..value = 0" */
    {
        relinkAndSet(a, b);
    }

    // Bug: the recursion goes on to the next cells.
    public static void recursionWritesAll(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & a ~= b & a..next ~= b & b..value = 0"
        modifies "Cell.value" ensures "b..value = 0" */
    {
        setAll(a);
    }

    public static void freshOnly(Cell b)
    /*: requires "b ~= null & b..value = 0" ensures "b..value = 0" */
    {
        setNew();
    }

    // Bug: the callee's variable does not always hold the new cell.
    public static void freshSometimes(Cell b)
    /*: requires "b ~= null & b..value = 0" modifies "Cell.value" ensures "b..value = 0" */
    {
        setNewOrOld(b);
    }

    // Bug: the first argument is read before the second one changes the variable.
    public static void argumentIsEarlier(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null & a ~= b" modifies "Cell.value", "Cell.next"
        ensures "a..next = old (a..next)" */
    {
        Cell cell = a;
        relinkAndSet(cell, cell = b);
    }

    // Bug: it is the next cell that changes.
    public static void setNextOf(Cell a)
    /*: requires "a ~= null & a..next ~= null" modifies "a..value" */
    {
        set(a.next);
    }

    // Bug: the modifies clause means the next cell on entry.
    public static void setAfterRelink(Cell a, Cell b)
    /*: requires "a ~= null & b ~= null" modifies "a..next", "a..next..value" */
    {
        a.next = b;
        a.next.value = 1;
    }

    // Bug: the callee may allocate.
    public static void allocationGrows()
    /*: ensures "Object.alloc = old Object.alloc" */
    {
        any(null);
    }

    // Bug: or it may not.
    public static Cell resultMayBeOld(Cell a)
    /*: requires "a ~= null" ensures "result ~= a" */
    {
        return any(a);
    }

    // Bug: a contract counts even if the body is a placeholder.
    public static void stubChanges()
    /*: modifies level ensures "level = old level" */
    {
        stub();
    }

    // Bug: a method with no body and no contract promises nothing.
    public static void nativeChanges()
    /*: modifies level ensures "level = old level" */
    {
        outside();
    }

    private static void raise() {
        level++;
        //: assert "level = old level + 1";
    }

    public static void oldInHelper() /*: modifies level */ {
        raise();
        raise();
    }

    private static void expectRaised() {
        //: assert "level = old level + 1";
    }

    // Bug: in the helper, old means the helper's entry.
    public static void oldInHelperIsNotEntry() /*: modifies level */ {
        level++;
        expectRaised();
    }
}
