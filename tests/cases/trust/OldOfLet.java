// expect Counter.staysByLet violated postcondition
// expect Counter.staysByFunction violated postcondition
// expect Counter.grows verified
// expect Counter.newFirstWasLast violated postcondition
// expect Counter.newFirstWasLinked verified

// `old` leaves a bound variable as it is, and the variable of a `let` is one.
class Node {
    public Node next;
}

class Counter {
    public static int count;
    public static Node first;

    public static void staysByLet()
    /*: modifies count ensures "let now = count in old (now = count)" */
    {
        count++;
    }

    public static void staysByFunction()
    /*: modifies count ensures "(% now. old (now = count)) count" */
    {
        count++;
    }

    public static void grows()
    /*: modifies count ensures "let now = count in old (now = count + 1)" */
    {
        count++;
    }

    public static void newFirstWasLast(Node n)
    /*: requires "first..next = null"
        modifies first
        ensures "let head = first in old (head..next) = null" */
    {
        first = n;
    }

    public static void newFirstWasLinked(Node n)
    /*: requires "n..next ~= null"
        modifies first
        ensures "let head = first in old (head..next) ~= null" */
    {
        first = n;
    }
}
