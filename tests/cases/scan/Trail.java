// expect Trail faulty
// flags --check-termination
// A linked list of waypoints, to which the waypoints of another can be copied.
// fails: a = new Trail(); a.add(1); a.addAll(a);

class Trail {
    private static class Step {
        final int waypoint;
        Step next;

        Step(int waypoint) {
            this.waypoint = waypoint;
        }
    }

    private final Step start = new Step(0);
    private Step end = start;
    private int length;

    public int length() {
        return length;
    }

    public void add(int waypoint) {
        end.next = new Step(waypoint);
        end = end.next;
        length++;
    }

    public void addAll(Trail other) {
        for (Step s = other.start.next; s != null; s = s.next) {
            add(s.waypoint);
        }
    }

    public boolean visits(int waypoint) {
        for (Step s = start.next; s != null; s = s.next) {
            if (s.waypoint == waypoint) {
                return true;
            }
        }
        return false;
    }

    public void clear() {
        start.next = null;
        end = start;
        length = 0;
    }
}
