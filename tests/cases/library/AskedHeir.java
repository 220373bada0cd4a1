// expect AskedHeir.compare unproved

import java.util.Date;

class AskedHeir {
    static class Counting extends Date {
        int reads;

        public long getTime() { return reads = 1; }
    }

    static void compare() {
        Date date = new Date(0);
        Counting heir = new Counting();
        heir.reads = 0;
        date.equals(heir);
        assert heir.reads == 0;
    }
}
