// expect Bag.add verified
// expect Bag.addToBoth violated frame
// expect Bag.take verified
// expect Porter.fillOne verified
// expect Porter.fillMayAlias violated postcondition
// expect Porter.moveAll verified
// expect Porter.moveAllDropsOne violated postcondition
// expect Porter.forgetsToDeclare violated frame
// expect Porter.freshBags verified
// expect Porter.needsDefinition verified
// expect Porter.changesKeyBehindBack violated postcondition

class Item {
    public int weight;
}

class Bag {
    private static class Link {
        Item item;
        Link next;
    }

    private Link first;

    /*:
      private specvar links :: objset;
      vardefs "links == {n. n ~= null & rtrancl_pt (% x y. x..next = y) first n}";
      public specvar items :: objset;
      vardefs "items == {v. v ~= null & (EX n. n : links & n..item = v)}";
      public specvar isHeavy :: bool;
      vardefs "isHeavy == (EX v. v : items & v..weight > 10)";
      invariant "ALL n. n : links --> n..item ~= null";
      invariant "rtrancl_pt (% x y. x..next = y) first null";
    */

    public Bag() /*: modifies items, isHeavy ensures "items = {}" */ {
    }

    public boolean isEmpty() /*: ensures "result = (items = {})" */ {
        return first == null;
    }

    public void add(Item item)
    /*: requires "item ~= null" modifies items, isHeavy ensures "items = old items Un {item}" */
    {
        Link link = new Link();
        link.item = item;
        link.next = first;
        first = link;
    }

    // Bug: the other bag changes too.
    public void addToBoth(Item item, Bag other)
    /*: requires "item ~= null & other ~= null" modifies items, "Bag.isHeavy" */
    {
        add(item);
        other.add(item);
    }

    public Item take()
    /*: requires "items ~= {}" modifies items, isHeavy
        ensures "result ~= null & old items = items Un {result}" */
    {
        Item item = first.item;
        first = first.next;
        return item;
    }
}

class Porter {
    public static void fillOne(Bag a, Bag b, Item item)
    /*: requires "a ~= null & b ~= null & a ~= b & item ~= null" modifies "a..items", "a..isHeavy"
        ensures "item : a..items & b..items = old (b..items)" */
    {
        a.add(item);
    }

    // Bug: the bags may be one.
    public static void fillMayAlias(Bag a, Bag b, Item item)
    /*: requires "a ~= null & b ~= null & item ~= null" modifies "a..items", "a..isHeavy"
        ensures "b..items = old (b..items)" */
    {
        a.add(item);
    }

    public static void moveAll(Bag from, Bag to)
    /*: requires "from ~= null & to ~= null & from ~= to"
        modifies "from..items", "to..items", "Bag.isHeavy"
        ensures "from..items = {} & to..items = old (to..items Un from..items)" */
    {
        while /*: inv "to..items Un from..items = old (to..items Un from..items) &
                       (ALL b. b : old Object.alloc & b : Bag & b ~= null & b ~= from & b ~= to -->
                               b..items = old (b..items))" */ (!from.isEmpty())
            to.add(from.take());
    }

    // Bug: the last item is taken and not added.
    public static void moveAllDropsOne(Bag from, Bag to)
    /*: requires "from ~= null & to ~= null & from ~= to"
        modifies "from..items", "to..items", "Bag.isHeavy"
        ensures "to..items = old (to..items Un from..items)" */
    {
        while (!from.isEmpty()) {
            Item item = from.take();
            if (!from.isEmpty())
                to.add(item);
        }
    }

    // Bug: a callee's changes are the caller's.
    public static void forgetsToDeclare(Bag bag, Item item)
    /*: requires "bag ~= null & item ~= null" modifies "Bag.isHeavy" */
    {
        bag.add(item);
    }

    public static Bag freshBags(Item item)
    /*: requires "item ~= null" ensures "result..items = {item}" */
    {
        Bag one = new Bag();
        Bag other = new Bag();
        one.add(item);
        other.add(item);
        other.take();
        return one;
    }

    public static void needsDefinition(Bag bag)
    /*: requires "bag ~= null" ensures "null ~: bag..items" */
    {
    }

    // Bug: the specvar depends on a public field.
    public static void changesKeyBehindBack(Bag bag, Item item)
    /*: requires "bag ~= null & item ~= null & ~bag..isHeavy"
        modifies "item..weight", "Bag.isHeavy" ensures "~bag..isHeavy" */
    {
        item.weight = 11;
    }
}
