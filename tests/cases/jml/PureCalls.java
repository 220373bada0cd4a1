// expect Clock.Clock verified
// expect Clock.tick verified
// expect Clock.tickPastMidnight violated invariant
// expect Clock.outsideThePrecondition violated assertion
// expect Clock.clamp verified
// expect Clock.counts violated frame
// expect Client.total verified
// expect Client.assumesSquare unproved
// expect Client.ofSquare verified
// A call in a clause means the body that would run, or else what the postcondition says it is.

class Clock {
    private /*@ spec_public @*/ int hour, minute;
    private int reads;
    //@ public invariant legal(hour, minute);

    /*@ ensures \result <==> 0 <= h < 24 && 0 <= m < 60;
      @ public static model pure helper boolean legal(int h, int m);
      @
      @ public model pure \bigint minutes() { return 60 * hour + minute; }
      @*/

    //@ ensures minutes() == 0;
    Clock() {}

    //@ requires minutes() < 24 * 60 - 1;
    //@ ensures minutes() == \old(minutes()) + 1;
    void tick() {
        if (++minute == 60) {
            minute = 0;
            hour++;
        }
    }

    //@ ensures minutes() == \old(minutes()) + 1;
    void tickPastMidnight() {
        if (++minute == 60) {
            minute = 0;
            hour++;
        }
    }

    //@ requires n >= 0;
    static /*@ pure @*/ int half(int n) {
        return n / 2;
    }

    static void outsideThePrecondition() {
        //@ assert half(-4) == -2;
    }

    //@ requires n >= 0;
    //@ ensures \result == Math.min(half(n), 59);
    static int clamp(int n) {
        return half(n) > 59 ? 59 : half(n);
    }

    // Bug: a private field is state too.
    /*@ pure @*/ int counts() {
        reads = 1;
        return hour;
    }
}

abstract class Shape {
    abstract /*@ pure @*/ int sides();
}

class Square extends Shape {
    int sides() { return 4; }
}

class Triangle extends Shape {
    int sides() { return 3; }
}

class Client {
    //@ ensures 6 <= a.sides() + b.sides() <= 8;
    static void total(Shape a, Shape b) {}

    //@ ensures a.sides() == 4;
    static void assumesSquare(Shape a) {}

    //@ requires \typeof(a) == \type(Square);
    //@ ensures a.sides() == 4;
    static void ofSquare(Shape a) {}
}
