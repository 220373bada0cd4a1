// expect Node.Node() verified
// expect Node.Node(int) violated postcondition
// expect Node.Node(Node) verified
// expect Node.another verified
// expect Node.apart verified
// To a constructor's contract, its own object is not among those that existed on entry.
class Node {
    int key;
    /*@ nullable @*/ Node next;

    //@ ensures \fresh(this) && \fresh(next);
    Node() { next = this; }

    //@ ensures !\fresh(this);
    Node(int key) { this.key = key; }

    //@ requires (\forall Node n; n.key > 0);
    //@ ensures key > 0;
    Node(Node model) { key = model.key; }

    //@ requires (\forall Node n; n.key > 0);
    //@ ensures \result.key > 0;
    Node another() { return new Node(this); }

    //@ ensures \result != this;
    /*@ nullable @*/ Node apart() { return new Node().next; }
}
