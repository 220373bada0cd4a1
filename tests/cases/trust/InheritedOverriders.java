// expect Client.throughDeclarer violated postcondition
// expect Client.throughSubclass violated postcondition
// expect Client.onlyTexts verified
// expect Client.defaultInTexts violated postcondition
// expect Client.lowestDefault verified

// Whether an inherited method overrides another can depend on the type arguments of a subclass.
interface Sink { default int put(String x) /*: ensures "result > 0" */ { return 2; } }
class Base<T> implements Sink { public int put(T x) /*: ensures "result = 1" */ { return 1; } }
class Texts extends Base<String> { }
class Numbers extends Base<Integer> { }
class Counts extends Numbers { }

interface Top { default int depth() /*: ensures "result >= 0" */ { return 0; } }
interface Middle extends Top { default int depth() /*: ensures "result >= 1" */ { return 1; } }
class Both implements Top, Middle { }
class Below extends Both implements Top { }

class Client {
    static int throughDeclarer() /*: ensures "result = 1" */ {
        Sink sink = new Numbers();
        return sink.put("x");
    }

    static int throughSubclass() /*: ensures "result = 1" */ {
        Sink sink = new Counts();
        return sink.put("x");
    }

    static int onlyTexts() /*: ensures "result > 0" */ {
        Sink sink = new Texts();
        return sink.put("x");
    }

    static int defaultInTexts() /*: ensures "result = 2" */ {
        Sink sink = new Texts();
        return sink.put("x");
    }

    static int lowestDefault() /*: ensures "result >= 0" */ {
        Top top = new Below();
        return top.depth();
    }
}
