// expect Base.get verified
// expect Client.ofBase unproved
// expect Client.ofPositive verified
// expect Client.hash unproved
// flags --disable search

// A class can implement an interface with a method that it inherits. The interface's contract then
// binds neither that method's other overriders nor the library.
interface Positive {
    int get() /*: ensures "0 < result" */;
}

class Base {
    public int get() { return 1; }
}

class Both extends Base implements Positive {}

class Other extends Base {
    public int get() { return -1; }
}

interface Hashed {
    int hashCode() /*: ensures "result = 7" */;
}

class Plain implements Hashed {}

class Client {
    static int ofBase(Base base)
    /*: requires "base ~= null" ensures "0 < result" */
    {
        return base.get();
    }

    static int ofPositive(Positive positive)
    /*: requires "positive ~= null" ensures "0 < result" */
    {
        return positive.get();
    }

    static int hash(Hashed hashed)
    /*: requires "hashed ~= null" ensures "result = 7" */
    {
        return hashed.hashCode();
    }
}
