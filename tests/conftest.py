import gc
import os
import subprocess
import sys
import tempfile
from itertools import count
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers

from boltwise import locales
from boltwise.locales.compiler import write_compiled

ROOT = Path(__file__).parent.parent
_HOMES = count()

# Hypothesis also draws the constants of whichever modules a worker has loaded, and has no setting
# against that. The examples would then depend on the order of the tests.
providers.is_local_module_file = lambda _: False


@pytest.hookimpl(wrapper=True, optionalhook=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since the tests on a terminal mostly wait."""
    return (yield) + 1


def pytest_configure(config):
    settings.register_profile(
        "seeded",
        derandomize=config.getoption("hypothesis_seed") is None,
        deadline=None,
        database=None,
        suppress_health_check=list(HealthCheck),
    )
    settings.load_profile("seeded")
    gc.set_threshold(50_000)
    if not hasattr(config, "workerinput"):
        _compile_once(config)


def _compile_once(config):
    """The locales and the source are compiled once, for the workers and every program they start.

    Under PYTHONDONTWRITEBYTECODE, or as a kiosk, each of those would compile the source anew.
    """
    folder = tempfile.TemporaryDirectory()
    config.add_cleanup(folder.cleanup)
    for language in locales.languages():
        Path(folder.name, language).mkdir()
    sources = [ROOT / name for name in ("core", "locales", "tui")]
    with subprocess.Popen([sys.executable, "-m", "compileall", "-qq", *sources]):
        write_compiled(Path(folder.name))
    os.environ["COMPILED_FOR_TESTS"] = locales.COMPILED_IN = folder.name
    os.environ["PYTHONPATH"] = str(Path(__file__).parent / "support" / "site")


def pytest_collection_finish():
    """The collected tests stay to the end, and need not be searched for garbage again and again."""
    gc.freeze()


@pytest.fixture(autouse=True)
def own_environment(request, tmp_path_factory, monkeypatch):
    """No test reads or writes the settings, the book or the index of whoever runs it."""
    if "tmp_path" in request.fixturenames:
        home = request.getfixturevalue("tmp_path")
    else:  # Few tests write anything, so this folder is only named.
        home = tmp_path_factory.getbasetemp() / f"home{next(_HOMES)}"
    monkeypatch.setenv("XDG_CONFIG_HOME", str(home / "config"))
    monkeypatch.setenv("XDG_CACHE_HOME", str(home / "cache"))
    monkeypatch.setenv("BOLTWISE_INDEX", str(home / "shared"))
    monkeypatch.delenv("BOLTWISE_BOOK", raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")
    for name in ("LC_ALL", "LC_CTYPE", "LC_MESSAGES", "NO_COLOR", "COLUMNS", "LINES"):
        monkeypatch.delenv(name, raising=False)
