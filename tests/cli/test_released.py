"""What users have stored with a release still opens. tests/released has a folder for each release,
with what that wrote: an annotated source, the reports of two shards, and a proof cache."""

import json
import shutil

import jsonschema
from harness import EXAMPLES, ROOT, BohneTest

RELEASES = sorted((ROOT / "tests" / "released").iterdir())
SCHEMA = json.loads((ROOT / "schema" / "report.schema.json").read_text())


class Released(BohneTest):
    def setUp(self):
        super().setUp()
        self.assertNotEqual(RELEASES, [])

    def test_annotated_sources_verify_without_inference(self):
        for release in RELEASES:
            self.bohne("--no-infer", release / "SortedList.java")

    def test_reports_merge_whole_and_serve_as_a_baseline(self):
        for release in RELEASES:
            path = release / "reports.json"
            stored = [json.loads(line) for line in path.read_text().splitlines()]
            merged = self.report("merge", path, status=1)
            jsonschema.validate(merged, SCHEMA)
            self.assertCountEqual(
                merged["methods"], [method for report in stored for method in report["methods"]]
            )
            self.bohne("merge", path, "--html", "report.html", status=1)
            self.bohne("merge", path, "--baseline", path)

    def test_a_cache_opens_without_complaint(self):
        for release in RELEASES:
            shutil.copy(release / "cache.sqlite", self.folder)
            words = [str(EXAMPLES / "List.java"), "--cache", "cache.sqlite"]
            self.assertEqual(self.bohne(*words).stderr, "")
            self.assertTrue(all(method["cached"] for method in self.report(*words)["methods"]))
