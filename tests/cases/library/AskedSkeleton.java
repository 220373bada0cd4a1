// expect AskedSkeleton.hashes unproved
// expect AskedSkeleton.searches unproved

import java.util.*;

// AbstractList's equals and hashCode call get.
class Counting extends AbstractList<Integer> {
    int reads;

    public Integer get(int index) { return reads = 1; }
    public int size() { return 1; }
}

class AskedSkeleton {
    static void hashes() {
        Counting list = new Counting();
        new HashSet<Object>().add(list);
        assert list.reads == 0;
    }

    static void searches() {
        Counting list = new Counting();
        List<Object> lists = new ArrayList<>();
        lists.add(new Counting());
        lists.contains(list);
        assert list.reads == 0;
    }
}
