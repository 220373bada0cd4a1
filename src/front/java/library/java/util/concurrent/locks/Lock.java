// With one thread, a lock only counts how often it is held.
package java.util.concurrent.locks;

public interface Lock {
    /*: public ghost specvar holdCount :: int;
        invariant "ALL l. 0 <= l..holdCount"; */

    default void $lock() {
        //: "this..holdCount" := "this..holdCount + 1"
    }

    default void $unlock() {
        if ($getHoldCount() == 0)
            throw new IllegalMonitorStateException();
        //: "this..holdCount" := "this..holdCount - 1"
    }

    default int $getHoldCount() {
        int count = 0;
        //: count := "this..holdCount"
        return count;
    }
}
