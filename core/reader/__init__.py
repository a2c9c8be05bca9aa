"""From a typed line to facts. The reader knows words and patterns, and no table value."""

from boltwise import locales
from boltwise.core.facts import Facts
from boltwise.core.reader.context import read_double_meanings, read_negations, read_other_parts
from boltwise.core.reader.lubricant_change import read_lubricant_change
from boltwise.core.reader.materials import read_materials
from boltwise.core.reader.phrases import give_meanings
from boltwise.core.reader.quantities import read_quantities
from boltwise.core.reader.ranges import read_ranges
from boltwise.core.reader.scan import scan
from boltwise.core.reader.tokens import Sentence


def read(line: str, language: str) -> Facts:
    """Words of every language are read; ``language`` only settles how thousands are grouped.

    Each pass uses up the tokens that it explains, so their order matters.
    """
    sentence = Sentence(line, give_meanings(scan(line)))
    read_negations(sentence)
    read_other_parts(sentence)
    read_ranges(sentence)
    read_quantities(sentence, locales.catalogue(language).group)
    read_materials(sentence)
    read_lubricant_change(sentence)
    read_double_meanings(sentence)
    return sentence.facts()
