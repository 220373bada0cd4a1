// expect Client.withBody verified
// expect Client.otherBody unproved
// expect Client.withoutBody unproved

// A constant with a body is the one instance of that body's class.
enum Step {
    UP {
        int size() /*: ensures "result = 1" */ { return 1; }
    },
    DOWN {
        int size() /*: ensures "result = -1" */ { return -1; }
    },
    STAY;

    int size() { return 0; }
}

class Client {
    static void withBody() { assert Step.UP.size() == 1; }
    static void otherBody() { assert Step.DOWN.size() == 1; }
    static void withoutBody() { assert Step.STAY.size() == 1; }
}
