"""What a user is told when a proof fails."""

from harness import BohneTest

# The contract of `one` is too weak for the postcondition, so no invariant proves it.
COUNT = """\
class Count {
    static int one() /*: ensures "0 <= result" */ { return 1; }
    static int all(int[] a) /*: requires "a ~= null" ensures "result = a..length" */ {
        int sum = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == a[i]) sum += one();
        }
        return sum;
    }
}
"""

UNLINKING = """\
class Node { Node next; }
class Row {
    private static Node first;
    /*: invariant "tree [Node.next]" */
    public static void edit() /*: modifies "Node.next" */ {
        if (first != null && first.next != null) %s;
    }
}
"""


class UnknownTest(BohneTest):
    def test_only_the_hard_clause_is_open_and_a_state_shows_why(self):
        path = self.write("Count.java", COUNT)
        words = (path, "--method", "Count.all", "--no-cache", "--timeout", "500")
        (result,) = self.report(*words, status=3)["methods"]
        statuses = {(found["kind"], found["status"]) for found in result["obligations"]}
        self.assertIn(("array-bounds", "proved"), statuses)
        self.assertEqual(
            {kind for kind, status in statuses if status != "proved"}, {"postcondition"}
        )
        state = result["unexcluded_state"]
        self.assertEqual(state["failure"]["kind"], "postcondition")
        self.assertGreaterEqual(state["variables"]["i"], 0)

    def difference(self, statement):
        path = self.write("Row.java", UNLINKING % statement)
        report = self.report(path, "--method", "Row.edit", "--no-cache", status=1)
        return " ".join(report["methods"][0]["counterexample"]["failure"]["difference"])

    def test_an_unlinked_node_that_breaks_a_tree_is_named(self):
        self.assertIn("set its next to null", self.difference("first.next = first.next.next"))
        self.assertNotIn("unlinked", self.difference("first.next.next = first.next"))
