// expect Classes.sameClassIsExact verified
// expect Classes.literalIsExact verified
// expect Classes.constantByName verified

/** getClass(), class literals and valueOf. Each public method's assertion holds on a JVM. */
class Classes {
    private enum Level { LOW, HIGH }

    private static class Point {
        final boolean isLike(Object other) { return other.getClass() == this.getClass(); }
    }

    private static class Pixel extends Point {}

    public static void sameClassIsExact() {
        Point point = new Point();
        Point pixel = new Pixel();
        assert point.isLike(new Point()) && pixel.isLike(new Pixel()) && !point.isLike(pixel)
            && !pixel.isLike(point) && !point.isLike(new Point() {}) && !point.isLike(new Object());
    }

    public static void literalIsExact() {
        Object pixel = new Pixel();
        assert pixel.getClass() != Point.class && Pixel.class == pixel.getClass();
    }

    public static void constantByName() {
        boolean refused = false;
        try {
            Level.valueOf("MEDIUM");
        } catch (IllegalArgumentException expected) {
            refused = true;
        }
        assert refused && Level.valueOf("HIGH") == Level.HIGH;
    }
}
