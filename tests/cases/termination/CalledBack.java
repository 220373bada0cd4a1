// expect CalledBack.again unproved
// expect Key.hashCode unproved
// flags --check-termination

import java.util.HashSet;
import java.util.List;

public class CalledBack {
    static void again(List<Integer> list) {
        if (list != null) list.forEach(x -> again(list));
    }

    static class Key {
        public int hashCode() {
            new HashSet<Key>().add(this);
            return 0;
        }
    }
}
