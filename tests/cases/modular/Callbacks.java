// expect Account.depositThenTell verified
// expect Account.tellHalfway violated invariant
// expect Account.printHalfway violated invariant
// expect Account.trustsListener unproved
// expect Account.helperHalfway verified
// expect Account.helperReenters violated invariant
// expect Account.leansOnInvariant violated postcondition
// expect Account.unrelatedHalfway verified
// expect Account.otherInstanceHalfway violated invariant
// expect Account.loopsHalfway violated invariant
// expect Account.loopsBetween verified

interface Observer {
    void changed(Account account);
}

class Spender implements Observer {
    public void changed(Account account) {
        if (account != null)
            account.reset();
    }
}

class Label {
    public Account account;

    public String toString() {
        if (account != null)
            account.reset();
        return "label";
    }
}

class Numbers {
    public static int twice(int n)
    /*: ensures "result = 2 * n" */
    {
        return n + n;
    }
}

class Account {
    private int credit;
    private int debit;

    //: invariant "credit = debit";

    public void reset()
    /*: ensures "True" */
    {
        credit = 0;
        debit = 0;
    }

    public void depositThenTell(Observer observer)
    /*: requires "observer ~= null" */
    {
        credit++;
        debit++;
        observer.changed(this);
    }

    // Bug: the observer can come back in while the two differ.
    public void tellHalfway(Observer observer)
    /*: requires "observer ~= null" */
    {
        credit++;
        observer.changed(this);
        debit = credit;
    }

    // Bug: so can toString, by way of the library.
    public void printHalfway(Object label)
    /*: ensures "True" */
    {
        credit++;
        System.out.println(label);
        debit = credit;
    }

    // Bug: the observer may reset the account.
    public int trustsListener(Observer observer)
    /*: requires "observer ~= null" ensures "result = 5" */
    {
        credit = 5;
        debit = 5;
        observer.changed(this);
        return credit;
    }

    private void balance()
    /*: modifies debit ensures "debit = credit" */
    {
        debit = credit;
    }

    public void helperHalfway()
    /*: ensures "True" */
    {
        credit++;
        balance();
    }

    // Bug: a helper does not have the invariant, which the public method needs.
    private void helperReenters()
    /*: ensures "True" */
    {
        reset();
    }

    // Bug: nor can it use it.
    private int leansOnInvariant()
    /*: ensures "result = 0" */
    {
        return credit - debit;
    }

    public void unrelatedHalfway(int amount)
    /*: ensures "True" */
    {
        credit += 2 * amount;
        debit += Numbers.twice(amount);
    }

    // Bug: the invariant is about all instances at once.
    public void otherInstanceHalfway(Account other)
    /*: requires "other ~= null" */
    {
        credit++;
        other.reset();
        debit = credit;
    }

    // Bug: the second round starts with the two apart.
    public void loopsHalfway(int rounds)
    /*: ensures "True" */
    {
        for (int i = 0; i < rounds; i++) {
            reset();
            credit++;
        }
        debit = credit;
    }

    public void loopsBetween(int rounds)
    /*: ensures "True" */
    {
        for (int i = 0; i < rounds; i++)
            reset();
    }
}
