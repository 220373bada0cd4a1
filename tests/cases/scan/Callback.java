// expect Callback.share unproved
// The invariant is due where the library calls the comparator back, and is false there for good.

import java.util.PriorityQueue;

class Callback {
    private final PriorityQueue<Integer> queue = new PriorityQueue<>((a, b) -> a - b + bias());
    private int divisor = 1;

    private int bias() {
        return divisor - divisor;
    }

    public void add(int value) {
        if (value * 3 == 300009) {
            divisor = 0;
        }
        queue.offer(value);
    }

    public int share() {
        return 12 / divisor;
    }
}
