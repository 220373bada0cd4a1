// expect UnreadLambda.runs unproved

import java.util.concurrent.FutureTask;

// The library calls back a lambda that Bohne could not give a class.
class UnreadLambda {
    interface Mark {}

    static int count;

    static FutureTask<Object> make() {
        return new FutureTask<>((Runnable & Mark) () -> { count++; }, null);
    }

    static void runs(FutureTask<Object> task) {
        if (task == null)
            return;
        count = 0;
        task.run();
        assert count == 0;
    }
}
