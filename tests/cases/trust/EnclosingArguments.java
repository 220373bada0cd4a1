// expect Chain.ofOther violated assertion
// expect Chain.ofStatic violated assertion
// expect Chain.ofWritten violated assertion
// expect Chain.ofGeneric violated assertion
// expect Chain.ofOwn verified
// expect Chain.unboxes verified
// expect Hiding.pick violated assertion

// A link of another chain has that chain's type argument, even in the code of Chain itself.
class Item {}

class Chain<T> {
    class Link {
        T item;
        Link next;
    }

    class Tagged<U> {
        T item;
        U tag;
    }

    Link first;

    static int kind(Item item) { return 1; }
    static int kind(Object item) { return 2; }

    void ofOther(Chain<Item> other) {
        assert other == null || other.first == null || other.first.next == null
            || kind(other.first.next.item) == 2;
    }

    static void ofStatic(Chain<Item> other) {
        assert other == null || other.first == null || kind(other.first.item) == 2;
    }

    void ofWritten(Chain<Item>.Link link) { assert link == null || kind(link.item) == 2; }

    void ofGeneric(Chain<Item>.Tagged<T> link) { assert link == null || kind(link.item) == 2; }

    void ofOwn() { assert first == null || kind(first.item) == 2; }

    int unboxes(Chain<? extends Integer> other) {
        return other == null || other.first == null || other.first.item == null ? 0
            : other.first.item;
    }
}

// A private member class hides the superclass's from the subclasses too.
class Tool {
    static int number() { return 1; }
}

class Top {
    static class Tool {
        static int number() { return 2; }
    }
}

class Middle extends Top {
    private static class Tool {}
}

class Hiding extends Middle {
    static void pick() { assert Tool.number() == 2; }
}
