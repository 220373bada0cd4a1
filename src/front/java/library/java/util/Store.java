// What all collections and maps have: a sequence of elements or keys, with a map's values beside it.
// The methods here say what a class of unknown kind may do, and the known classes override them.
package java.util;

interface Store {
    int collectionSize;
    int sizeWalked, changesWalked; // when the latest iteration began
    /*: public ghost specvar elementAt :: "int => obj";
        public ghost specvar valueAt :: "int => obj";
        public ghost specvar changeCount :: int;
        public ghost specvar isReadOnly :: bool;
        public ghost specvar isFixedSize :: bool;
        public ghost specvar rejectsNull :: bool;
        invariant "ALL s. 0 <= s..collectionSize";
        invariant "ALL s i. (s..elementAt) i : Object.alloc";
        invariant "ALL s i. (s..valueAt) i : Object.alloc";
        invariant inRuns: "ALL s i. s..rejectsNull & 0 <= i & i < s..collectionSize -->
            (s..elementAt) i ~= null"; */

    // The store whose changes an iteration notices.
    default Store $backing() { return this; }

    default int $changes() {
        int count = 0;
        //: count := "this..changeCount"
        return count;
    }

    // Whether it keeps to what its flags say. A TreeMap refuses a null as a key and not as a value, and
    // an empty list that takes no change may still be cleared.
    default boolean $isStrict() { return Model.usually(); }

    // A queue of a fixed size may say so in its own way.
    default boolean $isFull() {
        boolean isBounded = false;
        //: isBounded := "this..isFixedSize"
        return isBounded && Model.perhaps();
    }

    // Before an element is added or removed.
    default void $prepare() {
        boolean refuses = false;
        //: refuses := "this..isReadOnly | this..isFixedSize"
        if (refuses && $isStrict())
            throw new UnsupportedOperationException();
    }

    default void $prepareToQueue() {
        if ($isFull())
            throw new IllegalStateException();
        $prepare();
    }

    // Before a removal through a view that finds nothing to remove.
    default void $prepareIdly() { $prepare(); }

    // Before one is replaced.
    default void $prepareToSet() {
        boolean refuses = false;
        //: refuses := "this..isReadOnly"
        if (refuses && $isStrict())
            throw new UnsupportedOperationException();
    }

    // Before an object is stored, and before one is looked for.
    default void $admit(Object element) { Stores.refuseNull(this, element); }
    default void $admitQuery(Object element) { Stores.refuseNull(this, element); }

    // Where the element is, or a negative number.
    default int $find(Object element) { return Search.first(this, element); }

    default boolean $comparesKeys() { return this instanceof Sorted; }

    // Stores an element that is not there, and says where.
    default int $enter(Object element) {
        Stores.append(this, element);
        return collectionSize - 1;
    }

    default void $removeAt(int index) { Stores.remove(this, index); }

    // Whether sorting counts as a change.
    default void $noteSorted() { Stores.grow(this, 0); }

    // Puts the elements in the order of iteration.
    default void $arrange() { Stores.shuffle(this); }

    // What an iterator does once the elements have changed behind its back.
    default boolean $failsFast() { return !Model.perhaps(); }
    default boolean $looksForEndFirst() { return false; }

    default boolean $hasMoreAfterChange(int visited, int changes) {
        return changes == changesWalked ? visited < sizeWalked : Model.unknownAnswer();
    }
}
