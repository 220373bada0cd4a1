// expect Raw.weigh violated postcondition
// expect Client.weigh unproved|unsupported
// expect Client.count verified

// Overriding that the erased signatures do not show.
class Node {}

class Scale<T> {
    int weigh(T item) /*: ensures "result = 1" */ { return 1; }
}

class NodeScale<U extends Node> extends Scale<U> {
    int weigh(U item) { return 1; }
}

class Raw extends NodeScale {
    int weigh(Node item) { return 2; }
}

class Outer<T> {
    class Inner {
        int weigh(T item) { return 1; }
        int count(T item) { return 1; }
    }

    class Sibling extends Inner {
        int count(String item) { return 2; }
    }
}

class Strings extends Outer<String> {
    class Heavy extends Inner {
        int weigh(String item) { return 2; }
    }
}

class Client {
    static int weigh(Outer<String>.Inner inner)
    /*: requires "inner ~= null" ensures "result = 1" */
    {
        return inner.weigh(null);
    }

    static int count(Outer<Node>.Inner inner)
    /*: requires "inner ~= null" ensures "result = 1" */
    {
        return inner.count(null);
    }
}
