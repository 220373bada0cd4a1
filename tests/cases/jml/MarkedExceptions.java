// expect MarkedExceptions.neverTransient violated postcondition
// expect MarkedExceptions.timesOut verified
// expect MarkedExceptions.recovers violated postcondition
// A subclass of the exception that is declared may implement any interface.
class MarkedExceptions {
    interface Transient {}

    static class Failure extends Exception {}

    static class Timeout extends Failure implements Transient {}

    //@ signals (Failure e) !(e instanceof Transient);
    static void neverTransient(Failure cause) throws Failure { throw cause; }

    //@ ensures false;
    //@ signals (Failure e) e instanceof Transient;
    static void timesOut() throws Failure { throw new Timeout(); }

    //@ ensures \result;
    static boolean recovers() {
        try {
            timesOut();
            return true;
        } catch (Failure e) {
            return false;
        }
    }
}
