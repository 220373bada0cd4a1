class Node {
    public int x;
    public int y;
}

/** A linear relation between the fields of all nodes in an array. A node may occur twice. */
class Linear {
    private static Node[] nodes = new Node[0];
    private static int count;

    /*:
      public static specvar size :: int;
      vardefs "size == count";

      public static specvar content :: objset;
      vardefs "content == {n. EX j. 0 <= j & j < count & nodes.[j] = n}";

      invariant full: "nodes ~= null & nodes..Array.length = count";
      invariant noHoles: "ALL j. 0 <= j & j < count --> nodes.[j] ~= null";
    */

    public static void arrayInv()
    /*: modifies "Node.x", "Node.y"
        ensures "(ALL n. n : content --> n..Node.x + n..Node.y = size) &
                 (ALL n. n ~: content --> n..Node.x = old (n..Node.x) & n..Node.y = old (n..Node.y))"
    */
    {
        for (int i = 0; i < count; i++) {
            Node node = nodes[i];
            node.x = i;
            node.y = count - i;
        }
    }
}
