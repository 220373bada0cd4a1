// expect Linked.Linked verified
// expect Linked.push verified
// expect Linked.pop verified
// expect Linked.popAll violated postcondition
// expect Linked.client verified
// expect Logged.add verified
// expect Logged.addInFront unproved
// expect Logged.staysASequence verified
// expect PileClient.restores verified
// expect PileClient.takesTheFirst violated postcondition
// A sequence as a model field, as a ghost field, and as the state of an interface.

class Linked {
    static class Node { int key; /*@ nullable @*/ Node next; }

    private /*@ nullable @*/ Node top; //@ in contents;

    /*@ static pure model \seq keys(nullable Node n) {
      @     return n == null ? \seq_empty : \seq_concat(\seq_singleton(n.key), keys(n.next));
      @ } @*/
    //@ public model \seq contents;
    //@ represents contents = keys(top);

    //@ ensures contents == \seq_empty;
    Linked() {}

    //@ assignable contents;
    //@ ensures contents == \seq_concat(\seq_singleton(x), \old(contents));
    void push(int x) { Node n = new Node(); n.key = x; n.next = top; top = n; }

    //@ requires contents.length > 0;
    //@ assignable contents;
    //@ ensures \result == (int) \old(contents[0]) && contents == \old(contents[1..contents.length]);
    int pop() { int x = top.key; top = top.next; return x; }

    //@ requires contents.length > 0;
    //@ ensures contents == \old(contents[1..contents.length]);
    void popAll() { top = null; }

    //@ ensures \result == 2;
    static int client() { Linked s = new Linked(); s.push(1); s.push(2); return s.pop(); }
}

class Logged {
    //@ ghost \seq log;

    //@ assignable log;
    //@ ensures log == \seq_concat(\old(log), \seq_singleton(x));
    void add(int x) { /*@ set log = \seq_concat(log, \seq_singleton(x)); @*/ }

    //@ ensures log == \seq_concat(\old(log), \seq_singleton(x));
    void addInFront(int x) { /*@ set log = \seq_concat(\seq_singleton(x), log); @*/ }

    //@ ensures log == \seq_concat(log, \seq_empty) && log.length >= 0;
    void staysASequence() {}
}

interface Pile {
    //@ public instance model \seq items;

    //@ assignable items;
    //@ ensures items == \seq_concat(\old(items), \seq_singleton(x));
    void push(int x);

    //@ requires items.length > 0;
    //@ assignable items;
    //@ ensures \result == (int) \old(items[items.length - 1]);
    //@ ensures items == \old(items[0..items.length - 1]);
    int pop();
}

class PileClient {
    //@ ensures \result == 7 && pile.items == \old(pile.items);
    static int restores(Pile pile) { pile.push(7); return pile.pop(); }

    //@ ensures \result == 7;
    static int takesTheFirst(Pile pile) { pile.push(7); pile.push(8); return pile.pop(); }
}
