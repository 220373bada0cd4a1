// expect AbsOverflowPlace.size violated overflow
// flags --check-overflow
// The failure's place must be the call below, not a line of Bohne's library.
public class AbsOverflowPlace {
    static int size(int x) { return Math.abs(x); }
}
