// expect EarlyHeaders.ofSuperclass violated assertion
// expect EarlyHeaders.ofInterface violated assertion
// expect EarlyHeaders.ofHeir violated assertion
// expect EarlyHeaders.inherits verified

// Each `Part` in a header is looked up while the type arguments of a header around it are resolved.
class Part {
    int number() { return 1; }
}

class Holder<T> {
    static class Part {
        int number() { return 2; }
    }
}

interface Keeper {
    class Part {
        int number() { return 3; }
    }
}

class Plain<T> {}

class ByClass extends Holder<ByClass.Heir.Member> {
    static class Heir extends Own {}
    static class Own extends Part { static class Member {} }
}

class ByInterface extends Plain<ByInterface.Heir.Member> implements Keeper {
    static class Heir extends Own {}
    static class Own extends Part { static class Member {} }
}

class Above extends Holder<Below.Heir.Member> {}

class Below extends Above {
    static class Heir extends Own {}
    static class Own extends Part { static class Member {} }
}

class EarlyHeaders {
    static void ofSuperclass() { assert new ByClass.Own().number() == 1; }
    static void ofInterface() { assert new ByInterface.Own().number() == 1; }
    static void ofHeir() { assert new Below.Own().number() == 1; }
    static void inherits() { assert new ByClass.Own().number() == 2; }
}
