"""How many examples a costly property test gets."""

import os

from hypothesis import settings


def examples(count):
    """That many with ALL_EXAMPLES set, as in .ci/run, and otherwise a quarter of them."""
    return settings(max_examples=count if os.environ.get("ALL_EXAMPLES") else count // 4)
