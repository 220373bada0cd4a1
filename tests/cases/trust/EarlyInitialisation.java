// expect Client.makesNoisy unproved|unsupported
// expect Client.readsHeir unproved|unsupported
// expect Client.makesQuiet verified
// expect Witness.Witness unproved|unsupported
// expect Bystander.Bystander verified

class Counter {
    static int count;

    static int next() { return ++count; }
}

// A class is initialised after its superclass and after its interfaces that have default methods.
interface Noisy {
    int NUMBER = Counter.next();

    default void run() {}
}

interface Quiet {
    int NUMBER = Counter.next();

    void run();
}

class NoisyTask implements Noisy {}

class QuietTask implements Quiet {
    public void run() {}
}

class Parent {
    static int number = Counter.next();
}

class Heir extends Parent {
    static int size;
}

class Client {
    static void makesNoisy() /*: ensures "Counter.count = old Counter.count" */ { new NoisyTask(); }
    static void makesQuiet() /*: ensures "Counter.count = old Counter.count" */ { new QuietTask(); }
    static int readsHeir() /*: ensures "Counter.count = old Counter.count" */ { return Heir.size; }
}

// An enum's constants are null while the first one is being made.
enum Colour {
    RED;

    final Witness witness = new Witness();
    final Bystander bystander = new Bystander();
}

class Witness {
    boolean sawRed;

    Witness() /*: ensures "sawRed" */ { sawRed = Colour.RED != null; }
}

class Bystander {
    boolean isReady;

    Bystander() /*: ensures "isReady" */ { isReady = true; }
}
