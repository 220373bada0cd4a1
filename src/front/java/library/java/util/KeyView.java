package java.util;

final class KeyView<K> extends MapView<K> implements Set<K> {
    static abstract <K> KeyView<K> of(Store map)
    /*: ensures "result ~= null & result..viewed = map" */;

    public Object $itemAt(int index) { return Stores.element(map(), index); }
    public Store $contents$() { return arrangedMap(); }
    public Iterator<K> $iterator() { return new Cursor<K>(arrangedMap()); }
    public boolean $comparesKeys() { return map() instanceof Sorted; }
    public boolean $add(K key) { throw new UnsupportedOperationException(); }

    public int $locate(Object key) {
        map().$admitQuery(key);
        return map().$find(key);
    }
}
