"""The HTML report, as a real Chromium shows it."""

import json
import os
import re
import tempfile
from typing import Any

from harness import EXAMPLES, BohneTest, missing, require
from samples import PAIR

MARKUP = "</script><img src=x onerror=alert(1)><!-- &amp; ]]> \\N é"
TRICKY = f"""class Tricky {{ // {MARKUP}
    static int[] data;
    static void fill(int b)
    /*: requires "data ~= null & 0<b&b<data..Array.length" */
    {{
        data[b + 1] = 1 /* {MARKUP} */ + b;
    }}
}}
"""
FLAGS = """--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
--disable-component-update --disable-sync --disable-dev-shm-usage --window-size=1300,900"""


def luminance(colour: str) -> float:
    red, green, blue = ((int(part) / 255) ** 2.2 for part in re.findall(r"\d+", colour)[:3])
    return float(0.2126 * red + 0.7152 * green + 0.0722 * blue)


class Browser(BohneTest):
    browser: Any
    keys: Any

    @classmethod
    def setUpClass(cls):
        require("dot", installed=True)
        try:
            from selenium import webdriver
            from selenium.webdriver.chrome.service import Service
        except ImportError as error:
            raise missing("python3-selenium") from error
        profile = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        cls.addClassCleanup(profile.cleanup)
        options = webdriver.ChromeOptions()
        options.binary_location = require("chromium", installed=True)
        for flag in [*FLAGS.split(), f"--user-data-dir={profile.name}"]:
            options.add_argument(flag)
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")
        cls.browser = webdriver.Chrome(service=Service(require("chromedriver")), options=options)
        cls.addClassCleanup(cls.browser.quit)
        cls.keys = webdriver.Keys

    def show(self, *words, status=1):
        report = self.report(*words, "--html", "report.html", status=status)
        self.browser.get((self.folder / "report.html").as_uri())
        return report

    def tearDown(self):
        self.assertEqual(self.browser.get_log("browser"), [])

    def find(self, selector):
        return self.browser.find_elements("css selector", selector)

    def texts(self, selector):
        return [element.text for element in self.find(selector) if element.is_displayed()]

    def press(self, key):
        self.browser.switch_to.active_element.send_keys(key)

    def test_verdicts_and_invariants_stand_in_the_source(self):
        report = self.show(EXAMPLES / "SortedList.java", status=0)
        self.assertEqual(self.texts("#summary .badge"), ["verified"] * len(report["methods"]))
        self.assertIn("void insert", self.texts(".source .verdict + .line")[-1])
        self.assertIn("while", self.texts(".source .invariant + .line")[0])
        shown = self.texts(".source .invariant pre")[0].splitlines()
        self.assertEqual(shown, report["methods"][-1]["invariants"][0]["clauses"])

    def test_the_keyboard_steps_through_a_counterexample(self):
        example = self.show(EXAMPLES / "BuggyInsert.java")["methods"][-1]["counterexample"]
        for _ in range(20):
            if self.browser.switch_to.active_element.get_attribute("class") == "next":
                break
            self.press(self.keys.TAB)
        self.assertIn("On entry", self.texts(".caption")[0])
        for index, step in enumerate(example["trace"]):
            self.press(self.keys.ARROW_RIGHT if index % 2 else self.keys.ENTER)
            (line,) = self.find(".current")
            self.assertEqual(int(line.get_attribute("data-line")), step["line"])
            drawn = self.texts(".step:not([hidden]) svg text")
            self.assertEqual(
                sorted(text for text in drawn if text.startswith("next = ")),
                sorted(f"next = {item['fields']['next'] or 'null'}" for item in step["objects"]),
            )
            arrows = sum(item["fields"]["next"] is not None for item in step["objects"])
            self.assertEqual(len(self.find(".step:not([hidden]) .edge")), arrows)
        self.press(self.keys.HOME)
        self.assertIn("On entry", self.texts(".caption")[0])
        self.press(self.keys.END)
        self.assertIn(example["failure"]["difference"][0], self.texts(".caption")[0])

    def test_a_scan_shows_findings_first_and_can_be_filtered(self):
        self.write("src/Good.java", PAIR.replace("Pair", "Good"))
        self.write("src/Bad.java", PAIR.replace("Pair", "Bad").replace("% 2", "% 3"))
        report = self.show("scan", "src")
        self.assertEqual(self.texts("h2")[:2], ["Findings (1)", "Classes"])
        (good,) = [entry for entry in report["classes"] if entry["name"] == "Good"]
        self.assertIn("\n".join(good["invariant"]), self.texts(".class > summary pre"))
        for call in report["findings"][0]["calls"]:
            self.assertEqual(self.texts(".current"), [call])
            self.find(".next")[0].click()
        self.assertIn("next = 2", self.texts(".step:not([hidden]) svg text"))

        self.find("#filter input")[0].send_keys("goo")
        self.assertEqual((self.texts(".finding"), len(self.texts(".class"))), ([], 1))
        self.find("#filter select")[0].send_keys("verified")
        self.find(".class:not([hidden]) > summary")[0].click()
        self.assertRegex(" ".join(self.texts(".method h3")), r"^verified Good.put\(int\) \S+$")
        self.assertEqual(self.texts("#filter output"), ["1 of 4 methods"])

    def test_text_that_looks_like_markup_stays_text(self):
        path = self.write('<b>"&lt;.java', TRICKY)
        self.show(path.name)
        lines = [line.get_attribute("textContent") for line in self.find(".source .line")]
        self.assertEqual(lines, TRICKY.splitlines())
        self.assertEqual(self.texts(".source h2"), [path.name])
        self.assertIn("a1: int[]", self.texts(".step svg text"))
        self.assertEqual(self.find("img, b, [src], [href]:not([href^='#'])"), [])

    def test_a_merged_report_is_text_too_and_needs_no_source(self):
        text = json.dumps(self.report(EXAMPLES / "BuggyInsert.java", status=1))
        for word in ("n1", "data", "Node", "curr", "content", "BuggyInsert"):
            text = text.replace(word, word + json.dumps(MARKUP)[1:-1])
        self.show("merge", self.write("part.json", text))
        self.assertEqual(self.find("img, [src], [href]:not([href^='#'])"), [])
        self.assertTrue(any("<img src=x" in text for text in self.texts(".step svg text")))
        self.assertTrue(any("prev.next = n" in text for text in self.texts(".stepper .line")))

    def test_without_graphviz_the_heap_is_told_in_words(self):
        self.environment["PATH"] = str(self.folder)
        self.show(EXAMPLES / "BuggyInsert.java")
        self.assertRegex(self.texts("pre.heap")[0], r"n1: Node, .*next = n\d")

    def test_an_error_in_the_input_is_shown_in_its_place(self):
        self.show(self.write("Broken.java", "class Broken {\n  int x = ;\n}\n"), status=2)
        self.assertEqual(self.texts("h1"), ["Bohne: 1 error"])
        self.assertEqual(len(self.find("#file-0-2 + .error")), 1)

    def test_both_themes_are_readable(self):
        self.show(EXAMPLES / "BuggyInsert.java")
        for scheme in ("dark", "light"):
            features = [{"name": "prefers-color-scheme", "value": scheme}]
            self.browser.execute_cdp_cmd("Emulation.setEmulatedMedia", {"features": features})
            paper = self.brightness("body", "background-color")
            self.assertEqual(paper < 0.1, scheme == "dark")
            inks = [self.brightness(item, "color") for item in ("a", ".annotation", ".violated")]
            for ink in [*inks, self.brightness("svg text", "fill")]:
                self.assertGreater((max(ink, paper) + 0.05) / (min(ink, paper) + 0.05), 4.5)
        self.find("#theme")[0].send_keys(self.keys.ENTER)
        self.assertLess(self.brightness("body", "background-color"), 0.1)

    def brightness(self, selector, name):
        return luminance(self.find(selector)[0].value_of_css_property(name))
