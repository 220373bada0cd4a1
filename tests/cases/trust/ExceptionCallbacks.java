// expect ExceptionCallbacks.initsCause unproved
// expect ExceptionCallbacks.initsNoCause unproved
// expect ExceptionCallbacks.asksCause unproved
// expect ExceptionCallbacks.asksCauseLocally unproved

import java.rmi.RemoteException;

class ExceptionCallbacks {
    static int calls;

    static class Failure extends AssertionError {
        Failure(Object detail) { super(detail); }

        public Throwable initCause(Throwable cause) {
            calls = 1;
            return this;
        }
    }

    static class Late extends ExceptionInInitializerError {
        public Throwable initCause(Throwable cause) {
            calls = 1;
            return this;
        }
    }

    static class Loud extends Error {
        public String toString() {
            calls = 1;
            return "";
        }
    }

    static void initsCause() {
        Error cause = new Error();
        calls = 0;
        new Failure(cause);
        assert calls == 0;
    }

    static void initsNoCause() {
        calls = 0;
        new Late();
        assert calls == 0;
    }

    static void asksCause() {
        Exception remote = new RemoteException("text", new Loud());
        calls = 0;
        remote.getMessage();
        assert calls == 0;
    }

    static void asksCauseLocally() {
        RemoteException remote = new RemoteException("text", new Loud());
        calls = 0;
        remote.getLocalizedMessage();
        assert calls == 0;
    }
}
