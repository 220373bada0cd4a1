// expect NestedKeys.changesPart unproved

import java.util.*;

// The inner lists are keys, though the program never passes one as an Object.
class NestedKeys {
    static void changesPart() {
        List<Integer> part = new ArrayList<>();
        List<List<Integer>> first = new ArrayList<>(), second = new ArrayList<>();
        first.add(part);
        second.add(new ArrayList<>());
        boolean wereEqual = first.equals(second);
        part.add(1);
        assert wereEqual == first.equals(second);
    }
}
