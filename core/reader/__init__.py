"""From a typed line to facts. The reader knows words and patterns, and no table value.

``scan`` cuts the line into tokens, ``phrases`` gives them meanings (with ``spelling``),
then ``context`` and ``quantities`` join what belongs together.
"""

from boltwise import locales
from boltwise.core.facts import Facts
from boltwise.core.reader import context, quantities, ranges
from boltwise.core.reader.phrases import give_meanings
from boltwise.core.reader.scan import scan
from boltwise.core.reader.tokens import Sentence


def read(line: str, language: str) -> Facts:
    """Words of every language are read; ``language`` only settles how thousands are grouped."""
    sentence = Sentence(line, give_meanings(scan(line)))
    context.read_negations(sentence)
    context.read_other_parts(sentence)
    ranges.read_ranges(sentence)
    quantities.read_quantities(sentence, locales.catalogue(language).group)
    context.read_materials(sentence)
    context.read_lubricant_change(sentence)
    context.read_double_meanings(sentence)
    return sentence.facts()
