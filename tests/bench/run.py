"""The benchmark. Run it with the Python of an environment that has the wheel installed.

Everything is measured side by side in one run; docs/measurements.md has the results.
The exit status is 1 if a target is missed.
"""

import gc
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median, quantiles

sys.path.insert(0, str(Path(__file__).parent.parent))

from boltwise import locales
from boltwise.core import Book, Conversation, ask, bolt_torque, words
from boltwise.core.dialogue.suggest import suggest
from boltwise.core.physics.units import Quantity
from boltwise.tui.render.layout import lay_out_reply
from boltwise.tui.render.lines import Pen
from support import caches, plant, sshd
from support.replies import JOINT, conversations, corpus
from support.terminal import BOLTWISE, F4, F10, LEFT, RIGHT, Terminal

MINIMAL = (sys.executable, str(Path(__file__).with_name("minimal_app.py")))
PAINTED = b"What do you need?"
SIZES = ("M4", "M5", "M6", "M8", "M10", "M12", "M14", "M16", "M20", "M24")
JOINTS = [
    JOINT.replace("8400", str(load)).replace("10.9", name)
    for load in (2000, 5000, 8400, 12000, 20000, 60000)
    for name in ("8.8", "10.9", "12.9")
]
"""Some pass, and some fail and have their remedies verified."""
MEASURED = """
import resource, subprocess, sys, time
start = time.perf_counter()
status = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss, status)
"""
missed = []


def report(name, value, target, detail=""):
    missed.extend([name] * (value > target))
    print(f"{name:44}{value:8.2f}  (at most {target})  {detail}", flush=True)


def percentile_99(times):
    return quantiles(times, n=100, method="inclusive")[98]


def spread(times):
    return (
        f"median {median(times):.2f}, 99th percentile {percentile_99(times):.2f}, of {len(times)}"
    )


def report_99th(name, times, target):
    detail = f"median {median(times):.2f}"
    report(f"{name}, 99th percentile, ms", percentile_99(times), target, detail)


def seconds(action):
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def resident_mib(terminal):
    status = Path(f"/proc/{terminal.process.pid}/status").read_text()
    return int(status.split("VmRSS:")[1].split()[0]) / 1024


def start_up(command, then=None):
    start = time.perf_counter()
    with Terminal(*command, emulate=False) as terminal:
        terminal.expect_bytes(PAINTED)
        elapsed = time.perf_counter() - start
        if then:
            terminal.send(then)
            terminal.expect_bytes(b"40 Nm")
        terminal.settle()
        return elapsed * 1000, resident_mib(terminal)


def first_paint_and_memory():
    """Memory is taken after a misspelt question, so that rapidfuzz is loaded."""
    pairs = [(start_up(MINIMAL), start_up([BOLTWISE], "tensilok M8 on steel\r")) for _ in range(15)]
    for at, (name, target, unit) in enumerate(
        (("First paint", 0.4, "ms"), ("Memory", 1.35, "MiB"))
    ):
        base, ours = (median(pair[side][at] for pair in pairs) for side in (0, 1))
        report(f"{name} / minimal app", ours / base, target, f"{ours:.0f} / {base:.0f} {unit}")


def median_ms(commands):
    """Each command's median over 60 runs, taken in turn."""
    times = {name: [] for name in commands}
    for _ in range(60):
        for name, command in commands.items():
            start = time.perf_counter()
            subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
            times[name].append((time.perf_counter() - start) * 1000)
    return {name: median(each) for name, each in times.items()}


def one_shot():
    commands = {
        "": [sys.executable, "-c", "pass"],
        "One-shot": [BOLTWISE, "m12", "8,8", "zincata"],
        "One-shot, JSON": [BOLTWISE, "--json", "bn2797 m10 ghisa"],
        "One-shot, misspelt": [BOLTWISE, "verbs tensilok M8 on steel"],
    }
    times = median_ms(commands)
    base = times.pop("")
    for name, ours in times.items():
        target = 6 if "misspelt" in name else 5  # importing rapidfuzz costs about one more
        report(f"{name} / python -c pass", ours / base, target, f"{ours:.0f} / {base:.0f} ms")


def in_process():
    pen, questions = Pen("it"), [case["q"] for case in corpus()]
    talks, remembered = conversations()[::3], set()

    def answer_ms(question, reply_to=ask):
        caches.forget(remembered)
        return seconds(lambda: lay_out_reply(reply_to(question), pen, 76, "arrows")) * 1000

    def one_round():
        joints = [answer_ms(question) for question in JOINTS]
        turns = [
            answer_ms(line, talk.say)
            for case in talks
            for talk in [Conversation(case.get("lang", "en"))]
            for line in case["lines"]
        ]
        return [answer_ms(question) for question in questions], joints, turns

    one_round()
    remembered.update(caches.recent())  # now that every topic is loaded
    gc.freeze()  # as the program does once it has started
    # Each line counts with the median of its three times, so that a busy host does not decide.
    lines, joints, turns = (
        list(map(median, zip(*each, strict=True)))
        for each in zip(*(one_round() for _ in range(3)), strict=True)
    )
    report_99th("Answer", [*lines, *joints, *turns], 16)
    for name, times in (
        ("single lines", lines),
        ("joint checks", joints),
        ("conversations", turns),
    ):
        if times:
            print(f"  of which {name}: {spread(times)}")
    prefixes = [question[:end] for question in questions[::4] for end in range(len(question))]
    hints = [seconds(lambda line=line: suggest(line, "it")) * 1000 for line in prefixes]
    report_99th("Suggestions", hints, 5)

    letters = random.Random(1)
    hard = [
        *(
            " ".join("".join(letters.choices("aeiorstnl", k=size)) for _ in range(130))
            for size in (4, 6, 10)
        ),
        *(
            piece * 500
            for piece in (
                "1 ",
                "8.8 ",
                "not ",
                "a ",
                "mu 0.1 to ",
                "steel ",
                "5 kN axial ",
                "skrue",
            )
        ),
        *(piece * 500 for piece in ("9", "é", "M8x", "oiled dry ", "BN 1 ", "on ")),
        " ".join(f"M{size}" for size in range(130)),
        JOINT.replace("8400", "900000"),
    ]
    worst = max(median(answer_ms(line[:500]) for _ in range(3)) for line in hard)
    report("Worst 500 characters, ms", worst, 50, f"of {len(hard)} hard lines")


def traffic():
    with Terminal(emulate=False) as terminal:
        terminal.expect_handover(PAINTED.decode())
        terminal.settle(0.5)
        sizes = []
        for key in "m12 8,8 zincata\rverbus ripp m10 cast iron\rbn 2797\rDIN 7991 M8 10.9\r":
            terminal.send(key)
            sizes.append(terminal.settle(0.1))
        terminal.settle(0.5)
        report("Bytes while idle for 5 s", len(terminal.read(5)), 0)
        report(
            "Bytes a keystroke, median", median(sizes), 250, f"largest {max(sizes)}, a whole answer"
        )


def form_step():
    """The thread of a torque and of a joint check, up and down, from the key to its last byte."""
    sizes, times = [], []
    for line in ("M12 8.8 zinc plated", JOINT):
        with Terminal(emulate=False) as terminal:
            terminal.expect_handover(PAINTED.decode())
            terminal.send(f"{line}\r{F4}")
            terminal.settle(0.5)
            for key in (RIGHT, RIGHT, LEFT, LEFT) * 5:
                before, start = len(terminal.output), time.perf_counter()
                terminal.send(key)
                while terminal.read(0.1):
                    end = time.perf_counter()
                sizes.append(len(terminal.output) - before)
                times.append((end - start) * 1000)
    report("Bytes for a step in the form, median", median(sizes), 1000, f"largest {max(sizes)}")
    report("A step in the form, median, ms", median(times), 16.7, f"slowest {max(times):.0f}")


def expected(size):
    return words(Quantity(bolt_torque(size, "8.8", 0.14).torque_nm)).removesuffix(".0")


def long_conversation():
    """An app that has had 1,000 questions and a fresh one then take 100 more in turn."""

    def answer_ms(terminal, number):
        """Until the last byte of the answer, which differs from the one before."""
        terminal.output, start = b"", time.perf_counter()
        terminal.send(f"M{(20, 24)[number % 2]} 8.8 oiled {number % 200 + 100} Nm\r")
        while len(terminal.output) < 100:  # more than the echo of the line
            assert terminal.read(20)
        end = time.perf_counter()
        while terminal.read(0.02):
            end = time.perf_counter()
        return (end - start) * 1000

    with Terminal(emulate=False) as old, Terminal(emulate=False) as fresh:
        for terminal in (old, fresh):
            terminal.expect_handover(PAINTED.decode())
            answer_ms(terminal, 1)
            terminal.settle(0.5)  # or the next line would be timed to this one's answer
        before = resident_mib(old)
        for number in range(1000):
            answer_ms(old, number)
        old.settle(0.5)
        growth = resident_mib(old) - before
        pairs = [(answer_ms(old, number), answer_ms(fresh, number)) for number in range(100)]
    late, early = (median(side) for side in zip(*pairs, strict=True))
    report(
        "Answer after 1,000 questions / fresh app",
        late / early,
        1.1,
        f"{late:.1f} / {early:.1f} ms",
    )
    report("Growth after 1,000 questions, MiB", growth, 10)


def visit(terminal, number):
    """True if the answer is right. Every third user is cut off in the middle of a flow."""
    size = SIZES[number % len(SIZES)]
    terminal.expect(PAINTED.decode(), patience=120)
    terminal.send(f"{size} 8.8 zincata\r")
    terminal.expect("Table value", patience=120)
    terminal.settle()
    right = f" {expected(size)} Nm " in terminal.text
    terminal.send("check this joint\r")
    terminal.expect("Is there a nut", patience=120)
    if number % 3:
        terminal.send(F10)
        return right and terminal.finish() == 0
    terminal.process.kill()
    return right


def thirty_users():
    if sshd.MISSING:
        print("30 SSH users: not measured, because OpenSSH is not installed")
        return
    with tempfile.TemporaryDirectory() as folder, sshd.serving(Path(folder)) as server:
        start = time.perf_counter()
        terminals = [Terminal(*server.command()) for _ in range(30)]
        try:
            for terminal in terminals:
                terminal.expect(PAINTED.decode(), patience=120)
            print(f"  30 logins at once: all on the screen in {time.perf_counter() - start:.1f} s")
            together = len(server.kiosks())
            with ThreadPoolExecutor(30) as pool:
                results = list(pool.map(visit, terminals, range(30)))
            detail = f"{together} at once, {time.perf_counter() - start:.0f} s in all"
            deadline = time.monotonic() + 10
            while server.kiosks() and time.monotonic() < deadline:
                time.sleep(0.1)
            report("30 SSH users: wrong answers", results.count(False), 0, detail)
            report("30 SSH users: processes left", len(server.kiosks()), 0)
        finally:
            for terminal in terminals:
                terminal.__exit__()


def session_mib(*flags):
    with Terminal(BOLTWISE, *flags, emulate=False) as terminal:
        terminal.expect_bytes(PAINTED)
        for line in ("tensilok M8 on steel", "0054321", "gaerbox cover 77"):
            terminal.send(f"{line}\r")
            terminal.settle(0.5)
        return resident_mib(terminal)


def large_book():
    """100,000 rows in xlsx. The first session finds no index, and builds it."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["BOLTWISE_INDEX"] = folder
        rows = plant.many_entries(100_000)
        path = str(plant.save_xlsx(Path(folder, "book.xlsx"), {"Book": rows}))
        bare = session_mib()
        for name, flags in (("building the index", ()), ("kiosk", ("--kiosk",))):
            report(
                f"Book: session, {name}, MiB more", session_mib("--book", path, *flags) - bare, 10
            )
        times = median_ms(
            {
                "": [BOLTWISE, "m12", "8,8", "zincata"],
                "number": [BOLTWISE, "--book", path, "0054321"],
                "letters": [BOLTWISE, "--book", path, "KX-54322"],
            }
        )
        base = times.pop("")
        for name, ours in times.items():
            detail = f"{ours:.0f} / {base:.0f} ms"
            report(f"Book: one-shot by code, {name} / ordinary", ours / base, 1.5, detail)
        book, names = Book(path), [row[1] for row in rows[1::500]]
        typed = [
            *names,
            *(name.replace("e", "", 1) for name in names),
            *(name[:12] for name in names),
        ]
        times = [seconds(lambda line=line: book.ask(line)) * 1000 for line in typed]
        report("Book: slowest look-up by name, ms", max(times), 100, f"median {median(times):.1f}")
        os.environ["BOLTWISE_INDEX"] = os.devnull
        took = seconds(Book(path, keep_index=False).count)
        print(f"  with no stored index: {took:.1f} s to build one in memory")


def long_list():
    """Every row is different. The table is printed, and the card is written as xlsx."""
    took = {}
    with tempfile.TemporaryDirectory() as folder:
        for count in (2500, 10_000):
            path = plant.save_xlsx(Path(folder, "list.xlsx"), {"List": plant.many_parts(count)})
            command = [BOLTWISE, "--list", path, "--assume", "8.8 zinc plated"]
            command += ["--out", Path(folder, "card.xlsx")]
            # A child inherits its parent's peak memory, so a small process starts this one.
            done = subprocess.run([sys.executable, "-c", MEASURED, *command], capture_output=True)
            took[count], peak, status = map(float, done.stdout.split())
            assert status == 0, done.stderr
    report("List of 10,000 rows, s", took[10_000], 10)
    report("List of 10,000 rows, MiB", peak / 1024, 150)
    report("List: time a row, 10,000 / 2,500 rows", took[10_000] / took[2500] / 4, 1.2)


PARTS = (
    *(
        first_paint_and_memory,
        one_shot,
        in_process,
        traffic,
        form_step,
        long_conversation,
    ),
    *(thirty_users, large_book, long_list),
)

if __name__ == "__main__":
    if not Path(locales.FOLDER, locales.COMPILED_VOCABULARY).exists():
        sys.exit("This is a checkout. Install the wheel: pip install '.[test]', without -e.")
    print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as settings:
        os.environ.update(
            XDG_CONFIG_HOME=settings, XDG_CACHE_HOME=settings, LANG="C.UTF-8", LC_ALL="C.UTF-8"
        )
        for part in PARTS:
            if part.__name__ in sys.argv or len(sys.argv) == 1:
                part()
    sys.exit(f"Missed: {', '.join(missed)}" if missed else 0)
