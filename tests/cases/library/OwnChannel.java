// expect OwnChannel.prints unproved

import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.*;

class OwnChannel implements WritableByteChannel {
    static int writes;

    public boolean isOpen() { return true; }
    public void close() {}

    public int write(ByteBuffer bytes) {
        writes++;
        return bytes.position(bytes.limit()).position();
    }

    static void prints() {
        PrintStream out = new PrintStream(Channels.newOutputStream(new OwnChannel()));
        writes = 0;
        out.println("a");
        assert writes == 0;
    }
}
