"""Facts in words: the reading that opens a reply, and ``understood`` in its JSON."""

from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, join, mm, msg, mu, percent
from boltwise.core.reply import Option, Value
from boltwise.core.tables.materials import materials
from boltwise.core.tables.products import UNSTATED, Product, products
from boltwise.core.units import Quantity

_ORDER = """
    structural bn product_id product norm thread pitch pitch_kind mm length spanner hex_key class
    grade made_of head drive flange stud finish lubricant compound friction_class friction
    friction_thread friction_head new_finish new_lubricant new_compound new_friction_class
    new_friction new_friction_thread new_friction_head share method modified k_class km fastening
    nut_class washer host tapped_in gasket grip thickness_band shank hole outer depth rz
    interfaces force load axial_load axial_min transverse_load direction per_bolt count variation
    transverse_variation centring as_concentric clamp slip_friction load_intro rolled torque
    preload tool alpha wrench_length extension along_axis torque_at degrees temperature system entry
    corrected ignored
""".split()  # noqa: SIM905
_RANK = {kind: rank for rank, kind in enumerate(_ORDER)}
_WORDS = {
    *(
        "head",
        "drive",
        "flange",
        "finish",
        "lubricant",
        "compound",
        "method",
        "fastening",
        "washer",
        "torque_at",
    ),
    *("direction", "variation", "transverse_variation", "centring", "tool", "pitch_kind"),
}
_RUNS_ON = {
    ("thread", "pitch_kind"): " ",
    ("bn", "product_id"): ", ",
    ("finish", "lubricant"): ", ",
    ("lubricant", "friction"): " (",
    ("friction_class", "friction"): " (",
}
_LITERAL = {"norm", "thread", "grade", "k_class", "product"}
_FORCES = {"force", "load", "axial_load", "axial_min", "transverse_load", "clamp", "preload"}
_LENGTHS = {
    *("pitch", "mm", "length", "spanner", "hex_key", "grip", "shank", "hole", "outer", "depth"),
    *("wrench_length", "extension"),
}


def material_name(word: str) -> Text:
    return word if word in materials() else msg(f"material.{word}")


def product_name(product: Product) -> Text:
    return join((product.name, msg(f"about.{product.about}")), " ")


def product_classes(product: Product) -> Text:
    if product.classes == (UNSTATED,):
        return msg("material.stainless")
    return "/".join(product.classes[:1] if product.table == "flanged" else product.classes)


def quantity_of(fact: Fact) -> Quantity:
    """A fact's number, as typed if it had a unit."""
    value = float(fact.value)
    if fact.typed:
        return fact.typed
    if fact.kind in _LENGTHS:
        return mm(value)
    if fact.kind in _FORCES:
        return Quantity(value / 1000, "kN")
    if fact.kind == "torque":
        return Quantity(value, "Nm")
    return mu(value) if "friction" in fact.kind else Quantity(value)


def describe(fact: Fact) -> Text:
    kind, word = fact.kind, str(fact.value)
    if kind.startswith("new_"):
        return msg("fact.new", what=describe(fact._replace(kind=kind.removeprefix("new_"))))
    if kind in _LITERAL:
        return word
    if kind in _WORDS:
        return msg(f"{kind}.{word}")
    if kind == "product_id":
        return product_name(products()[word])
    if kind == "made_of":
        return material_name(word)
    if kind in ("host", "tapped_in"):
        return msg(f"fact.{kind}", value=material_name(word))
    if kind == "entry":
        return msg(f"entry.{word}.title")
    if kind in ("corrected", "ignored"):
        return msg(f"fact.{kind}", typed=fact.text, value=word)
    if kind not in _RANK:
        return fact.text
    if kind == "share":
        return msg("fact.share", value=percent(float(fact.value)))
    return msg(f"fact.{kind}", value=word if isinstance(fact.value, str) else quantity_of(fact))


def choice(say: str, kind: str, value: str | float, *cells: Text) -> Option:
    """An option that is labelled with the fact that it says."""
    return Option(say, describe(Fact(kind, value)), cells)


def _shown(facts: Facts) -> list[Fact]:
    """In a fixed order, once each. A product found stands for the words that found it."""
    found = ("product", "made_of", "head", "drive", "flange") if facts.has("product_id") else ()
    unique = {
        (fact.kind, fact.value): fact
        for fact in facts
        if fact.kind in _RANK and fact.kind not in found
    }
    return sorted(unique.values(), key=lambda fact: _RANK[fact.kind])


def reading(facts: Facts) -> list[Text]:
    """One item for each fact, except that a few run on from the one before."""
    names = [products()[str(fact.value)].name for fact in facts.of("product_id")]
    names = names or [str(fact.value) for fact in facts.of("product")]
    items: list[Text] = []
    last = ""
    for fact in _shown(facts):
        if fact.kind == "norm" and any(str(fact.value) in name for name in names):
            continue
        if lead := _RUNS_ON.get((last, fact.kind)):
            items[-1] = join((items[-1], lead, describe(fact), ")" * ("(" in lead)), "")
        else:
            items.append(describe(fact))
        last = fact.kind
    return items


def understood(facts: Facts) -> dict[str, Value]:
    """The same for programs. A key ends in its unit, and what is taken as standard is left out."""
    result: dict[str, Value] = {}
    for fact in _shown(facts):
        if fact.kind in ("corrected", "ignored"):
            result[fact.kind] = tuple(dict.fromkeys(str(one.value) for one in facts.of(fact.kind)))
        elif fact.kind == "product_id":
            product = products()[str(fact.value)]
            result.setdefault("product", product.name or product.about)
        elif fact.value not in ("standard", "coarse"):
            unit = "_n" if fact.kind in _FORCES else "_mm" if fact.kind in _LENGTHS else ""
            key = "size_mm" if fact.kind == "mm" else fact.kind + unit
            result["torque_nm" if key == "torque" else key] = (
                "yes" if fact.value == "" else fact.value
            )
    return result
