package java.util;

// A collection that shows a map as it is at each moment. A map keeps its views, so one is never
// known to be new.
abstract class MapView<E> implements Collection<E> {
    //: public ghost specvar viewed :: obj;

    final Store map() {
        Store store = null;
        /*: store := "this..viewed";
            assume "store ~= null & store : Map"; */
        return store;
    }

    final Store arrangedMap() {
        Store store = map();
        store.$arrange();
        return store;
    }

    private void prepare(boolean removes) {
        if (removes)
            map().$prepare();
        else
            map().$prepareIdly();
    }

    public Store $backing() { return map(); }
    public int $beginWalk$() { return Walk.begin(arrangedMap()); }
    public boolean $hasNext$(int visited, int changes) { return Walk.hasNext(map(), visited, changes); }

    public E $next$(int visited, int changes) {
        return (E) (Walk.goesOn(map(), changes) ? $itemAt(visited) : Model.anyObject());
    }

    public abstract Object $itemAt(int index);

    public int $size() { return map().collectionSize; }
    public boolean $isEmpty() { return $size() == 0; }
    public boolean $add(E element) { throw new UnsupportedOperationException(); }

    public void $clear() {
        prepare(!$isEmpty());
        Stores.clear(map());
    }

    // Where the element is in the map, or a negative number.
    public abstract int $locate(Object element);

    public boolean $contains(Object element) { return $locate(element) >= 0; }

    public boolean $remove(Object element) {
        // Some views compare a null that their map would refuse.
        if (element == null && Stores.isFrozen(map()))
            Model.giveUp();
        int index = $locate(element);
        prepare(index >= 0);
        if (index >= 0)
            map().$removeAt(index);
        return index >= 0;
    }
}
