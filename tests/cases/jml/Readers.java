// expect Readers.hasNull verified
// expect Readers.emptied unproved
// expect Readers.none verified
// To iterate changes nothing; and the greatest of no values is the least of their own type.
import java.util.ArrayList;
import java.util.List;

class Readers {
    //@ assignable \nothing;
    static boolean hasNull(List<Object> items) {
        for (Object item : items)
            if (item == null) return true;
        return false;
    }

    //@ assignable \nothing;
    static void emptied(ArrayList<Object> items) { items.clear(); }

    //@ requires a.length == 0;
    //@ ensures \result == (\max int k; 0 <= k < a.length; a[k]);
    static short none(short[] a) { return Short.MIN_VALUE; }
}
