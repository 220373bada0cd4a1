package java.lang;

public class Throwable {
    public Throwable() { fillInStackTrace(); }
    public Throwable(String message) { this(); }
    public Throwable(String message, Throwable cause) { this(); }
    public Throwable(Throwable cause) { this(); String.valueOf(cause); }

    public Throwable fillInStackTrace() { return this; }
    public abstract String getMessage() /*: ensures "True" */;
    public String getLocalizedMessage() /*: ensures "True" */ { return getMessage(); }
    public String toString() { getLocalizedMessage(); return ""; }
    public void printStackTrace() { toString(); }

    public final native void addSuppressed(Throwable other);
    public native Throwable getCause();
    public native StackTraceElement[] getStackTrace();
    public final native Throwable[] getSuppressed();
    public native Throwable initCause(Throwable cause);
    public native void setStackTrace(StackTraceElement[] trace);
}

public class Exception extends Throwable {
    public Exception() {}
    public Exception(String message) {}
    public Exception(String message, Throwable cause) {}
    public Exception(Throwable cause) { super(cause); }
}

public class Error extends Throwable {
    public Error() {}
    public Error(String message) {}
    public Error(String message, Throwable cause) {}
    public Error(Throwable cause) { super(cause); }
}

public class RuntimeException extends Exception {
    public RuntimeException() {}
    public RuntimeException(String message) {}
    public RuntimeException(String message, Throwable cause) {}
    public RuntimeException(Throwable cause) { super(cause); }
}

public class IllegalArgumentException extends RuntimeException {
    public IllegalArgumentException() {}
    public IllegalArgumentException(String message) {}
    public IllegalArgumentException(String message, Throwable cause) {}
    public IllegalArgumentException(Throwable cause) { super(cause); }
}

public class IllegalStateException extends RuntimeException {
    public IllegalStateException() {}
    public IllegalStateException(String message) {}
    public IllegalStateException(String message, Throwable cause) {}
    public IllegalStateException(Throwable cause) { super(cause); }
}

public class UnsupportedOperationException extends RuntimeException {
    public UnsupportedOperationException() {}
    public UnsupportedOperationException(String message) {}
    public UnsupportedOperationException(String message, Throwable cause) {}
    public UnsupportedOperationException(Throwable cause) { super(cause); }
}

public class ArithmeticException extends RuntimeException {
    public ArithmeticException() {}
    public ArithmeticException(String message) {}
}

public class ArrayStoreException extends RuntimeException {
    public ArrayStoreException() {}
    public ArrayStoreException(String message) {}
}

public class ClassCastException extends RuntimeException {
    public ClassCastException() {}
    public ClassCastException(String message) {}
}

public class NegativeArraySizeException extends RuntimeException {
    public NegativeArraySizeException() {}
    public NegativeArraySizeException(String message) {}
}

public class NullPointerException extends RuntimeException {
    public NullPointerException() {}
    public NullPointerException(String message) {}
}

public class IndexOutOfBoundsException extends RuntimeException {
    public IndexOutOfBoundsException() {}
    public IndexOutOfBoundsException(String message) {}
    public IndexOutOfBoundsException(int index) {}
}

public class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
    public ArrayIndexOutOfBoundsException() {}
    public ArrayIndexOutOfBoundsException(String message) {}
    public ArrayIndexOutOfBoundsException(int index) {}
}

public class NumberFormatException extends IllegalArgumentException {
    public NumberFormatException() {}
    public NumberFormatException(String message) {}
}

public class CloneNotSupportedException extends Exception {
    public CloneNotSupportedException() {}
    public CloneNotSupportedException(String message) {}
}

public class InterruptedException extends Exception {
    public InterruptedException() {}
    public InterruptedException(String message) {}
}

public class AssertionError extends Error {
    public AssertionError() {}
    public AssertionError(String message) {}
    public AssertionError(Object detail) { String.valueOf(detail); }
}

public class VirtualMachineError extends Error {
    public VirtualMachineError() {}
    public VirtualMachineError(String message) {}
}

public class OutOfMemoryError extends VirtualMachineError {
    public OutOfMemoryError() {}
    public OutOfMemoryError(String message) {}
}

public class InternalError extends VirtualMachineError {
    public InternalError() {}
    public InternalError(String message) {}
}
