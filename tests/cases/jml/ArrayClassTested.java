// expect Tested.matched unproved|unsupported
// A pattern matches an array of any narrower class.

class Tested {
    static void matched(Object object) {
        if (object instanceof Object[] array) {
            //@ assert \typeof(array) == \type(Object[]);
        }
    }
}
