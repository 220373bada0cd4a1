"""Signals, limits and broken outputs: never exit code 0, and no process is left behind."""

import json
import os
import select
import signal
import subprocess
from pathlib import Path

from harness import BOHNE, BohneTest

PROGRAM = """class A {
    public static int slow(int k) /*: requires "k > 0" ensures "result > 1" */ { return k + k; }
    public static void quick() { }
}"""

# Holds a named pipe open for as long as it lives, and never answers.
PROVER = """#!/bin/sh
exec 9> alive
echo started >&9
exec sleep 600
"""


class Interruptions(BohneTest):
    def setUp(self):
        super().setUp()
        self.write("A.java", PROGRAM)
        self.write("prover", PROVER).chmod(0o755)
        os.mkfifo(self.folder / "alive")

    def start(self, *words):
        """Returns once the first method's prover is running."""
        usual = ["A.java", "--format", "json", "--jobs", "1", "--prover", "cvc5"]
        self.alive = os.open(self.folder / "alive", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, self.alive)
        process = subprocess.Popen(
            [BOHNE, *usual, *words, "--smt-command", "./prover"],
            cwd=self.folder,
            env=self.environment,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
        )
        self.addCleanup(process.kill)
        self.assertEqual(self.read_alive(), b"started\n")
        return process

    def read_alive(self):
        self.assertTrue(select.select([self.alive], [], [], 120)[0], "the prover lives on")
        return os.read(self.alive, 8)

    def worker_of(self, process):
        for status in Path("/proc").glob("[0-9]*/status"):
            try:
                if f"\nPPid:\t{process.pid}\n" in status.read_text():
                    return int(status.parent.name)
            except OSError:  # it has just ended
                continue
        raise AssertionError("there is no worker")

    def finish(self, process, status):
        output, _ = process.communicate(timeout=120)
        self.assertEqual(process.returncode, status)
        self.assertEqual(self.read_alive(), b"")
        return output

    def test_control_c(self):
        process = self.start()
        process.send_signal(signal.SIGINT)
        self.finish(process, -signal.SIGINT)

    def test_kill_leaves_a_usable_cache(self):
        process = self.start()
        process.kill()
        self.finish(process, -signal.SIGKILL)
        self.assertEqual(self.bohne("A.java").stderr, "")

    def test_a_killed_worker_is_an_internal_error_and_the_rest_go_on(self):
        process = self.start()
        os.kill(self.worker_of(process), signal.SIGKILL)
        slow, quick = json.loads(self.finish(process, 4))["methods"]
        self.assertEqual((slow["verdict"], quick["verdict"]), ("unknown", "verified"))
        self.assertIn("signal 9", slow["reason"])

    def test_a_worker_that_stands_still_is_killed_at_its_time_limit(self):
        process = self.start("--timeout", "2", "--method", "A.slow")
        os.kill(self.worker_of(process), signal.SIGSTOP)
        (slow,) = json.loads(self.finish(process, 3))["methods"]
        self.assertIn("time ran out", slow["reason"])

    def test_output_that_cannot_be_written(self):
        for words in ["A.java", "A.java --format json", "list A.java", "--version"]:
            for redirection in ["> /dev/full", ">&-"]:
                done = self.command("sh", "-c", f'"$0" {words} {redirection}', BOHNE, status=4)
                self.assertIn("cannot write to standard output", done.stderr)
        self.assertIn("cannot write", self.bohne("A.java", "--html", "/dev/full", status=2).stderr)

    def test_a_closed_pipe(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.addCleanup(os.close, writer)
        for has_signal in (True, False):
            done = subprocess.run(
                [BOHNE, "A.java"],
                cwd=self.folder,
                env=self.environment,
                stdout=writer,
                stderr=subprocess.DEVNULL,
                restore_signals=has_signal,
            )
            self.assertEqual(done.returncode, 4)
