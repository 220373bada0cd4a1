// expect SpecifiedKey.changes unproved

import java.util.*;

// Only the specification uses a list as a key.
class SpecifiedKey {
    //@ requires lists.contains(key) && (Object) lists != (Object) key;
    //@ ensures lists.contains(key);
    static void changes(ArrayList<ArrayList<Integer>> lists, ArrayList<Integer> key) { key.add(1); }
}
