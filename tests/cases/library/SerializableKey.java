// expect SerializableKey.changes unproved

import java.io.Serializable;
import java.util.*;

class SerializableKey {
    static void changes() {
        ArrayList<Integer> list = new ArrayList<>();
        Serializable key = list;
        Serializable other = new ArrayList<Integer>();
        List<Serializable> keys = new ArrayList<>();
        keys.add(other);
        boolean wasThere = keys.contains(key);
        list.add(1);
        assert keys.contains(key) == wasThere;
    }
}
