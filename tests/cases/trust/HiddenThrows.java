// expect Reader.catches unproved
// expect Reader.passesOn verified
// expect Reader.passesAll verified
// expect Reader.leavesOpen unproved
// expect Reader.declaresOther unproved
// expect Wrapper.wrap unproved
// flags --disable search

import java.sql.SQLException;

// An exception whose class is not in the files given can still be thrown.
class Reader {
    private static boolean isOpen;
    //: invariant "~isOpen";

    private static native void read() throws SQLException /*: ensures "True" */;

    static int catches()
    /*: ensures "result = 0" */
    {
        try {
            read();
            return 0;
        } catch (Exception e) {
            return 1;
        }
    }

    static void passesOn() throws SQLException {
        read();
    }

    static void passesAll() throws Throwable {
        read();
    }

    static void leavesOpen() throws SQLException {
        isOpen = true;
        read();
        isOpen = false;
    }

    static void declaresOther() throws SQLException {
        throw new IllegalStateException();
    }
}

class Counted extends RuntimeException {
    static int count;

    public String toString() {
        count++;
        return "counted";
    }
}

// The message of an exception that has only a cause is that cause's text.
class Wrapper {
    static void wrap(Counted cause)
    /*: modifies "Counted.count" ensures "Counted.count = old Counted.count" */
    {
        try {
            throw new RuntimeException(cause);
        } catch (RuntimeException e) {
        }
    }
}
