package java.io;

public class PrintStream {
    // Any output. Only a stream of the program's own can tell.
    public final native void write$();

    public void $print(Object value) {
        // Only print lets a toString that gives null fail.
        String.valueOf(value).$touch();
        write$();
    }

    public void $println(Object value) {
        String.valueOf(value);
        write$();
    }

    public void $print(char[] value) {
        value.$touch();
        write$();
    }

    public void $println(char[] value) { $print(value); }

    public native void flush();
    public native void println();
    public native void print(boolean value);
    public native void print(char value);
    public native void print(int value);
    public native void print(long value);
    public native void print(float value);
    public native void print(double value);
    public native void print(char[] value);
    public native void print(String value);
    public native void print(Object value);
    public native void println(boolean value);
    public native void println(char value);
    public native void println(int value);
    public native void println(long value);
    public native void println(float value);
    public native void println(double value);
    public native void println(char[] value);
    public native void println(String value);
    public native void println(Object value);
}
