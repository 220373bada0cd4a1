// expect Stars.keepsElement unproved
// expect Stars.keepsInherited unproved
// expect Stars.keepsSize unproved
// expect Stars.writesInherited verified
// expect Stars.keepsOther verified
// expect Stars.makes verified
// expect Stars.gives violated postcondition
// expect Stars.writesElement unproved|unsupported
// expect Stars.writesField unproved|unsupported
// A star covers all that the object has, whatever its declared type shows of it.
import java.util.ArrayList;

interface Marked {}

class Base {
    int inherited;
}

class Derived extends Base implements Marked {}

class Stars {
    //@ assignable object.*;
    static native void touch(Object object);

    //@ assignable marked.*;
    static native void touchMarked(Marked marked);

    //@ assignable items.*;
    static native void touchItems(Iterable<String> items);

    //@ requires a.length > 0;
    //@ ensures a[0] == \old(a[0]);
    static void keepsElement(int[] a) {
        touch(a);
    }

    //@ ensures d.inherited == \old(d.inherited);
    static void keepsInherited(Derived d) {
        touchMarked(d);
    }

    //@ ensures list.size() == \old(list.size());
    static void keepsSize(ArrayList<String> list) {
        touchItems(list);
    }

    //@ assignable marked.*;
    static void writesInherited(Marked marked) {
        if (marked instanceof Derived d) d.inherited = 1;
    }

    //@ requires a.length > 0 && a != b;
    //@ ensures a[0] == \old(a[0]);
    static void keepsOther(int[] a, int[] b) {
        touch(b);
    }

    //@ ensures \fresh(\all_fields(\result)) && \fresh(\result.*);
    static Base makes() {
        return new Base();
    }

    //@ ensures \fresh(\all_fields(\result));
    static Base gives(Base old) {
        return old;
    }

    //@ requires a.length > 0;
    //@ ensures \not_modified(a[*]);
    static void writesElement(int[] a) {
        a[0] = 1;
    }

    //@ ensures \not_modified(base.*);
    static void writesField(Base base) {
        base.inherited = 1;
    }
}
