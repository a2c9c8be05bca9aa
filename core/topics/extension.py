"""The value to set on a wrench that has an extension or a crowfoot."""

from boltwise.core import kinds
from boltwise.core.describe import choice
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, mm, msg
from boltwise.core.physics.workshop import wrench_setting
from boltwise.core.reply import Figure, Option, Reply, note, question, refusal
from boltwise.core.topics import Topic
from boltwise.core.topics.target import Target, need_target
from boltwise.core.units import Quantity, calculated, three_figures

_USUAL = {"wrench_length": (300, 400, 500, 600), "extension": (25, 50, 100, 150)}
_RANGES = {"wrench_length": (50, 3000), "extension": (1, 3000)}


def _need_length(facts: Facts, kind: str) -> float:
    length, words = facts.number(kind), kind.replace("_", " ")
    options = [Option(f"{words} {value} mm", mm(value)) for value in _USUAL[kind]]
    if length is None:
        raise question(
            kind,
            msg(f"ask.{kind}"),
            options,
            hint=msg("hint.millimetres"),
            template=f"{words} {{}} mm",
        )
    low, high = _RANGES[kind]
    if not low <= length <= high:
        message = msg("refuse.value_range", low=mm(low), high=mm(high))
        raise refusal("value_range", message, options, culprits=facts.of(kind))
    return length


def _reply(facts: Facts) -> Reply:
    target = need_target(facts)
    if facts.has("along_axis"):
        return _answer(target, target.torque, msg("remark.along_axis"))
    wrench, extension = _need_length(facts, "wrench_length"), _need_length(facts, "extension")
    degrees = facts.number("degrees") or 0
    if not 0 <= degrees <= 180 or (degrees > 90 and extension >= wrench / 2):
        options = [Option("0°", Quantity(0, "°")), Option("90°", Quantity(90, "°"))]
        raise refusal(
            "value_range", msg("refuse.extension_angle"), options, culprits=facts.of("degrees")
        )
    if facts.has("which_end") and facts.has("torque") and not facts.has("torque_at"):
        options = [choice(f"value at the {end}", "torque_at", end) for end in ("bolt", "wrench")]
        raise question("torque_at", msg("ask.torque_at", torque=target.torque), options)
    value = wrench_setting(target.torque.value, wrench, extension, degrees)
    setting = calculated(value, "Nm", limit=target.torque.limit)
    if facts.word("torque_at") == "wrench" and facts.has("torque"):
        setting, at_bolt = target.torque, three_figures(target.torque.value**2 / value)
        target = need_target(facts.without("torque").plus(Fact("torque", at_bolt)))
    formula = msg(
        "remark.extension", wrench=wrench, extension=extension, angle=Quantity(degrees, "°")
    )
    return _answer(target, setting, formula)


def _answer(target: Target, setting: Quantity, remark: Text) -> Reply:
    return Reply(
        "answer",
        values={"setting_nm": setting.value, **target.values},
        basis="calculated",
        source="M · L / (L + E · cos θ)",
        blocks=(
            *target.warning,
            Figure(msg("label.setting"), setting, main=True),
            Figure(msg("label.at_bolt"), target.torque, remark),
        ),
        notes=(note("extension"), *target.notes),
        implied=target.implied,
    )


def _prepare(facts: Facts) -> Facts:
    """A "wrench" of 400 mm is a length here. A bare length is whichever is still missing."""
    if (facts.number("spanner") or 0) >= 100:
        facts = facts.renamed("spanner", "wrench_length")
    missing = [kind for kind in _USUAL if not facts.has(kind)]
    if len(missing) == 1 and len(facts.of("mm")) == 1:
        return facts.renamed("mm", missing[0])
    return facts


TOPIC = Topic(
    "workshop",
    _reply,
    kinds.BOLT
    | {"torque", "wrench_length", "extension", "degrees", "share", "along_axis", "torque_at"},
    kinds.SETTING | {"tool", "structural"},
    _prepare,
)
