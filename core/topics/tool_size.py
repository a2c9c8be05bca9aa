"""From the thread to the spanner or hex key, and back."""

from boltwise.core import kinds
from boltwise.core.describe import choice
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import mm, msg
from boltwise.core.reply import Figure, Option, Reply, Stop, Value, note, question, refusal
from boltwise.core.tables.threads import threads
from boltwise.core.topics import Topic
from boltwise.core.topics.limit import spanner_for, spanner_size
from boltwise.core.topics.need_bolt import is_product, is_socket_cap
from boltwise.core.topics.need_size import bolt_length, need_thread
from boltwise.core.topics.product import key_column
from boltwise.core.topics.product_search import search

_USUAL_SPANNERS = (7, 8, 10, 13, 16, 17, 18, 19, 21, 22, 24, 27, 30, 36)


def _reply(facts: Facts) -> Reply:
    special = is_product(facts)
    key = key_column(search(facts)) if special else "key"
    if not key or facts.has("structural"):
        raise _no_tool_data()
    if facts.wants("identify") and not facts.has("thread", "spanner", "hex_key", "mm"):
        options = [choice(f"spanner {size}", "spanner", float(size)) for size in _USUAL_SPANNERS]
        raise question(
            "spanner",
            msg("ask.spanner"),
            options,
            hint=msg("hint.spanner"),
            template="spanner {} mm",
        )
    thread = need_thread(facts, list(threads()), key)
    by_key = special or facts.wants("hex_key") or facts.has("hex_key") or is_socket_cap(facts)
    key_size: float | None = getattr(thread, key)
    if by_key and key_size is None:
        raise _no_tool_data()

    backwards = not facts.has("thread")
    values: dict[str, Value] = {"thread": thread.name}
    blocks = [Figure(msg("label.thread"), thread.name, main=True)] if backwards else []
    if not by_key:
        values["spanner_mm"] = spanner = spanner_for(thread, facts)
        shown = spanner_size(thread) if spanner == thread.spanner else mm(spanner)
        blocks.append(Figure(msg("label.spanner"), shown, msg("head.hex"), main=not backwards))
    if key_size and (by_key or not (backwards or facts.has("head"))):
        values["hex_key_mm"] = key_size
        remark = msg(f"remark.{key}")
        blocks.append(
            Figure(msg("label.hex_key"), mm(key_size), remark, main=by_key and not backwards)
        )
    notes = []
    if by_key and not special and not facts.has("head"):
        notes.append(note("other_keys"))
    if backwards:
        notes.append(note("measure_thread"))
    return Reply(
        "answer",
        values=values,
        basis="table",
        source="ISO 4014/4017, ISO 4762, ISO 10642",
        blocks=tuple(blocks),
        notes=tuple(notes),
        options=(Option("torque", msg("option.torque")),),
        implied=(Fact("thread", thread.name),),
    )


def _no_tool_data() -> Stop:
    options = [Option("torque", msg("option.torque"))]
    return refusal("no_tool_data", msg("refuse.no_tool_data"), options)


def _prepare(facts: Facts) -> Facts:
    """Whoever asks which thread a socket screw of 4 has, means the key."""
    if facts.wants("identify") and facts.has("drive") and not facts.has("thread"):
        return facts.renamed("mm", "hex_key")
    return bolt_length(facts)


TOPIC = Topic(
    "workshop",
    _reply,
    kinds.SIZE | kinds.SHAPE | kinds.NAME,
    kinds.STRENGTH | kinds.SURFACE | kinds.SETTING | {"stud", "structural"},
    _prepare,
)
