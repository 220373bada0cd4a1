package java.lang;

public class Throwable {
    private Throwable thrownCause;

    public Throwable() { fillInStackTrace(); }
    public Throwable(String message) { this(); }

    public Throwable(String message, Throwable cause) {
        this();
        thrownCause = cause;
    }

    public Throwable(Throwable cause) {
        this();
        String.valueOf(cause);
        thrownCause = cause;
    }

    public Throwable fillInStackTrace() { return this; }
    public Throwable getCause() { return thrownCause; }
    public abstract String getMessage() /*: ensures "True" */;
    public String getLocalizedMessage() /*: ensures "True" */ { return getMessage(); }

    public String toString() {
        getLocalizedMessage();
        return Model.someText();
    }

    public void printStackTrace() {
        System.err.println(this);
        Throwable cause = getCause();
        if (cause != null) {
            System.err.println(cause);
            cause = cause.getCause();
        }
        printOthers(cause);
    }

    // The further causes, and for a proof the suppressed exceptions.
    private static void printOthers(Throwable cause) /*: ensures "True" */ {
        for (; cause != null; cause = cause.getCause())
            System.err.println(cause);
    }

    public final native void addSuppressed(Throwable other);
    public native StackTraceElement[] getStackTrace();
    public final native Throwable[] getSuppressed();
    public native Throwable initCause(Throwable cause);
    public native void setStackTrace(StackTraceElement[] trace);
}
