// flags --timeout 1
// expect NoAlarm.holdsWhatItRefuses unrefuted
// expect NoAlarm.treeHoldsNull unrefuted
// expect NoAlarm.equalsString unrefuted
// expect NoAlarm.copyKeepsClass unrefuted
// expect NoAlarm.countsComparisons unrefuted

import java.util.*;

// None of these fails on a JVM, though no proof knows that.
class NoAlarm {
    static void holdsWhatItRefuses(List<String> list) /*: requires "list ~= null" */ {
        if (!list.isEmpty())
            list.contains(list.get(0));
    }

    static void treeHoldsNull(TreeSet<String> set) /*: requires "set ~= null" */ {
        if (!set.isEmpty())
            set.contains(set.first());
    }

    static void equalsString(Object any) /*: requires "any ~= null" */ {
        assert !any.equals("a") || any instanceof String;
    }

    static void copyKeepsClass() {
        Object copy = new String[1].clone();
        assert copy instanceof String[];
    }

    static void countsComparisons() {
        int[] calls = {0};
        Arrays.sort(new String[] {"a", "b"}, (a, b) -> 0 * calls[0]++);
        assert calls[0] == 1;
    }
}
