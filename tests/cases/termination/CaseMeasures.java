// expect CaseMeasures.towardsZero verified
// expect CaseMeasures.awayBelowZero violated termination
// expect Rising.from violated termination
// expect Falling.from verified
// Each case may have its own measure, and an overrider inherits one.
class CaseMeasures {
    //@ requires n >= 0; measured_by n;
    //@ also requires n < 0; measured_by -n;
    static void towardsZero(int n) {
        if (n != 0) towardsZero(n > 0 ? n - 1 : n + 1);
    }

    //@ requires n >= 0; measured_by n;
    //@ also requires n < 0; measured_by -n;
    static void awayBelowZero(int n) {
        if (n != 0 && n > -9) awayBelowZero(n - 1);
    }
}

interface Counter {
    //@ requires n >= 0; measured_by n;
    void from(int n);
}

final class Rising implements Counter {
    public void from(int k) { if (k < 9) from(k + 1); }
}

final class Falling implements Counter {
    public void from(int k) { if (k > 0) from(k - 1); }
}
