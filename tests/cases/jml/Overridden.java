// expect Plain.set unrefuted
// expect Base.set violated postcondition
// A method runs on an instance of a class that overrides it only by way of `super`.

class Plain {
    int value;

    //@ model boolean holds(int v) { return value == v; }

    //@ ensures holds(v);
    void set(int v) { value = v; }
}

class Doubled extends Plain {
    int copy;

    //@ model boolean holds(int v) { return value == v && copy == v; }

    void set(int v) { value = copy = v; }
}

class Base {
    int value;

    //@ model boolean holds(int v) { return value == v; }

    //@ ensures holds(v);
    void set(int v) { value = v; }
}

class Derived extends Base {
    int copy;

    //@ model boolean holds(int v) { return value == v && copy == v; }

    void set(int v) {
        super.set(v);
        copy = v;
    }
}
