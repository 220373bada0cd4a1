// expect Buffer.Buffer verified
// expect Buffer.add verified
// expect Buffer.addAndCount violated frame
// expect Buffer.adopt unproved
// expect Buffer.addToOne verified
// expect Buffer.addToAny unproved
// expect Buffer.first verified
// expect Chain.cons verified
// expect Chain.loop unproved
// expect Sets.laws verified
// expect Sets.onlyFirst violated frame
// expect Sets.onlyHalf violated frame
// expect Sets.anyField violated frame
// expect Sets.sameField violated assertion
// Dynamic frames: sets of locations in ghost fields, model fields and assignable clauses.

/*@ code_bigint_math @*/
class Buffer {
    static int additions;
    private int[] items = new int[4];
    private int size;

    //@ model \locset footprint;
    //@ represents footprint = items, size, items[*];
    //@ private invariant 0 <= size <= items.length && items.length > 0;
    //@ private invariant \typeof(items) == \type(int[]);

    //@ ensures \fresh(footprint);
    Buffer() {}

    //@ assignable footprint;
    //@ ensures size == \old(size) + 1 && \new_elems_fresh(footprint);
    void add(int item) {
        if (size == items.length) items = new int[2 * size];
        items[size++] = item;
    }

    //@ assignable footprint;
    void addAndCount(int item) {
        add(item);
        additions++;
    }

    //@ requires other.length > size;
    //@ assignable footprint;
    //@ ensures \new_elems_fresh(footprint);
    void adopt(int[] other) {
        items = other;
    }

    //@ requires \disjoint(a.footprint, b.footprint);
    //@ ensures b.size == \old(b.size) && b.items[0] == \old(b.items[0]);
    static void addToOne(Buffer a, Buffer b) {
        a.add(1);
    }

    //@ requires a != b;
    //@ ensures b.items[0] == \old(b.items[0]);
    static void addToAny(Buffer a, Buffer b) {
        a.add(1);
    }

    //@ assignable \empty;
    int first() {
        return items[0];
    }
}

class Chain {
    private /*@ nullable @*/ Chain next;

    //@ ghost \locset cells;
    //@ private invariant \subset(this.*, cells);
    //@ private invariant next != null ==> \subset(next.cells, cells) && \disjoint(this.*, next.cells);

    static /*@ pure @*/ Chain cons(/*@ nullable @*/ Chain rest) {
        Chain made = new Chain();
        made.next = rest;
        //@ set made.cells = \set_union(\all_fields(made), rest == null ? \empty : rest.cells);
        return made;
    }

    void loop() {
        next = this;
    }
}

class Sets {
    int x, y;

    //@ model \locset justX() { return \singleton(x); }

    //@ requires a.length > 2;
    void laws(int[] a, Sets other) {
        //@ assert \subset(justX(), this.*) && \disjoint(\locset(x), \locset(y));
        //@ assert \set_minus(\locset(x, y), y) == justX();
        //@ assert \intersect(a[0..1], a[1..2]) == \singleton(a[1]);
        //@ assert \disjoint(this.*, other.*) <==> this != other;
    }

    //@ assignable justX();
    void onlyFirst() {
        y = 1;
    }

    //@ requires a.length > 1;
    //@ assignable \set_minus(a[*], a[1..a.length - 1]);
    void onlyHalf(int[] a) {
        a[1] = a[0];
    }

    //@ assignable \all_fields(this);
    void anyField(Sets other) {
        other.x = 1;
    }

    void sameField(Sets other) {
        //@ assert \disjoint(justX(), other.justX());
    }
}
