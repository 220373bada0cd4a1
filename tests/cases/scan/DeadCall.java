// expect DeadCall.set verified
// expect DeadCall.setLarge unproved
// A method answers only for the helpers that it can get to.

class DeadCall {
    private Object value = "";

    public void set(Object given, int depth) {
        if (given == null) clear(depth);
        else value = given;
    }

    public void setLarge(Object given, int depth) {
        if (depth > 1000000) clear(depth);
        value = given;
    }

    private int clear(int depth) {
        return depth == 0 ? 1 / depth : clear(depth - 1);
    }
}
