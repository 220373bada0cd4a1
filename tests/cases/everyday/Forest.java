// expect Forest.Forest verified
// expect Forest.find verified
// expect Forest.union verified

/** Union-find in an array. */
public class Forest {
    private final int[] parent;

    /*: public specvar size :: int;
        vardefs "size == parent..length";
        invariant "parent ~= null & (ALL i. 0 <= i & i < size --> 0 <= parent.[i] & parent.[i] < size)";
        invariant "ALL o. o : Forest & o : Object.alloc & o ~= null & o ~= this --> o..parent ~= parent";
    */

    public Forest(int n) /*: requires "n >= 0" modifies size ensures "size = n" */ {
        parent = new int[n];
        for (int i = 0; i < n; i++) {
            parent[i] = i;
        }
    }

    public int find(int x) /*: requires "0 <= x & x < size" ensures "0 <= result & result < size" */ {
        while (parent[x] != x) {
            parent[x] = parent[parent[x]];
            x = parent[x];
        }
        return x;
    }

    public void union(int a, int b) /*: requires "0 <= a & a < size & 0 <= b & b < size" */ {
        parent[find(a)] = find(b);
    }
}
