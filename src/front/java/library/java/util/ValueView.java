package java.util;

final class ValueView<V> extends MapView<V> {
    static abstract <V> ValueView<V> of(Store map)
    /*: ensures "result ~= null & result..viewed = map" */;

    public Object $itemAt(int index) { return Stores.value(map(), index); }
    public Iterator<V> $iterator() { return new ValueCursor<V>(arrangedMap()); }

    public Store $contents$() {
        Store map = arrangedMap();
        Store copy = new FixedList<V>();
        copy.collectionSize = map.collectionSize;
        //: "copy..elementAt" := "% i. (map..valueAt) i"
        return copy;
    }

    // A TreeMap asks each value, and the other maps ask the one that is wanted.
    public boolean $remove(Object value) {
        Store map = map();
        boolean mayDiffer = false;
        /*: mayDiffer := "EX i. 0 <= i & i < map..collectionSize &
                Equality.hasOwnEquals ((map..valueAt) i) ~= Equality.hasOwnEquals value" */
        if (mayDiffer && map instanceof Sorted)
            Model.giveUp();
        return super.$remove(value);
    }

    public int $locate(Object value) {
        Store map = arrangedMap();
        ((Map<?, ?>) map).$admitValue(value);
        return Search.value(map, value);
    }
}

class ValueCursor<V> extends Cursor<V> {
    ValueCursor(Store map) { super(map); }

    public V next() {
        int index = visitedCount;
        return (V) (advance() ? Stores.value(iterated, index) : Model.anyObject());
    }
}
