// expect AccessOrder.readsWhileWalking unproved

import java.util.*;

class AccessOrder {
    private final Map<String, String> recent = new LinkedHashMap<>(16, 0.75f, true);

    void readsWhileWalking() {
        if (recent == null)
            return;
        Iterator<String> keys = recent.keySet().iterator();
        recent.get("a");
        if (keys.hasNext())
            keys.next();
    }
}
