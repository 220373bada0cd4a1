// expect ProofCommands.doubles verified
// expect ProofCommands.usesRules verified
// expect ProofCommands.inducts verified
// expect ProofCommands.inductsWithoutBase unproved
// expect ProofCommands.keepsHypothesis unproved
// expect ProofCommands.generalisesWitness unproved
// expect ProofCommands.picksFromNothing unproved
// expect ProofCommands.choosesFromNothing unproved
// expect ProofCommands.picksOnlyAllocated unproved
// expect ProofCommands.missesCase unproved
// expect ProofCommands.refutesNothing unproved

class ProofCommands {
    //: public static ghost specvar f :: "int => int";

    public static void doubles(int n)
    /*: ensures "ALL k. k > n --> k + k > n + n" */
    {
        {
            //: pickAny k::int suchThat "k > n";
            //: note "k + k > n + n" forSuch k;
        }
    }

    public static void usesRules(int n)
    /*: requires "ALL k. f k > k"
        ensures "EX k. f k > n" */
    {
        //: instantiate "ALL k. f k > k" with n;
        //: witness n for "EX k. f k > n";
        //: cases "n < 0", "n >= 0" for "f n ~= n";
    }

    public static void inducts()
    /*: requires "f 0 = 0 & (ALL k. f (k + 1) = f k + 2)"
        ensures "ALL k. 0 <= k --> f k = k + k" */
    {
        {
            //: induct "f k = k + k" over k::int;
        }
    }

    // Bug: nothing says where f starts.
    public static void inductsWithoutBase()
    /*: requires "ALL k. f (k + 1) = f k + 2"
        ensures "ALL k. 0 <= k --> f k = k + k" */
    {
        {
            //: induct "f k = k + k" over k::int;
        }
    }

    // Bug: the note holds only under the hypothesis.
    public static void keepsHypothesis(int n)
    /*: ensures "n > 0" */
    {
        {
            //: assuming "n > 1";
            //: note "n > 0";
        }
    }

    // Bug: one number is positive, not all.
    public static void generalisesWitness(int n)
    /*: ensures "n > 0" */
    {
        {
            //: pickWitness k::int suchThat "k > 0";
            //: note "k > 0" forSuch k;
        }
    }

    // Bug: there is no such witness.
    public static void picksFromNothing()
    /*: ensures "False" */
    {
        {
            //: pickWitness k::int suchThat "k < k";
            //: note "False";
        }
    }

    // Bug: likewise.
    public static void choosesFromNothing(int n)
    /*: ensures "False" */
    {
        //: specvar k :: int;
        //: havoc k suchThat "n < k & k < n";
    }

    // Bug: "any object" includes the unallocated ones.
    public static void picksOnlyAllocated()
    /*: ensures "True" */
    {
        {
            //: pickAny x::obj;
            //: note "x : Object.alloc" forSuch x;
        }
    }

    // Bug: n may be 0.
    public static void missesCase(int n)
    /*: ensures "n ~= 0" */
    {
        //: cases "n < 0", "n > 0" for "n ~= 0";
    }

    // Bug: the negation is not contradictory.
    public static void refutesNothing(int n)
    /*: ensures "n > 0" */
    {
        {
            //: bycontradiction "n > 0";
        }
    }
}
