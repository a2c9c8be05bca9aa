"""From facts to a joint that can be verified: the questions, the defaults, the impossible."""

from typing import NamedTuple

from boltwise.core.describe import choice, describe, material_name
from boltwise.core.doubts import go_on_without
from boltwise.core.facts import Fact, Facts
from boltwise.core.message import Text, mm, msg
from boltwise.core.physics import joint as steps
from boltwise.core.physics.verification import Joint
from boltwise.core.reply import Option, Stop, question, refusal
from boltwise.core.tables import materials
from boltwise.core.tables.materials import Material
from boltwise.core.tables.threads import Thread, Washer, washer
from boltwise.core.topics.loads import need_loads, need_word, sharing
from boltwise.core.topics.need_bolt import Bolt, need_alpha, need_bolt
from boltwise.core.topics.torque import given_torque
from boltwise.core.units import Quantity, calculated

_N_BOLT, _N_CLAMP = 0.7, 0.03
"""The highest and the lowest load introduction factor of VDI 2230 table 2."""
_ROUGH = 40.0
_RANGES = {
    "grip": (0.5, 2000),
    "outer": (0.5, 10_000),
    "shank": (0, 2000),
    "depth": (0.1, 2000),
    "rz": (0.1, 159),
    "load_intro": (0.01, 1),
    "slip_friction": (0.01, 0.6),
    "interfaces": (1, 20),
    "clamp": (0, 1e9),
    "axial_min": (0, 1e9),
}
_USUAL_MATERIALS = {
    "S235JRG1": "steel",
    "S355J0": "steel",
    "42CrMo4": "hard_steel",
    "X5CrNi18-10": "stainless",
    "GJL-250": "cast_iron",
    "GJS-400": "ductile_iron",
    "AlMgSi1-F31": "aluminium",
    "G-AlSi9Cu3": "cast_aluminium",
}


class Case(NamedTuple):
    joint: Joint
    bolt: Bolt
    material: Material
    torque: Quantity
    defaults: tuple[Text, ...]
    """What was not said, and the value that was taken for it."""


def need_case(facts: Facts) -> Case:
    _check_method(facts)
    bolt = need_bolt(facts)
    thread, defaults = bolt.thread, list[Text]()
    _check_ranges(facts)
    tapped = _is_tapped(facts)
    grip = _need_length(facts, "grip", [round(thread.diameter * times) for times in (1.5, 2, 3, 5)])
    material = _need_material(facts.get("host", "tapped_in"), defaults)
    socket = facts.word("head") == "cap" or facts.has("drive")
    bearing = (thread.cap_bearing if socket else None) or thread.hex_bearing or 0
    outer = _need_length(facts, "outer", [round(bearing * times) for times in (1.2, 2, 3, 5)])
    axial, transverse = need_loads(facts)
    changing = need_word(facts, "variation", "static", "dynamic").value == "dynamic"
    alpha = need_alpha(facts)
    past_yield = facts.word("tool") == "angle"

    def said_or(kind: str, default: float, text: Text = "") -> float:
        said = facts.number(kind)
        if said is None:
            defaults.append(text or describe(Fact(kind, default)))
        return default if said is None else said

    if not facts.has("head", "drive"):
        defaults.append(msg("head.hex"))
    plain_washer = _washer(facts, thread)
    washers = (1 if tapped else 2) if plain_washer else 0
    length = grip + washers * (plain_washer.thickness if plain_washer else 0)
    hole = said_or("hole", thread.hole)
    shank = said_or("shank", length, msg("default.shank"))
    _check_geometry(facts, thread, bearing, hole, outer, length, shank)
    roughness, interfaces = said_or("rz", _ROUGH), said_or("interfaces", 1)
    n_bolt = (
        said_or("load_intro", _N_BOLT, msg("default.n", high=_N_BOLT, low=_N_CLAMP)) if axial else 1
    )
    lowest = said_or("axial_min", 0) / sharing(facts) if axial and changing else axial
    if lowest > axial:
        raise _impossible("axial_min", facts.of("axial_min"))
    if axial and changing and not facts.has("rolled"):
        defaults.append(msg("default.rolled"))
    slip = said_or("slip_friction", _slip_default(facts, material)) if transverse else 1
    pressed = (
        steps.washer_bearing(bearing, plain_washer.thickness, plain_washer.outside)
        if plain_washer
        else bearing
    )
    inner = max(hole, plain_washer.bore) if plain_washer else hole
    if min(pressed, outer) <= inner:
        raise _impossible("outer", facts.of("outer"), hole=mm(inner))
    torque, preload = _tightened_to(facts, bolt)
    ratio = bolt.bolt_class.shear_ratio
    joint = Joint(
        diameter=thread.diameter,
        pitch=thread.pitch,
        yield_strength=bolt.bolt_class.yield_strength(thread.diameter),
        shear_strength=ratio * bolt.bolt_class.tensile if ratio else None,
        preload=preload,
        mu_thread=bolt.friction.thread,
        alpha=1.0 if past_yield and not facts.has("alpha") else alpha,
        bearing=bearing,
        hole=hole,
        outer=outer,
        grip=length,
        shank=shank,
        modulus=material.modulus,
        pressure_limit=material.pressure_limit,
        pressure_area=steps.bearing_area(min(pressed, outer), inner),
        embedding_um=materials.embedding_um(
            roughness,
            shear=transverse > 0,
            faces=1 if tapped else 2,
            interfaces=round(interfaces) + washers,
        ),
        axial=axial,
        axial_range=axial - lowest,
        transverse=transverse,
        slip_friction=slip,
        alternating_shear=facts.word("transverse_variation", "variation") == "dynamic",
        clamp=said_or("clamp", 0),
        n_bolt=n_bolt,
        n_clamp=facts.number("load_intro") or (_N_CLAMP if axial else 0),
        # The faces may meet anywhere in the grip, unless the shank is known to pass the middle.
        shear_in_thread=not facts.has("shank") or shank <= length / 2,
        socket=socket,
        stainless=bolt.bolt_class.stainless,
        rolled_after=facts.has("rolled"),
        past_yield=past_yield,
    )
    if tapped:
        joint = _into_tapped_hole(joint, facts, bolt, material, defaults)
    return Case(joint, bolt, material, torque, tuple(defaults))


def _check_method(facts: Facts) -> None:
    if gasket := facts.of("gasket"):
        raise refusal(
            "outside_method", msg("refuse.gasket"), [go_on_without(gasket)], culprits=gasket
        )
    if facts.word("centring") == "eccentric" and not facts.has("as_concentric"):
        option = Option("as if concentric", msg("option.as_concentric"))
        raise question("centring", msg("ask.eccentric"), [option], hint=msg("hint.eccentric"))


def _check_ranges(facts: Facts) -> None:
    for fact in facts.of(*_RANGES):
        low, high = _RANGES[fact.kind]
        if not low <= float(fact.value) <= high:
            limits = (describe(Fact(fact.kind, float(limit))) for limit in (low, high))
            message = msg("refuse.value_range", low=next(limits), high=next(limits))
            raise refusal("value_range", message, culprits=[fact])


def _is_tapped(facts: Facts) -> bool:
    if not facts.has("fastening", "tapped_in"):
        options = [
            choice("with nut", "fastening", "nut"),
            choice("tapped hole", "fastening", "tapped"),
        ]
        raise question("fastening", msg("ask.fastening"), options)
    return facts.word("fastening") != "nut"


def _need_length(facts: Facts, kind: str, usual: list[int]) -> float:
    said = facts.number(kind)
    if said is None:
        options = [Option(f"{kind} {value} mm", mm(value)) for value in dict.fromkeys(usual)]
        raise question(
            kind, msg(f"ask.{kind}"), options, hint=msg(f"hint.{kind}"), template=f"{kind} {{}} mm"
        )
    return said


def _need_material(said: Fact | None, defaults: list[Text]) -> Material:
    lead = "into" if said and said.kind == "tapped_in" else "on"
    word = str(said.value) if said else ""
    options = [
        Option(f"{lead} {name}", material_name(family), (name,))
        for name, family in _USUAL_MATERIALS.items()
        if word != "cast_iron" or family.endswith("iron")
    ]
    # Grey and ductile iron differ in both strength and stiffness, so neither is the safe side.
    if said is None or word == "cast_iron":
        raise question(
            "material",
            msg("ask.parts"),
            options,
            hint=msg("hint.parts"),
            roles=[("made_of", "host")],
        )
    material = materials.weakest(word)
    if material is None:
        message = msg("refuse.no_material_data", material=material_name(word))
        raise refusal("no_such_material", message, options, culprits=[said])
    if material.name != word:
        defaults.append(msg("default.material", said=material_name(word), name=material.name))
    return material


def _slip_default(facts: Facts, material: Material) -> float:
    lowest = facts.number("slip_friction") or materials.slip_friction(material)
    if lowest is None:
        options = [
            choice(f"slip friction {value}", "slip_friction", value) for value in (0.05, 0.1, 0.15)
        ]
        message = msg("ask.slip_friction", name=material.name)
        raise question("slip_friction", message, options, template="slip friction {}")
    return lowest


def _washer(facts: Facts, thread: Thread) -> Washer | None:
    if not facts.has("washer"):
        return None
    if found := washer(thread.size):
        return found
    message = msg("refuse.no_washer", size=thread.size)
    raise refusal(
        "no_such_size", message, [go_on_without(facts.of("washer"))], culprits=facts.of("washer")
    )


def _impossible(what: str, culprits: list[Fact], **arguments: Text) -> Stop:
    message = msg(f"impossible.{what}", **arguments)
    return refusal("impossible_geometry", message, hint=msg("hint.correct"), culprits=culprits)


def _check_geometry(
    facts: Facts,
    thread: Thread,
    bearing: float,
    hole: float,
    outer: float,
    grip: float,
    shank: float,
) -> None:
    if hole < thread.diameter:
        raise _impossible("small_hole", facts.of("hole"), diameter=mm(thread.diameter))
    if hole >= bearing:
        raise _impossible("large_hole", facts.of("hole"), bearing=mm(bearing))
    if outer <= hole:
        raise _impossible("outer", facts.of("outer"), hole=mm(hole))
    if shank > grip:
        raise _impossible("shank", facts.of("shank"), grip=mm(grip))
    length = facts.number("length")
    if length is not None and length <= grip:
        raise _impossible("length", facts.of("length"), grip=mm(grip))


def _tightened_to(facts: Facts, bolt: Bolt) -> tuple[Quantity, float]:
    """The torque, and the preload in N. A lower torque lowers the preload in proportion."""
    maximum, preload = bolt.rating.torque, bolt.rating.preload.value * 1000
    if said := facts.get("torque"):
        torque = given_torque(said)
        share = torque.value / maximum.value
    elif said := facts.get("preload"):
        share = float(said.value) / preload
        torque = calculated(maximum.value * share, "Nm", limit=True)
    else:
        return maximum, preload
    if not 0.01 <= share <= 1:
        message = msg("refuse.joint_torque", torque=maximum, preload=bolt.rating.preload)
        raise refusal("torque_range", message, [go_on_without([said])], culprits=[said])
    return torque, preload * share


def _into_tapped_hole(
    joint: Joint, facts: Facts, bolt: Bolt, parts: Material, defaults: list[Text]
) -> Joint:
    material = parts
    if facts.has("host") and facts.has("tapped_in"):
        material = _need_material(facts["tapped_in"], defaults)
    else:
        defaults.append(msg("default.same_material"))
    factor = materials.engagement_factor(material, bolt.bolt_class.name, fine=bolt.thread.fine)
    length = facts.number("length")
    reaches = [facts.number("depth"), None if length is None else length - joint.grip]
    return joint._replace(
        tapped_modulus=material.modulus,
        engagement=min((each for each in reaches if each is not None), default=None),
        engagement_needed=factor * joint.diameter if factor else None,
    )
