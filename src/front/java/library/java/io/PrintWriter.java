package java.io;

public class PrintWriter {
    // Any output. Only a stream of the program's own can tell.
    public final native void write$();

    public void $print(Object value) {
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
}
