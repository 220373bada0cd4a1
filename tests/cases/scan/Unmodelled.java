// expect Unmodelled.check unproved
// The model does not say what becomes of a queue that is added to itself, so no invariant may rest
// on where it goes from there.

import java.util.ArrayDeque;

public class Unmodelled {
    private final ArrayDeque<String> items = new ArrayDeque<>();
    private int count = 1;

    public Unmodelled() {
        items.add("first");
    }

    public void twice() {
        items.addAll(items);
        count *= 2;
    }

    public void check() {
        assert count == 1;
    }
}
