// expect Builder.pushMany verified
// expect Builder.appendMany verified
// expect Builder.pushAroundABranch verified
// expect Builder.pushOneTwice violated invariant
// expect Builder.pushAndDrop violated postcondition|invariant
// expect Bush.sprout verified
// expect Bush.sproutShared violated invariant

class Node {
    public /*: claimedby Builder */ Node next;
}

/** Long straight code that links objects which it has just allocated. */
class Builder {
    private static Node first;

    /*:
      public static specvar content :: objset;
      vardefs "content == {x. x ~= null & (first, x) : {(a, b). a..next = b}^*}";
      invariant "tree [Node.next]";
      invariant "ALL x. x ~: content --> x..next = null";
    */

    private static void push(Node n) {
        n.next = first;
        first = n;
    }

    private static void pushFive() {
        push(new Node());
        push(new Node());
        push(new Node());
        push(new Node());
        push(new Node());
    }

    private static Node append(Node last) {
        Node n = new Node();
        last.next = n;
        return n;
    }

    private static Node appendFive(Node last) {
        return append(append(append(append(append(last)))));
    }

    public static void pushMany()
    /*: modifies content ensures "old content <= content" */
    {
        pushFive();
        pushFive();
        pushFive();
        pushFive();
        pushFive();
    }

    public static void appendMany(Node last)
    /*: requires "last : content & last..next = null"
        modifies content ensures "old content <= content" */
    {
        appendFive(appendFive(appendFive(appendFive(last))));
    }

    public static void pushAroundABranch(boolean more)
    /*: modifies content ensures "old content <= content" */
    {
        pushFive();
        if (more) {
            push(new Node());
        }
        pushFive();
    }

    public static void pushOneTwice()
    /*: modifies content ensures "old content <= content" */
    {
        Node n = new Node();
        push(n);
        pushFive();
        push(n);
    }

    public static void pushAndDrop()
    /*: modifies content ensures "old content <= content" */
    {
        Node n = new Node();
        push(n);
        pushFive();
        n.next = null;
    }
}

class Twig {
    public /*: claimedby Bush */ Twig left;
    public /*: claimedby Bush */ Twig right;
}

class Bush {
    //: invariant "tree [Twig.left, Twig.right]";

    private static Twig fork(Twig left, Twig right) {
        Twig twig = new Twig();
        twig.left = left;
        twig.right = right;
        return twig;
    }

    private static Twig three() {
        return fork(fork(null, null), fork(null, null));
    }

    public static Twig sprout() {
        return fork(fork(three(), three()), fork(three(), three()));
    }

    public static Twig sproutShared() {
        Twig twice = three();
        return fork(fork(three(), twice), fork(twice, three()));
    }
}
