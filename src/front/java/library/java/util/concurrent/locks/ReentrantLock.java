package java.util.concurrent.locks;

public class ReentrantLock implements Lock {
    public ReentrantLock() {
        //: "this..holdCount" := 0
    }

    public ReentrantLock(boolean isFair) { this(); }

    public boolean $isLocked() { return $getHoldCount() > 0; }
    public boolean $isHeldByCurrentThread() { return $isLocked(); }

    public boolean $tryLock() {
        $lock();
        return true;
    }
}
