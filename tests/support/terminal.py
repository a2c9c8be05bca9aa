"""A program on a real pty, with a terminal emulator to read its screen."""

import fcntl
import os
import select
import struct
import subprocess
import sys
import termios
import time
from pathlib import Path

import pyte

BOLTWISE = str(Path(sys.executable).with_name("boltwise"))
PATIENCE = 20
UP, DOWN, RIGHT, LEFT = "\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"
F1, F2, F3, F4, F10 = "\x1b[11~", "\x1b[12~", "\x1b[13~", "\x1b[14~", "\x1b[21~"
"""As PuTTY sends them."""


class Terminal:
    def __init__(self, *command, size=(80, 24), env=None, controlling=True, emulate=True):
        self.master, self.slave = os.openpty()
        self.screen = pyte.Screen(*size)
        self._stream = pyte.ByteStream(self.screen) if emulate else None
        self.output = b""
        self.resize(*size)
        self.modes_before = termios.tcgetattr(self.slave)
        self.process = subprocess.Popen(
            ["setsid", *["--ctty"] * controlling, *(command or [BOLTWISE])],
            stdin=self.slave,
            stdout=self.slave,
            stderr=self.slave,
            env={**os.environ, "TERM": "xterm", **(env or {})},
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        if self.process.poll() is None:
            self.process.kill()
            self.process.wait()
        self.hang_up()
        os.close(self.slave)

    def hang_up(self):
        if self.master is not None:
            os.close(self.master)
            self.master = None

    def resize(self, columns, rows):
        self.screen.resize(rows, columns)
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))

    def send(self, keys):
        os.write(self.master, keys if isinstance(keys, bytes) else keys.encode())

    def read(self, seconds):
        """Take in what arrives first within that time, and return it."""
        if not select.select([self.master], [], [], seconds)[0]:
            return b""
        data = os.read(self.master, 1 << 16)
        self.output += data
        if self._stream:
            self._stream.feed(data)
        return data

    def settle(self, quiet=0.2):
        """Read until nothing has come for a while. Returns the number of bytes."""
        start = len(self.output)
        while self.read(quiet):
            pass
        return len(self.output) - start

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display)

    def until(self, condition, patience=PATIENCE):
        deadline = time.monotonic() + patience
        while not condition():
            assert time.monotonic() < deadline, f"gave up waiting; the screen is:\n{self.text}"
            ended = self.process.poll() is not None
            if not self.read(0.05) and ended:
                deadline = 0

    def expect(self, *texts, patience=PATIENCE):
        self.until(lambda: all(text in self.text for text in texts), patience)

    def expect_bytes(self, data, since=0):
        self.until(lambda: data in self.output[since:])

    def expect_handover(self, text):
        """Wait until Textual has painted the opening screen again, and so takes keys at once."""
        self.until(lambda: self.output.count(text.encode()) > 1)

    def finish(self):
        """Wait for the program to end, and return its exit status."""
        self.until(lambda: self.process.poll() is not None)
        self.settle(0)
        return self.process.returncode

    @property
    def modes(self):
        return termios.tcgetattr(self.slave)
