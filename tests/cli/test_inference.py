"""The paper's analysis: both posts, each switch, hints, lemmas and the drawing of the tree."""

import xml.etree.ElementTree as ElementTree

from harness import CASES, BohneTest, require

SEVEN = (
    "List.reverse",
    "DLL.addLast",
    "Skiplist.add",
    "Tree.add",
    "ParentTree.add",
    "SortedList.insert",
    "Linear.arrayInv",
)
CARTESIAN = ("--post", "cartesian", "--disable", "refinement")
GUIDED = ("--post", "guided", "--disable", "refinement")
YES_OR_NO = ("--prover", "mona,cvc5", "--post", "cartesian")

TRACKED = """\
class Steps {
    static int twice(int n) /*: requires "0 <= n" ensures "result = 2 * n" */ {
        int i = 0;
        int j = 0;
        /*: private specvar inStep :: bool; private vardefs "inStep == (j = 2 * i)"; */
        while (i < n) {
            %s
            i++;
            j += 2;
        }
        int k = 0;
        while (k < n) {
            %s
            k++;
        }
        return j + n - k;
    }
}
"""


class InferenceTest(BohneTest):
    def result(self, method, *options, path=None, status=0):
        path = path or CASES / "paper" / f"{method.split('.')[0]}.java"
        words = (path, "--method", method, "--no-cache", "--timeout", "500", *options)
        (result,) = self.report(*words, status=status)["methods"]
        return result

    def counters(self, *options):
        return self.result("SortedList.insert", *options)["stats"]

    def check_benchmarks(self, methods, *options):
        for method in methods:
            with self.subTest(method=method):
                result = self.result(method, *options)
                self.assertEqual(result["stats"]["refinements"], 0)
                self.assertEqual(result["stats"]["user_predicates"], 0)
                for invariant in result["invariants"]:
                    self.assertLessEqual(len(invariant["clauses"]), 12)

    def test_the_seven_verify_with_the_cartesian_post(self):
        self.check_benchmarks(SEVEN, *CARTESIAN)

    def test_the_seven_verify_with_the_plain_guided_post(self):
        self.check_benchmarks(SEVEN, *GUIDED)

    def test_suggested_clauses_take_reach_further(self):
        path = CASES / "lists" / "Walks.java"
        self.result("Walks.length", "--disable", "refinement", path=path, status=3)
        counters = self.result("Walks.length", "--engine", "reach", path=path)["stats"]
        self.assertGreater(counters["tree_nodes"], 0)
        self.assertEqual(counters["refinements"], counters["near_misses"])
        self.assertGreater(counters["refinements"], 0)

    def test_provers_without_models_are_enough(self):
        require("mona")
        require("cvc5")
        self.check_benchmarks(("List.reverse", "DLL.addLast"), *YES_OR_NO)

    def test_each_post_uses_its_own_operators(self):
        cartesian = self.counters(*CARTESIAN)
        guided = self.counters(*GUIDED)
        for counter in (
            "cartesian_posts",
            "abstractions",
            "splits",
            "cleanings",
            "abstract_wlps",
            "transitions",
            "relational_products",
            "contexts",
            "instantiations",
        ):
            with self.subTest(counter=counter):
                self.assertGreater(cartesian[counter], 0)
                self.assertEqual(guided[counter], 0)
        self.assertEqual(cartesian["guided_posts"], 0)
        self.assertGreater(guided["guided_posts"], 0)
        for counter in ("predicates", "abstract_posts", "tree_nodes", "boolean_heaps"):
            self.assertGreater(min(cartesian[counter], guided[counter]), 0)

    def test_each_switch_stops_its_counter(self):
        usual = self.counters(*CARTESIAN)
        for technique, counter in (
            ("caching", "cache_hits"),
            ("instantiation", "instantiations"),
            ("propagation", "propagated_conjuncts"),
            ("context", "contexts"),
            ("witnesses", "witnesses"),
        ):
            with self.subTest(technique=technique):
                self.assertGreater(usual[counter], 0)
                self.assertEqual(self.counters(*CARTESIAN, "--disable", technique)[counter], 0)
        self.assertGreater(self.counters()["refinements"], 0)
        self.assertEqual(self.counters("--disable", "refinement")["refinements"], 0)

    def test_refinement_does_without_witnesses(self):
        result = self.result("SortedList.insert", "--disable", "witnesses")
        self.assertEqual((result["verdict"], result["stats"]["witnesses"]), ("verified", 0))

    def test_witnesses_save_prover_calls(self):
        without = self.counters(*CARTESIAN, "--disable", "witnesses")
        self.assertLess(self.counters(*CARTESIAN)["prover_calls"], without["prover_calls"])

    def test_a_second_similar_method_hits_the_cache(self):
        source = (CASES / "paper" / "SortedList.java").read_text()
        insert = source[source.index("    public static void insert(") : source.index("    // Bug")]
        similar = insert.replace("insert", "append").replace("prev", "before")
        similar = similar.replace("Un {n}", "Un {n} & n : content")
        path = self.write("SortedList.java", source.replace(insert, insert + similar))
        alone = self.result("SortedList.append", *CARTESIAN, path=path)["stats"]
        both = ("--method", "SortedList.insert", "--method", "SortedList.append", "--jobs", "1")
        second = self.report(path, *both, *CARTESIAN)["methods"][1]["stats"]
        self.assertGreater(second["abstract_posts"], 0)
        self.assertGreater(second["cache_hits"], 2 * alone["cache_hits"])

    def test_track_gives_its_own_loop_a_predicate(self):
        hint = "//: track(inStep);"
        path = self.write("Steps.java", TRACKED % (hint, hint))
        result = self.result("Steps.twice", *CARTESIAN, path=path)
        self.assertEqual(result["stats"]["user_predicates"], 1)
        ignored = self.result("Steps.twice", *CARTESIAN, "--ignore-hints", path=path, status=3)
        self.assertEqual(ignored["stats"]["user_predicates"], 0)
        self.write("Steps.java", TRACKED % ("", hint))
        self.result("Steps.twice", *CARTESIAN, path=path, status=3)

    def test_a_failure_names_the_obligation_and_the_abstract_trace(self):
        path = self.write("Steps.java", TRACKED % ("", ""))
        options = (*CARTESIAN, "--draw-tree", "trees")
        reason = self.result("Steps.twice", *options, path=path, status=3)["reason"]
        drawing = (self.folder / "trees" / "Steps.twice-int.dot").read_text()
        self.assertEqual(drawing.count("too weak for: result = 2 * n"), 1)
        self.assertIn("result = 2 * n", reason)
        self.assertIn("abstract trace: the entry, then the loop on line 12", reason)

    def test_refinement_goes_on_where_the_predicates_are_too_few(self):
        path = CASES / "arrays" / "Partition.java"
        counters = self.result("Partition.partition", "--post", "cartesian", path=path)["stats"]
        self.assertGreater(counters["tree_nodes"], 0)
        self.assertGreater(counters["refinements"], 0)

    def test_the_trace_tells_each_lesson_even_if_the_proof_is_in_the_cache(self):
        words = (CASES / "paper" / "SortedList.java", "--method", "SortedList.insert")
        self.assertEqual(self.bohne(*words).stderr, "")
        lessons = self.bohne(*words, "--trace").stderr.count(": learnt: ")
        self.assertGreater(lessons, 0)
        self.assertEqual(lessons, self.counters()["refinements"])

    def test_the_trace_does_not_change_the_search(self):
        for method in ("List.reverse", "Skiplist.add", "SortedList.insert"):
            with self.subTest(method=method):
                plain, traced = self.result(method), self.result(method, "--trace")
                self.assertEqual(plain["invariants"], traced["invariants"])
                for counter in ("refinements", "axiom_instances"):
                    self.assertEqual(plain["stats"][counter], traced["stats"][counter])

    def test_a_lemma_carries_a_fact_about_a_set_from_one_prover_to_another(self):
        require("mona")
        require("cvc5")
        source = (CASES / "paper" / "SortedList.java").read_text()
        silent = source.replace('"content = old content Un {n}"', '"n : content"')
        path = self.write("SortedList.java", silent)
        options = (*YES_OR_NO, "--disable", "fallback", "--method", "SortedList.insert")
        done = self.bohne("annotate", "--write", path, "--timeout", "500", *options)
        self.assertEqual(done.stderr, "")
        (note,) = [line for line in path.read_text().splitlines() if "noteThat" in line]
        self.assertIn("old content Un {n}", note)
        self.bohne(path, "--no-infer", *options)
        path.write_text(path.read_text().replace(note, ""))
        self.bohne(path, "--no-infer", *options, status=3)

    def test_the_tree_is_drawn(self):
        options = ("--disable", "witnesses", "--draw-tree", "trees")
        nodes = self.counters(*options)["tree_nodes"]
        drawn = self.command(require("dot"), "-Tsvg", "trees/SortedList.insert-Node.dot")
        self.assertEqual(drawn.stderr, "")
        picture = ElementTree.fromstring(drawn.stdout)
        kinds = [element.get("class") for element in picture.iter()]
        self.assertGreater(nodes, 2)
        self.assertEqual((kinds.count("node"), kinds.count("edge")), (nodes, nodes - 1))
        texts = {text.strip() for text in picture.itertext()}
        for text in ("v : content", "prev..data < n..data", "curr := curr..next"):
            self.assertIn(text, texts)
