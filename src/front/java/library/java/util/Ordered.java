package java.util;

// A store that has a comparator, which is null for the natural order.
interface Ordered extends Store {
    //: public ghost specvar orderedBy :: obj;

    default Object $order() {
        Object order = null;
        //: order := "this..orderedBy"
        return order;
    }

    default void $start(Object order) {
        Stores.start(this);
        //: "this..orderedBy" := order
    }
}
