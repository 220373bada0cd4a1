// expect Intruders.throughObject unproved|unsupported
// expect Intruders.byUnsupportedAmount unproved|unsupported
// expect Intruders.throughClassLiteral unproved|unsupported

enum Lamp {
    ONLY;

    int level;
}

class ThroughObject {
    static Intruders none() { return null; }

    static {
        none().count = 3;
    }

    static void start() {}
}

class ByUnsupportedAmount {
    static {
        Intruders.count += new int[1][1][1][1].length;
    }

    static void start() {}
}

class ThroughClassLiteral {
    static {
        Enum.valueOf(Lamp.class, "ONLY").level = 3;
    }

    static void start() {}
}

class Intruders {
    static int count;

    static void throughObject() {
        count = 0;
        ThroughObject.start();
        assert count == 0;
    }

    static void byUnsupportedAmount() {
        count = 0;
        ByUnsupportedAmount.start();
        assert count == 0;
    }

    static void throughClassLiteral() {
        Lamp.ONLY.level = 0;
        ThroughClassLiteral.start();
        assert Lamp.ONLY.level == 0;
    }
}
