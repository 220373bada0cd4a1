package java.util;

// A set or a map that takes no change. Its order differs from one run of the JVM to the next.
abstract class FixedKeys implements Store {
    FixedKeys() {
        Stores.start(this);
        Stores.freeze(this, true);
    }

    final void enterKey(Object key) {
        key.$touch();
        // The small ones ask only equals, and the others hashCode too.
        boolean isOwn = false;
        //: isOwn := "Equality.hasOwnEquals key"
        if (isOwn && collectionSize > 0)
            Model.invent();
        if (Search.key(this, key) >= 0)
            throw new IllegalArgumentException();
        Stores.append(this, key);
    }

    final void refuse(boolean wouldChange) {
        if (wouldChange || Stores.isSealed(this))
            throw new UnsupportedOperationException();
    }

    public boolean $isStrict() { return true; }
    public void $prepareIdly() { Model.giveUp(); }

    public int $find(Object key) {
        Search.mayAskForHash(key);
        return Search.first(this, key);
    }
}
