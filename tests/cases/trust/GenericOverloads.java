// expect Overloads.otherArgument unproved|unsupported
// expect Overloads.sameArgument verified
// expect Overloads.missesBound unproved|unsupported
// expect Overloads.notTheVariable unproved|unsupported
// expect Overloads.theVariable verified
// expect Nested.set violated postcondition

// javac chooses among overloads before it erases their types.
class Box<T> {}

interface Mark {}

class Node {}

class Overloads<E extends Node> {
    static int ofBox(Box<String> box) { return 1; }
    static int ofBox(Object box) { return 2; }

    static <T extends Node & Mark> int ofMarked(T node) { return 1; }
    static int ofMarked(Object node) { return 2; }

    int ofElement(E element) { return 1; }
    int ofElement(Object element) { return 2; }

    static int otherArgument(Box<Integer> box) /*: ensures "result = 1" */ { return ofBox(box); }
    static int sameArgument(Box<String> box) /*: ensures "result = 1" */ { return ofBox(box); }
    static int missesBound(Node node) /*: ensures "result = 1" */ { return ofMarked(node); }
    int notTheVariable(Node node) /*: ensures "result = 1" */ { return ofElement(node); }
    int theVariable(E element) /*: ensures "result = 1" */ { return ofElement(element); }
}

// A private field hides the superclass's from the subclasses too.
class Top {
    int count;
}

class Middle extends Top {
    private int count;
}

class Outer {
    static int count;

    static class Nested extends Middle {
        void set()
        /*: modifies "Top.count", "Outer.count" ensures "Outer.count = old Outer.count" */
        {
            count = 5;
        }
    }
}
