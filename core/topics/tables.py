"""The list of tables, for front ends that have no browser."""

from boltwise.core.facts import Facts
from boltwise.core.message import msg
from boltwise.core.reply import Option, Reply, question
from boltwise.core.sheets import product_families
from boltwise.core.topics import Topic


def _reply(facts: Facts) -> Reply:
    options = [Option("torque", msg("sheet.standard")), Option("HV", msg("sheet.hv"))]
    options += [Option(say, label) for say, label, _ in product_families()]
    raise question("topic", msg("ask.tables"), options)


TOPIC = Topic("tables", _reply)
