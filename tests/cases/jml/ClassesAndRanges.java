// expect ClassesAndRanges.anyClass violated postcondition
// expect ClassesAndRanges.made verified
// expect ClassesAndRanges.someChar unproved
// getClass() in a clause, of a class with a subclass; a quantifier over a type that lacks a value.
class ClassesAndRanges {
    static class Special extends ClassesAndRanges {}

    //@ ensures o.getClass() == ClassesAndRanges.class;
    static void anyClass(ClassesAndRanges o) {}

    //@ ensures \result.getClass() == ClassesAndRanges.class;
    static ClassesAndRanges made() { return new ClassesAndRanges(); }

    //@ ensures !(\forall char c; c != s);
    static void someChar(short s) {}
}
