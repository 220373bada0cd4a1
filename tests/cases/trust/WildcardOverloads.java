// expect Wildcards.argument unproved|unsupported
// expect Wildcards.receiver unproved|unsupported
// expect Wildcards.ownElement unproved|unsupported
// expect Wildcards.throughResult unproved|unsupported
// expect Wildcards.eitherBox unproved|unsupported
// expect Wildcards.eitherBoxSwapped unproved|unsupported
// expect Wildcards.throughLocal unproved|unsupported
// expect Wildcards.exact verified
// expect Wildcards.element verified
// expect Wildcards.inferred verified
// expect Wildcards.laterBound verified

// A Box<? extends Node> is no Box<Node>, and takes no Node: javac picks the overload that gives 2.
class Node {
    int data;
}

class Box<T extends Node> {
    T item;

    final int put(T value) { return 1; }
    final int put(Object value) { return 2; }
    final Box<T> self() { return this; }
}

class Wildcards {
    static int ofBox(Box<Node> box) { return 1; }
    static int ofBox(Object box) { return 2; }

    static int ofNode(Node node) { return 1; }
    static int ofNode(Object node) { return 2; }

    static <T extends Node> T first(Box<? extends T> box) { return box == null ? null : box.item; }

    static void argument(Box<? extends Node> box) { assert ofBox(box) == 1; }
    static void receiver(Box<? extends Node> box, Node n) { assert box == null || box.put(n) == 1; }
    static void ownElement(Box<? extends Node> box) { assert box == null || box.put(box.item) == 1; }
    static void throughResult(Box<? extends Node> b) { assert b == null || ofBox(b.self()) == 1; }

    static void eitherBox(boolean choice, Box<? extends Node> any, Box<Node> plain) {
        var box = choice ? any : plain;
        assert ofBox(box) == 1;
    }

    static void eitherBoxSwapped(boolean choice, Box<? extends Node> any, Box<Node> plain) {
        var box = choice ? plain : any;
        assert ofBox(box) == 1;
    }

    static void throughLocal(Box<? extends Node> box) {
        var same = box;
        assert ofBox(same) == 1;
    }

    static void exact(Box<Node> box) { assert ofBox(box) == 1; }
    static void element(Box<? extends Node> box) { assert box == null || ofNode(box.item) == 1; }
    static void inferred(Box<? extends Node> box) { assert ofNode(first(box)) == 1; }

    static <B extends Box<? extends T>, T extends Node> int laterBound(B box) {
        return box == null || box.item == null ? 0 : box.item.data;
    }
}
