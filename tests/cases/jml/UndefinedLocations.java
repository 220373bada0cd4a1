// expect UndefinedLocations.element unproved
// expect UndefinedLocations.inSet unproved
// expect UndefinedLocations.field unproved
// expect UndefinedLocations.defined verified
// expect UndefinedLocations.caller verified
// A location whose index divides by zero allows no write.

class UndefinedLocations {
    int count;

    //@ requires a.length > 1 && i == 0;
    //@ assignable a[1 / i];
    static void element(int[] a, int i) { a[0] = 1; }

    //@ requires a.length > 1 && i == 0;
    //@ assignable \singleton(a[1 / i]);
    static void inSet(int[] a, int i) { a[0] = 1; }

    //@ requires a.length > 1 && i == 0;
    //@ assignable a[1 / i].count;
    static void field(UndefinedLocations[] a, int i) { a[0].count = 1; }

    //@ requires a.length > 1 && i > 1;
    //@ assignable a[1 / i];
    static void defined(int[] a, int i) { a[0] = 1; }

    //@ requires a.length > 1;
    //@ ensures a[1] == \old(a[1]);
    static void caller(int[] a) { defined(a, 2); }
}
