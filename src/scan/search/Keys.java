// A program has only the parts of the library that it uses. A scan adds this file to it, so that it
// also has what a client makes its keys of.
package bohne.scan;

final class Keys {
    private Keys() {}

    private static Object[] all() {
        return new Object[] {0, "a"};
    }
}
