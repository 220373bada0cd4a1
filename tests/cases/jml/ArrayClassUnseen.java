// expect Unseen.constants unproved|unsupported
// Unseen code may give an array of a narrower class than it declares.

class Unseen {
    static void constants(Class<?> type) {
        Object[] array = type.getEnumConstants();
        //@ assert array == null || \typeof(array) == \type(Object[]);
    }
}
