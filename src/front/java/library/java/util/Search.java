// Looking for an equal element. A proof knows little of the answer if the program has its own equals
// for the one that is wanted.
package java.util;

abstract class Search extends Equality {
    // A list asks even an object that is the element itself.
    private static boolean matches(Object wanted, Object element) {
        return wanted == null ? element == null : wanted.equals(element);
    }

    public static int first(Store store, Object wanted)
    /*: ensures "-1 <= result & result < store..collectionSize"
        ensures "0 <= result & ~hasOwnEquals wanted --> equalFunc wanted ((store..elementAt) result)"
        ensures "ALL i. 0 <= i & i < (if result < 0 then store..collectionSize else result) &
                     ~hasOwnEquals wanted --> ~equalFunc wanted ((store..elementAt) i)" */
    {
        for (int i = 0; i < store.collectionSize; i++)
            if (matches(wanted, Stores.element(store, i)))
                return i;
        return -1;
    }

    public static int last(Store store, Object wanted)
    /*: ensures "-1 <= result & result < store..collectionSize"
        ensures "0 <= result & ~hasOwnEquals wanted --> equalFunc wanted ((store..elementAt) result)"
        ensures "ALL i. result < i & i < store..collectionSize &
                     ~hasOwnEquals wanted --> ~equalFunc wanted ((store..elementAt) i)" */
    {
        for (int i = store.collectionSize - 1; i >= 0; i--)
            if (matches(wanted, Stores.element(store, i)))
                return i;
        return -1;
    }

    public static int value(Store store, Object wanted)
    /*: ensures "-1 <= result & result < store..collectionSize"
        ensures "0 <= result & ~hasOwnEquals wanted --> equalFunc wanted ((store..valueAt) result)"
        ensures "ALL i. 0 <= i & i < (if result < 0 then store..collectionSize else result) &
                     ~hasOwnEquals wanted --> ~equalFunc wanted ((store..valueAt) i)" */
    {
        for (int i = 0; i < store.collectionSize; i++)
            if (Objects.equals(wanted, Stores.value(store, i)))
                return i;
        return -1;
    }

    // No two keys are equal.
    public static int key(Store store, Object wanted)
    /*: ensures "-1 <= result & result < store..collectionSize"
        ensures "0 <= result & ~hasOwnEquals wanted --> equalFunc wanted ((store..elementAt) result)"
        ensures "ALL i. 0 <= i & i < store..collectionSize & i ~= result &
                     ~hasOwnEquals wanted --> ~equalFunc wanted ((store..elementAt) i)" */
    {
        for (int i = 0; i < store.collectionSize; i++)
            if (isSameKey(wanted, Stores.element(store, i)))
                return i;
        return -1;
    }

    public static boolean areAlike(Store first, Store second)
    /*: ensures "result --> first..collectionSize = second..collectionSize"
        ensures "(ALL i. 0 <= i & i < first..collectionSize -->
                     ~hasOwnEquals ((first..elementAt) i)) -->
                 result = (first..collectionSize = second..collectionSize &
                     (ALL i. 0 <= i & i < first..collectionSize -->
                         equalFunc ((first..elementAt) i) ((second..elementAt) i)))" */
    {
        if (first.collectionSize != second.collectionSize)
            return false;
        for (int i = 0; i < first.collectionSize; i++)
            if (!Objects.equals(Stores.element(first, i), Stores.element(second, i)))
                return false;
        return true;
    }

    // Of containers whose parts are asked in ways that have no model. A run is given up.
    public static boolean areAlikeSomehow() /*: ensures "True" */ {
        Model.askContainers();
        return isSameKey(Model.anyObject(), Model.anyObject());
    }

    public static int hashSomehow() /*: ensures "True" */ {
        return Objects.hashCode(Model.anyObject());
    }

    // Whether Set.of and Map.of do depends on their size and on the JDK's version.
    public static void mayAskForHash(Object key) /*: ensures "True" */ {
        boolean isOwn = false;
        //: isOwn := "hasOwnEquals key"
        if (isOwn && Model.unknownAnswer())
            key.hashCode();
    }

    // Adds those elements of `source` that are not there yet.
    public static void unite(Store store, Store source)
    /*: ensures "old (store..collectionSize) <= store..collectionSize &
                 store..collectionSize <= old (store..collectionSize + source..collectionSize)"
        ensures "0 < old (source..collectionSize) --> 0 < store..collectionSize"
        ensures "ALL i. 0 <= i & i < old (store..collectionSize) -->
                     (store..elementAt) i = (old (store..elementAt)) i"
        ensures "ALL i. old (store..collectionSize) <= i & i < store..collectionSize -->
                     (EX j. 0 <= j & j < source..collectionSize &
                         (store..elementAt) i = (old (source..elementAt)) j)" */
    {
        for (int i = 0; i < source.collectionSize; i++)
            if (key(store, Stores.element(source, i)) < 0)
                Stores.append(store, Stores.element(source, i));
    }

    public static void mergeEqualKeys(Store map)
    /*: ensures "map..collectionSize <= old (map..collectionSize)" */
    {
        for (int i = 1; i < map.collectionSize; i++) {
            int first = key(map, Stores.element(map, i));
            if (first < i) {
                Stores.setValue(map, first, Stores.value(map, i));
                Stores.removeValue(map, i);
                Stores.remove(map, i--);
            }
        }
    }

    // A hash table asks equals only of keys that have the same hash code.
    private static boolean isSameKey(Object wanted, Object key) {
        if (wanted == key || wanted == null || key == null)
            return wanted == key;
        boolean isOwn = false;
        //: isOwn := "hasOwnEquals wanted"
        return wanted.equals(key) && (!isOwn || wanted.hashCode() == key.hashCode());
    }
}
