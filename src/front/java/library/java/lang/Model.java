// What models need beyond Java. concrete/run/library.c says what a run does at these calls, and
// library/finish.c empties those that a program has no use for.
package java.lang;

final class Model {
    // From here on, the run may differ from every run on a JVM.
    public static void invent() {}

    // The run makes a choice that a JVM is free to make.
    public static void guess() {}

    // The run is about to read the equalsKey or the rank of an object.
    public static void consult(Object key) {}
    public static void consultHash(Object key) {}

    // A proof reckons with both answers. A run takes false.
    public static boolean perhaps() {
        boolean answer = false;
        //: havoc answer
        return answer;
    }

    // Likewise, but a run takes true, and so does a specification, which cannot call perhaps.
    public static boolean usually() /*: ensures "True" */ { return true; }

    // The model does not say what the JDK does here: no proof gets past, and a run is given up.
    public static void giveUp() {
        invent();
        boolean libraryCallIsModelled = !perhaps();
        //: assert "libraryCallIsModelled"
    }

    public static int anyInt() {
        int number = 0;
        //: havoc number
        return number;
    }

    public static long anyLong() {
        long number = 0;
        //: havoc number
        return number;
    }

    // From 0.0 up to 1.0, which is left out.
    public static double anyFraction() {
        double number = 0;
        //: havoc number
        return number > 0 && number < 1 ? number : 0.0;
    }

    public static boolean unknownAnswer() {
        invent();
        return anyInt() > 0;
    }

    public static abstract Object anyObject() /*: ensures "True" */;

    // Its characters are not known.
    public static abstract String someText() /*: ensures "result ~= null" */;

    public static int hashOf(Object object) {
        consultHash(object);
        int hash = 0;
        //: hash := "object..hashFunc"
        return hash;
    }

    public static void askForHash(Object object) { object.hashCode(); }

    // The text of an object from the library may be made from that of any others.
    public static void askPartsForText(Object whole) /*: ensures "True" */ {
        for (Object part = anyObject(); part != null; part = anyObject())
            part.toString();
    }

    // A record asks its components, which may be any objects.
    public static boolean partsAreAlike() /*: ensures "True" */ {
        return java.util.Objects.equals(anyObject(), anyObject());
    }

    public static int hashOfParts() /*: ensures "True" */ { return java.util.Objects.hashCode(anyObject()); }

    // A comparator that the JDK has put together may run any overrider that the program has.
    public static void runKeyExtractors() { callBack(); }

    // Date.equals, say, asks both objects for their time, which a class of the program may override.
    public static void askHeirs() {
        if (perhaps())
            callBack();
    }

    // Comparing two containers runs their comparators, and the code of those that the program has.
    public static void askContainers() { callBack(); }

    // The JDK sets this cause with initCause, which a class of the program may override.
    public static void tellCause() { callBack(); }

    private static native void callBack();

    // The answers of its equals and hashCode may be others from now on.
    public static void changed(Object object) {
        int key = anyInt();
        int hash = anyInt();
        /*: "object..equalsKey" := key;
            "object..hashFunc" := hash; */
    }
}
