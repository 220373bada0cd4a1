// What equals is for the library's classes: two objects are equal if they have the same equalsKey.
package java.lang;

abstract class Equality {
    /*: public static specvar comparesIdentity :: "obj => bool";
        public static specvar hasOwnEquals :: "obj => bool";
        public static specvar equalFunc :: "obj => obj => bool";
        public vardefs "equalFunc == (% x y. x = y | x ~= null & y ~= null &
            ~comparesIdentity x & ~comparesIdentity y & x..equalsKey = y..equalsKey)";
        invariant "ALL x y. equalFunc x y --> x..hashFunc = y..hashFunc"; */

    public static boolean holds(Object x, Object y) {
        Model.consult(x);
        Model.consult(y);
        boolean answer = false;
        //: answer := "equalFunc x y"
        return answer;
    }

    // The front end sorts the program's classes under these two.
    public interface ByIdentity {}
    public interface ByOwnCode {}
}
