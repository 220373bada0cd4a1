// expect Exceptions.finallyRuns verified
// expect Exceptions.finallySkipped violated postcondition
// expect Exceptions.returnValueIsKept verified
// expect Exceptions.finallyOverrides verified
// expect Exceptions.firstMatchingCatch verified
// expect Exceptions.wrongCatch violated exception
// expect Exceptions.catchThrowsAgain violated exception
// expect Exceptions.subclassMayBeCaught violated postcondition
// expect Exceptions.postconditionOnlyOnReturn violated postcondition
// expect Exceptions.calleeMayThrow violated exception
// expect Exceptions.passesOn verified
// expect Exceptions.rethrows verified
// expect Exceptions.frameOnThrow violated frame
// expect Exceptions.catchesFailedCheck verified
// expect Exceptions.catchesOtherCheck violated null-dereference
// expect Exceptions.stateAtFailure verified
// expect Exceptions.throughHelper verified
// expect Exceptions.breakThroughFinally verified
// expect Exceptions.throwInLoop violated postcondition
// expect Exceptions.throwsNull violated null-dereference

class Refusal extends Exception {
}

class FirmRefusal extends Refusal {
}

class Exceptions {
    public static int steps;

    static void ask(boolean refuses) throws Refusal
    /*: modifies steps ensures "steps = 1" */
    {
        steps = 2;
        if (refuses)
            throw new FirmRefusal();
        steps = 1;
    }

    public static void finallyRuns(boolean early) /*: modifies steps ensures "steps = 3" */ {
        try {
            if (early)
                return;
            steps = 1;
        } finally {
            steps = 3;
        }
    }

    // Bug: the block runs on a return too.
    public static void finallySkipped() /*: modifies steps ensures "steps = 1" */ {
        try {
            steps = 1;
            return;
        } finally {
            steps = 3;
        }
    }

    public static int returnValueIsKept() /*: ensures "result = 1" */ {
        int n = 1;
        try {
            return n;
        } finally {
            n = 2;
        }
    }

    @SuppressWarnings("finally")
    public static int finallyOverrides() /*: ensures "result = 2" */ {
        try {
            throw new IllegalStateException();
        } finally {
            return 2;
        }
    }

    public static int firstMatchingCatch() /*: ensures "result = 2" */ {
        try {
            throw new IllegalStateException();
        } catch (IllegalArgumentException e) {
            return 1;
        } catch (RuntimeException e) {
            return 2;
        } catch (Exception e) {
            return 3;
        }
    }

    // Bug: the clause is for another class.
    public static void wrongCatch() /*: ensures "True" */ {
        try {
            throw new IllegalStateException();
        } catch (IllegalArgumentException e) {
        }
    }

    // Bug: a clause does not catch what the one before it throws.
    public static void catchThrowsAgain() /*: ensures "True" */ {
        try {
            throw new IllegalStateException();
        } catch (IllegalStateException e) {
            throw new IllegalArgumentException();
        } catch (IllegalArgumentException e) {
        }
    }

    // Bug: what is declared stands for its subclasses too.
    public static int subclassMayBeCaught(boolean refuses)
    /*: modifies steps ensures "result ~= 1" */
    {
        try {
            ask(refuses);
            return 0;
        } catch (FirmRefusal e) {
            return 1;
        } catch (Refusal e) {
            return 2;
        }
    }

    // Bug: the callee promises nothing about the counter when it throws.
    public static void postconditionOnlyOnReturn(boolean refuses)
    /*: modifies steps ensures "steps = 1" */
    {
        try {
            ask(refuses);
        } catch (Refusal e) {
        }
    }

    static void check(int n) throws IllegalArgumentException /*: ensures "n >= 0" */ {
        if (n < 0)
            throw new IllegalArgumentException();
    }

    // Bug: javac does not mind, but the exception is not declared here.
    public static void calleeMayThrow(int n) /*: ensures "True" */ {
        check(n);
    }

    public static void passesOn(int n) throws RuntimeException /*: ensures "n >= 0" */ {
        check(n);
    }

    public static void rethrows(boolean refuses) throws Refusal /*: modifies steps */ {
        try {
            ask(refuses);
        } catch (Exception e) {
            throw e;
        }
    }

    // Bug: the counter is restored on the normal way out only.
    public static void frameOnThrow(int n) throws IllegalArgumentException /*: ensures "True" */ {
        steps++;
        check(n);
        steps--;
    }

    public static int catchesFailedCheck(int[] a, int i)
    /*: requires "a ~= null" ensures "i < 0 --> result = -1" */
    {
        try {
            return a[i];
        } catch (IndexOutOfBoundsException e) {
            return -1;
        }
    }

    // Bug: the array may be null.
    public static int catchesOtherCheck(int[] a, int i) /*: ensures "True" */ {
        try {
            return a[i];
        } catch (IndexOutOfBoundsException e) {
            return -1;
        }
    }

    // The right side is evaluated before the array is found to be null.
    public static int stateAtFailure() /*: ensures "result = 1" */ {
        int[] a = null;
        int n = 0;
        try {
            a[0] = ++n;
            n = 5;
        } catch (NullPointerException e) {
        }
        return n;
    }

    private static int refuse() {
        throw new IllegalStateException();
    }

    public static int throughHelper() /*: ensures "result = 1" */ {
        int n = 1;
        try {
            n = 5 + refuse();
        } catch (IllegalStateException e) {
        }
        return n;
    }

    public static int breakThroughFinally() /*: ensures "result = 7" */ {
        int n = 0;
        while (true) {
            try {
                break;
            } finally {
                n = 7;
            }
        }
        return n;
    }

    // Bug: the handler sees what the loop has done.
    public static int throwInLoop(int rounds) /*: ensures "result = 0" */ {
        int n = 0;
        try {
            for (int i = 0; i < rounds; i++) {
                check(1 - i);
                n++;
            }
            n = 0;
        } catch (IllegalArgumentException e) {
        }
        return n;
    }

    // Bug: throwing null throws something else.
    public static void throwsNull(Refusal refusal) throws Refusal /*: ensures "True" */ {
        throw refusal;
    }
}
