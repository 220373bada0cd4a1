// expect Bodiless.addsTwice violated precondition
// expect Bodiless.forgetsToRemove violated postcondition

interface Bag {
    //: public ghost specvar content :: objset;

    void add(Object item)
    /*: requires "item ~: content" modifies content ensures "content = old content Un {item}" */;

    boolean has(Object item)
    /*: ensures "result = (item : content)" */;
}

/** Clients of an interface that nothing here implements. */
class Bodiless {
    public static void addsTwice(Bag bag, Object item)
    /*: requires "bag ~= null" modifies "bag..Bag.content" */
    {
        if (!bag.has(item)) {
            bag.add(item);
            bag.add(item);
        }
    }

    public static void forgetsToRemove(Bag bag, Object item)
    /*: requires "bag ~= null & item ~: bag..Bag.content"
        modifies "bag..Bag.content"
        ensures "bag..Bag.content = old (bag..Bag.content)"
    */
    {
        bag.add(item);
    }
}
