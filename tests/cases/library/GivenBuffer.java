// expect GivenBuffer.fillsBuffer unproved

import java.nio.ByteBuffer;

// The caller may have wrapped the array.
class GivenBuffer {
    static void fillsBuffer(ByteBuffer buffer, byte[] bytes) {
        if (buffer == null || bytes == null || bytes.length == 0)
            return;
        bytes[0] = 1;
        buffer.put((byte) 0);
        assert bytes[0] == 1;
    }
}
