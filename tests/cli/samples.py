"""Small programs that several tests use."""

# One method of each verdict but `unknown`, which --no-infer makes of `count`.
MIXED = """\
class Mixed {
    public static int twice(int k) /*: ensures "result = 2 * k" */ { return k + k; }

    public static int count(int n)
    /*: requires "n >= 0" ensures "result = n" */
    {
        int i = 0;
        while (i < n) { i++; }
        return i;
    }

    public static int wrong(int k) /*: ensures "result > k" */ { return k; }

    public static void never(int k, int m) /*: requires "k > 1 & m > 0 & k < 0" */ { }

    public static int half(int k) { return new int[k][k][k][k].length / 2; }
}
"""

LIST = """\
class Node { Node next; int data; }

class Chain {
    private static Node first;
    /*: public static specvar content :: objset;
        vardefs "content == {v. v ~= null & rtrancl_pt (% x y. x..Node.next = y) first v}"; */

    public static Node find(int key)
    /*: ensures "result = null | result : content" */
    {
        Node cursor = first;
        while (cursor != null && cursor.data != key) {
            cursor = cursor.next;
        }
        return cursor;
    }
}
"""

PAIR = """public class Pair {
    private final int[] slots = new int[2];
    private int next;
    public void put(int x) { slots[next] = x; next = (next + 1) % 2; }
    public int get(int i) { return slots[i]; }
}
"""
