// expect TwoStacks.take verified
// expect TwoStacks.reverse verified
// A queue of two lists, which fields lead to and no variable does.

/*@ nullable_by_default @*/
class TwoStacks {
    static class Cell {
        int value;
        Cell next;
    }

    private Cell back, front;

    /*@ static pure helper model \seq values(Cell c) {
      @     return c == null ? \seq_empty : \seq_concat(\seq_singleton(c.value), values(c.next));
      @ }
      @ pure helper model \seq queue() {
      @     return \seq_concat(values(front), \seq_reverse(values(back)));
      @ } @*/

    //@ requires queue().length > 0;
    //@ requires (\forall Cell c; !(\reach(next, back, c) && \reach(next, front, c)));
    //@ ensures \seq_concat(\seq_singleton(\result), queue()) == \old(queue());
    int take() {
        if (front == null) {
            while (back != null) {
                Cell moved = back;
                back = moved.next;
                moved.next = front;
                front = moved;
            }
        }
        int value = front.value;
        front = front.next;
        return value;
    }

    //@ requires \reaches(next, list, null);
    //@ ensures values(\result) == \seq_reverse(\old(values(list)));
    static Cell reverse(Cell list) {
        return pour(list, null);
    }

    private static Cell pour(Cell from, Cell onto) {
        if (from == null) return onto;
        Cell rest = from.next;
        from.next = onto;
        return pour(rest, from);
    }
}
