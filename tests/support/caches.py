"""What the core remembers of recent lines, which would flatter a measurement."""

import sys


def recent():
    """The bounded caches of the loaded modules. The unbounded ones hold tables, and stay."""
    modules = [each for name, each in sys.modules.items() if name.startswith("boltwise.core")]
    found = (value for module in modules for value in vars(module).values())
    caches = (each for each in found if hasattr(each, "cache_parameters"))
    return {each for each in caches if each.cache_parameters()["maxsize"]}


def forget(caches):
    for each in caches:
        each.cache_clear()
