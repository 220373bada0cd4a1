// expect error 5

// Read as the contract of `balance`, the clause would prove `Client.read`.
interface Account {
    int size(); //: ensures "result >= 0"
    int balance();
}

class Client {
    static int read(Account account)
    /*: requires "account ~= null" ensures "result >= 0" */
    {
        return account.balance();
    }
}
