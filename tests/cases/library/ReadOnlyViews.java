// expect Roster.names verified
// expect Roster.passesOn verified
// expect Roster.copies verified
// expect Roster.keeps unproved|unsupported
// expect Roster.changesAtLast unproved|unsupported

import java.util.*;

// A read-only view may be returned. It still follows its list.
class Roster {
    private final List<String> list = new ArrayList<>();

    //@ ensures \result.size() == list.size();
    private List<String> names() { return Collections.unmodifiableList(list); }

    List<String> passesOn() { return names(); }
    List<String> copies() { return new ArrayList<>(passesOn()); }

    void keeps() {
        List<String> view = passesOn();
        int size = view.size();
        list.add("a");
        assert view.size() == size;
    }

    //@ ensures \result.size() == \old(list.size());
    private List<String> changesAtLast() {
        try {
            return Collections.unmodifiableList(list);
        } finally {
            list.add("a");
        }
    }
}
