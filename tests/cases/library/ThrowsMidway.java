// expect ThrowsMidway.sorts unproved
// expect ThrowsMidway.polls unproved
// expect ThrowsMidway.sortsToTheEnd verified

import java.util.*;

class ThrowsMidway {
    static class Picky implements Comparator<Integer> {
        boolean refusesAll;

        public int compare(Integer first, Integer second) throws IllegalStateException {
            if (first == null || second == null || first == 9 || refusesAll)
                throw new IllegalStateException();
            return first - second;
        }
    }

    static void sorts() {
        Integer two = 2;
        Integer[] numbers = {two, 1, 3, 9};
        try {
            Arrays.sort(numbers, new Picky());
        } catch (IllegalStateException e) {
            assert numbers[0] == two;
        }
    }

    static void polls() throws IllegalStateException {
        Picky order = new Picky();
        PriorityQueue<Integer> queue = new PriorityQueue<>(order);
        queue.add(1);
        queue.add(2);
        queue.add(3);
        order.refusesAll = true;
        try {
            queue.poll();
        } catch (IllegalStateException e) {
            assert queue.size() == 3;
        }
    }

    static void sortsToTheEnd() throws IllegalStateException, NullPointerException {
        ArrayList<Integer> list = new ArrayList<>(List.of(2, 1));
        list.sort(new Picky());
        assert list.size() == 2;
    }
}
