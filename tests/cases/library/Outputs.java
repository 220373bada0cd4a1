// expect Outputs.padsNull violated null-dereference
// expect Outputs.cutsNull violated null-dereference
// expect Outputs.showsNull verified
// expect Outputs.padsText verified
// expect Outputs.writesNull verified
// expect Outputs.dropsInput unproved
// expect Outputs.redirects unproved
// expect Outputs.sameLogger unrefuted

import java.io.*;
import java.util.logging.Logger;

class Outputs {
    static class Blank { public String toString() { return null; } }
    static class Named { public String toString() { return "a"; } }

    static void padsNull() { String.format("%5s", new Blank()); }
    static void cutsNull() { String.format("%.2s", new Blank()); }
    static void showsNull() { String.format("%s", new Blank()); }
    static void padsText() { String.format("%5s", new Named()); }

    static void writesNull(PrintWriter writer) {
        if (writer != null)
            writer.println(new Blank());
    }

    static void dropsInput() {
        System.setIn(null);
        assert System.in != null;
    }

    static void redirects() {
        PrintStream before = System.out;
        new Thread(() -> System.setOut(new PrintStream(new ByteArrayOutputStream()))).run();
        assert System.out == before;
    }

    static void sameLogger() { assert Logger.getLogger("a") == Logger.getLogger("a"); }
}
