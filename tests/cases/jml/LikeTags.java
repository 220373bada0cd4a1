// expect LikeTags.continued violated postcondition
// expect LikeTags.modified violated postcondition
// expect LikeTags.toString verified
// JML that starts as a Java annotation or a Javadoc tag would is still read.
class LikeTags {
    //@ ensures x == x &&
    //@Math.max(x, 0) > 0 &&
    //@ true;
    static void continued(int x) {}

    /*@code normal_behavior ensures x > 0; @*/
    static void modified(int x) {}

    //@ pure
    //@Override
    public String toString() { return ""; }
}
