// expect UnknownKinds.bounded unproved
// expect UnknownKinds.unbounded verified
// expect UnknownKinds.clearsEmpty unproved
// expect UnknownKinds.nullValueAndKey unproved

import java.util.*;

// A collection that is given may be an ArrayBlockingQueue, Collections.emptyList() or a TreeMap.
class UnknownKinds {
    static void bounded(Queue<String> queue) /*: requires "queue ~= null" */ {
        try {
            assert queue.offer("a");
        } catch (RuntimeException e) {
            return;
        }
    }

    static void unbounded(Queue<String> queue)
    /*: requires "queue ~= null & ~queue..isReadOnly & ~queue..isFixedSize" */
    {
        assert queue.offer("a");
    }

    static void clearsEmpty(List<String> list) /*: requires "list ~= null" */ {
        try {
            list.clear();
        } catch (UnsupportedOperationException e) {
            return;
        }
        list.add("a");
    }

    static void nullValueAndKey(Map<String, String> map) /*: requires "map ~= null" */ {
        try {
            map.containsValue(null);
        } catch (NullPointerException e) {
            return;
        }
        map.get(null);
    }
}
