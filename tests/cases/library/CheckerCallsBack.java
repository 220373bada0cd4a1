// expect CheckerCallsBack.keyChanges unproved

import java.util.*;

class CheckerCallsBack {
    int weight;

    static int order(Comparator<CheckerCallsBack> order, CheckerCallsBack x, CheckerCallsBack y) {
        int sum = order.compare(x, y);
        for (int i = 0; i < y.weight; i++)
            sum++;
        return sum;
    }

    static void keyChanges() {
        Comparator<CheckerCallsBack> byWeight = Comparator.comparingInt(item -> item.weight);
        CheckerCallsBack first = new CheckerCallsBack();
        CheckerCallsBack second = new CheckerCallsBack();
        int before = order(byWeight, first, second);
        first.weight = 1;
        assert order(byWeight, first, second) == before;
    }
}
