// expect Odd safe
// expect Walk safe
// expect Padded safe
// expect Closing.share verified
// expect Unmade safe

import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

// Its equals is not reflexive, which no JVM notices.
class Odd {
    private int rank;

    public boolean equals(Object other) {
        return other instanceof Odd && ((Odd) other).rank > rank;
    }
}

class Walk {
    static class Node {
        int value;
        Node left;
        Node right;
    }

    static List<Integer> inOrder(Node root) {
        List<Integer> values = new ArrayList<>();
        collect(root, values);
        return values;
    }

    private static void collect(Node node, List<Integer> values) {
        if (node != null) {
            collect(node.left, values);
            values.add(node.value);
            collect(node.right, values);
        }
    }

    static int sum(Node root) {
        Deque<Node> open = new java.util.LinkedList<>();
        open.add(root);
        int sum = 0;
        while (!open.isEmpty()) {
            Node node = open.poll();
            sum += node.value;
            if (node.left != null) {
                open.add(node.left);
            }
        }
        return sum;
    }
}

// A size of -1 does no harm, but -2 does.
class Padded {
    private final int[] slots;

    Padded(int size) {
        slots = new int[size + 1];
    }
}

// A finally block lets a fault through, so `share` does not depend on the proof of `hard`.
class Closing {
    private int divisor = 1;
    private int rounds;

    int hard(int n) {
        try {
            return 1 / (n * 3 - 300009);
        } finally {
            rounds++;
        }
    }

    int share() {
        return 12 / divisor;
    }
}

// The search cannot make one.
class Unmade {
    private final int[] counts = new int[2];

    Unmade(java.io.File file) { }

    int length() {
        return counts.length;
    }
}
