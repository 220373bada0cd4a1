// expect Ids.dropZero unproved|unsupported
// ArrayList.remove(int) is more specific than remove(long), and throws on an empty list.
class Ids extends java.util.ArrayList<Long> {
    public boolean remove(long id) { return false; }

    public void dropZero() { remove(0); }
}

class OverloadInMissingSuperclass {
    public static void main(String[] args) {
        new Ids().dropZero();
    }
}
