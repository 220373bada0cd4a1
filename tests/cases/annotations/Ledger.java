// expect Ledger.note verified
// expect Ledger.mark verified
// expect Ledger.copyTo verified
// expect Ledger.noteElsewhere violated postcondition
class Ledger {
    //: public ghost specvar entry :: "int => int";
    //: public ghost specvar seen :: "obj => bool";

    public void note(int day, int amount)
    /*: modifies entry
        ensures "entry day = amount" */
    {
        //: entry := "entry[day := amount]";
    }

    public void mark(Object item)
    /*: modifies seen
        ensures "seen item" */
    {
        //: seen := "seen[item := True]";
    }

    public void copyTo(Ledger other)
    {
        //: assert "(entry[other := this..entry]) other = this..entry";
    }

    public void noteElsewhere(int day)
    /*: modifies entry
        ensures "entry day = 1" */
    {
        //: entry := "entry[day + 1 := 1]";
    }
}
