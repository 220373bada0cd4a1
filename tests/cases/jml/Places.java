// expect Places.afterIf violated assertion
// expect Places.inCase verified
// expect Places.atTheEndOfCase violated assertion
// expect Places.labelled violated loop-invariant
// expect Places.rounds verified
// expect Places.elements verified
// expect Places.forOtherTools verified
// expect Places.checkDoesNotAssume violated assertion
// expect Places$1.run violated postcondition
// expect Places.javaSeesNoGhost verified
// Wherever JML stands, it counts; and the Java means what it does without it.

class Base {
    static int level = 1;
}

class Places extends Base {
    //@ ghost static int level;

    static int afterIf(int n) {
        if (n > 0)
            //@ assert n > 1;
            return n;
        return 0;
    }

    static void inCase(int n) {
        switch (n) {
            case 1:
                //@ assert n == 1;
                break;
            default:
                //@ assert n != 1;
        }
    }

    static void atTheEndOfCase(int n) {
        switch (n) {
            case 1:
            case 2:
                //@ assert n == 1;
            case 3:
        }
    }

    static void labelled() {
        //@ maintaining i < 3;
        outer:
        for (int i = 0; i < 3; i++) continue outer;
    }

    //@ requires 0 <= n < 1000;
    static void rounds(int n) {
        int left = n;
        //@ maintaining \count + left == n && 0 <= left;
        while (left > 0) left--;
    }

    //@ ensures \result ==> (\forall int k; 0 <= k < a.length; a[k] != 0);
    static boolean elements(int[] a) {
        //@ maintaining 0 <= \count <= a.length;
        //@ maintaining \forall int k; 0 <= k < \count; a[k] != 0;
        for (int each : a) if (each == 0) return false;
        return true;
    }

    //+RAC@ ensures false;
    //-ESC@ ensures false;
    // //@ ensures false;
    //@ ensures true; // ensures false;
    static void forOtherTools() {}

    static void checkDoesNotAssume(int n) {
        //@ check n > 0;
    }

    static final Runnable TASK = new Runnable() {
        int runs;

        //@ ensures runs == 1;
        public void run() {}
    };

    //@ ensures Base.level == 2 && level == \old(level);
    static void javaSeesNoGhost() {
        level = 2;
    }
}
