"""The shipped sshd configuration, against a real sshd on loopback."""

import json
import subprocess

import pytest

from support import sshd
from support.terminal import F2, F10, PATIENCE, Terminal

pytestmark = pytest.mark.skipif(sshd.MISSING, reason="OpenSSH's sshd and ssh are not installed")


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with sshd.serving(tmp_path_factory.mktemp("sshd")) as running:
        yield running


def test_a_remote_command_is_one_question(server):
    done = server.run("M12", "8.8", "zincata")
    assert done.returncode == 0 and "93 Nm" in done.stdout
    done = server.run("--json", "M12", "8.8")
    assert (done.returncode, json.loads(done.stdout)["asks"]) == (3, "friction")


def test_the_language_is_passed_on(server):
    done = server.run("M12 8.8 oiled", flags=["-o", "SetEnv=LC_MESSAGES=da_DK.UTF-8"])
    assert "45,2 kN" in done.stdout and "Forsp" in done.stdout


def test_there_is_no_shell(server):
    done = server.run(f"touch {server.home}/made; sh")
    assert done.returncode in (1, 3)
    assert list(server.home.iterdir()) == []


def test_the_app_opens_and_leaves_nothing_for_the_next_user(server):
    for _ in range(2):
        with Terminal(*server.command()) as terminal:
            terminal.expect("What do you need?")
            terminal.send(f"M12 8.8 zincata\r{F2}")
            terminal.expect("93 Nm", "41,9 kN")
            terminal.send(F10)
            assert terminal.finish() == 0
    assert list(server.home.iterdir()) == []


def test_a_cut_connection_leaves_no_process(server):
    with Terminal(*server.command()) as terminal:
        terminal.expect("What do you need?")
        assert server.kiosks()
        terminal.process.kill()
        terminal.until(lambda: not server.kiosks())


def test_no_forwarding(server):
    through = server.run(flags=["-W", f"127.0.0.1:{server.port}"])
    assert through.returncode == 255 and "SSH-" not in through.stdout
    back = ["-N", "-o", "ExitOnForwardFailure=yes", "-R", f"127.0.0.1:0:127.0.0.1:{server.port}"]
    assert "forwarding failed" in server.run(flags=back).stderr


@pytest.mark.parametrize("protocol", [[], ["-O"]])
def test_no_file_transfer(server, tmp_path, protocol):
    (tmp_path / "file").write_text("text")
    target = f"{server.destination}:{server.home}/file"
    command = ["scp", *protocol, *server.options, tmp_path / "file", target]
    assert subprocess.run(command, capture_output=True, timeout=PATIENCE).returncode != 0
    assert list(server.home.iterdir()) == []
