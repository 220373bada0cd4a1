// expect Written.counts verified
// expect Written.nested verified
// expect Written.falls verified
// expect Written.notAsked verified
// expect Written.grows violated termination
// expect Written.goesNegative violated termination
// expect Written.standsStill violated termination
// expect Written.skipsByContinue violated termination
// expect Written.innerRaisesIt violated termination
// expect Written.staysInCalls violated termination

// A written measure is checked without --check-termination too.
class Written {
    static void counts(int[] a) {
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) { }
    }

    static void nested(int[] a) {
        int i = 0;
        //@ decreases a.length - i;
        while (i < a.length) {
            i++;
            while (i < a.length && a[i] == 0) i++;
        }
    }

    //@ requires n >= 0;
    //@ measured_by n;
    static int falls(int n) { return n == 0 ? 0 : falls(n / 2); }

    //@ requires true;
    static void notAsked(int n) { while (n == 7) { } }

    static void grows(int[] a) {
        //@ decreases i;
        for (int i = 0; i < a.length; i++) { }
    }

    //@ requires n < 100;
    static void goesNegative(int n) {
        //@ decreases n;
        while (n > -5) n--;
    }

    static void standsStill(int[] a) {
        //@ decreases a.length;
        for (int i = 0; i < a.length; i++) { }
    }

    static void skipsByContinue(int[] a) {
        int i = 0;
        //@ decreases a.length - i;
        while (i < a.length) {
            if (a[i] < 0) continue;
            i++;
        }
    }

    static void innerRaisesIt(int n) {
        //@ decreases n;
        while (n > 0) {
            n--;
            for (int k = 0; k < 1; k++) n++;
        }
    }

    //@ requires n >= 0 && m >= 0;
    //@ measured_by m;
    static int staysInCalls(int n, int m) { return n == 0 ? 0 : staysInCalls(n - 1, m); }
}
