// expect Meetings.approach verified
// expect Meetings.overshoot violated termination
// expect Meetings.sendHome verified
// flags --check-termination

class Meetings {
    static void approach(int x, int y) {
        while (x != y) x += x < y ? 1 : -1;
    }

    static void overshoot(int x, int y) {
        while (x != y) x += x < y ? 2 : -2;
    }

    static void sendHome(int[] a) {
        int i = 0;
        while (a != null && i < a.length) {
            int v = a[i];
            if (0 <= v && v < a.length && a[v] != v) {
                a[i] = a[v];
                a[v] = v;
            } else {
                i++;
            }
        }
    }
}
