// expect GivenRandom.seedsGiven unproved
// expect GivenRandom.seedsCurrent violated exception
// expect GivenRandom.seedsOwn verified

import java.util.Random;
import java.util.concurrent.ThreadLocalRandom;

class GivenRandom {
    public static void seedsGiven(Random random) {
        if (random != null) random.setSeed(1);
    }

    static void seedsCurrent() { ThreadLocalRandom.current().setSeed(1); }
    static void seedsOwn() { new Random().setSeed(1); }
}
