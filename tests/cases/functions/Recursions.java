// expect Recursions.factorialUp verified
// expect Recursions.factorialDown verified
// expect Recursions.factorialSkipsTwo violated postcondition
// expect Recursions.euclid verified
// expect Recursions.fibonacci verified
// expect Recursions.power verified
// expect Recursions.leavesOtherTree verified
// expect Recursions.changesOwnTree violated postcondition
// Loops against recursive definitions that are no folds of a list or an array.

class Node {
    int key;
    Node left, right;
}

class Recursions {
    private static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
    private static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
    private static int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    private static int pow(int b, int e) { return e == 0 ? 1 : b * pow(b, e - 1); }
    private static int total(Node t) { return t == null ? 0 : t.key + total(t.left) + total(t.right); }

    static int factorialUp(int n) /*: requires "n >= 0" ensures "result = factorial n" */ {
        int product = 1;
        for (int i = 1; i <= n; i++) product *= i;
        return product;
    }

    static int factorialDown(int n) /*: requires "n >= 0" ensures "result = factorial n" */ {
        int product = 1;
        while (n > 1) product *= n--;
        return product;
    }

    static int factorialSkipsTwo(int n) /*: requires "n >= 0" ensures "result = factorial n" */ {
        int product = 1;
        for (int i = 3; i <= n; i++) product *= i;
        return product;
    }

    static int euclid(int a, int b) /*: requires "gcd (a, b) > 0" ensures "result = gcd (a, b)" */ {
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    static int fibonacci(int n) /*: requires "n >= 0" ensures "result = fib n" */ {
        int here = 0, next = 1;
        for (int i = 0; i < n; i++) {
            next += here;
            here = next - here;
        }
        return here;
    }

    static int power(int b, int e) /*: requires "e >= 0" ensures "result = pow (b, e)" */ {
        int product = 1;
        for (int i = 0; i < e; i++) product *= b;
        return product;
    }

    static void leavesOtherTree(Node t) /*: requires "total t = 7" modifies "new..key" ensures "total t = 7" */ {
        new Node().key = 1;
    }

    static void changesOwnTree(Node t)
    /*: requires "t ~= null & t..left ~= null & total t = 7" modifies Node.key ensures "total t = 7" */
    {
        t.left.key++;
    }
}
