// expect RunningBalance.carryForward verified
// expect RunningBalance.carryForwardUnbounded violated overflow
// No further clause is needed against overflow: it follows from the bounds on a sum.

class RunningBalance {
    //@ requires days.length <= 366;
    //@ requires (\forall int d; 0 <= d && d < days.length; -50000 <= days[d] && days[d] <= 50000);
    //@ assignable days[*];
    //@ ensures (\forall int d; 0 <= d && d < days.length;
    //@          days[d] == (\sum int e; 0 <= e && e <= d; \old(days[e])));
    static void carryForward(int[] days) {
        for (int today = 1; today < days.length; today++) {
            days[today] += days[today - 1];
        }
    }

    //@ requires days.length <= 366;
    //@ assignable days[*];
    //@ ensures (\forall int d; 0 <= d && d < days.length;
    //@          days[d] == (\sum int e; 0 <= e && e <= d; \old(days[e])));
    static void carryForwardUnbounded(int[] days) {
        for (int today = 1; today < days.length; today++) {
            days[today] += days[today - 1];
        }
    }
}
