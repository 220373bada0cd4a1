package java.util;

final class EntryView<K, V> extends MapView<Map.Entry<K, V>> implements Set<Map.Entry<K, V>> {
    static abstract <K, V> EntryView<K, V> of(Store map)
    /*: ensures "result ~= null & result..viewed = map" */;

    public Object $itemAt(int index) { return MapEntry.at(map(), index); }
    public Iterator<Map.Entry<K, V>> $iterator() { return new EntryCursor<K, V>(arrangedMap()); }
    public boolean $add(Map.Entry<K, V> entry) { throw new UnsupportedOperationException(); }

    // Of the entries, only their number is known.
    public Store $contents$() {
        Store copy = new FixedList<V>();
        Model.invent();
        copy.collectionSize = map().collectionSize;
        return copy;
    }

    public int $locate(Object entry) {
        // The map is asked for the entry's key, of which nothing is known.
        map().$admitQuery(Model.anyObject());
        int index = Search.areAlikeSomehow() ? Model.anyInt() : -1;
        //: assume "index < this..viewed..collectionSize"
        return index;
    }
}

class EntryCursor<K, V> extends Cursor<Map.Entry<K, V>> {
    EntryCursor(Store map) { super(map); }

    public Map.Entry<K, V> next() {
        int index = visitedCount;
        return (Map.Entry<K, V>) (advance() ? MapEntry.at(iterated, index) : Model.anyObject());
    }
}

// While its map has the same key in the same place, it shows the value there.
final class MapEntry<K, V> implements Map.Entry<K, V> {
    /*: public ghost specvar entryMap :: obj;
        public ghost specvar entryKey :: obj;
        public ghost specvar entryIndex :: int;
        public ghost specvar entryChanges :: int; */

    static abstract MapEntry<?, ?> at(Store map, int index)
    /*: ensures "result ~= null & result..entryMap = map & result..entryIndex = index &
                 result..entryKey = (map..elementAt) index &
                 result..entryChanges = map..changeCount" */;

    public K getKey() {
        Object key = null;
        //: key := "this..entryKey"
        return (K) (place() >= 0 ? key : Model.anyObject());
    }

    public V getValue() {
        int index = place();
        return (V) (index >= 0 ? Stores.value(map(), index) : Model.anyObject());
    }

    public V setValue(V value) {
        Store map = map();
        map.$prepareToSet();
        ((Map<?, ?>) map).$admitValue(value);
        V before = getValue();
        int index = place();
        Stores.setValue(map, index >= 0 ? index : Model.anyInt(), value);
        return before;
    }

    private Store map() {
        Store store = null;
        /*: store := "this..entryMap";
            assume "store ~= null & store : Map"; */
        return store;
    }

    private int place() {
        int index = 0;
        /*: index := "if this..entryChanges = this..entryMap..changeCount &
                (this..entryMap..elementAt) (this..entryIndex) = this..entryKey
                then this..entryIndex else -1" */
        return index;
    }
}
