"""Check this joint: the verdict, a line for each check, and the torque."""

from boltwise.core import kinds
from boltwise.core.facts import Facts
from boltwise.core.message import Text, join, mm, msg
from boltwise.core.physics.verification import Check, Verification, verify
from boltwise.core.reply import Figure, Grid, Note, Option, Reply, Value, Verdict, note
from boltwise.core.tables.materials import engagement_tried
from boltwise.core.topics import Topic
from boltwise.core.topics.joint_input import Case, need_case
from boltwise.core.topics.joint_remedies import remedies
from boltwise.core.topics.joint_verdict import nut_face_in_doubt, verdict_of
from boltwise.core.topics.joint_working import margin, working
from boltwise.core.topics.limit import VDI, bolt_limit, is_soft
from boltwise.core.topics.loads import bind_loads
from boltwise.core.topics.need_size import bolt_length
from boltwise.core.topics.need_tool import tool_notes
from boltwise.core.units import Quantity, calculated, three_figures

_FORCES = ("preload", "slip")


def _reply(facts: Facts) -> Reply:
    case = need_case(facts)
    result = verify(case.joint)
    verdict = verdict_of(case, result, facts)
    limit = bolt_limit(case.bolt, facts)
    fixes = remedies(facts, case) if result.failed else []
    notes = _notes(case, facts)
    if result.failed and not fixes:
        notes.insert(0, note("no_remedy"))
    notes += [
        each for each in limit.notes if each.code in ("galling", "doubtful_source", "near_yield")
    ]
    basis = limit.basis if case.torque == limit.torque else "calculated"
    residual = (
        calculated(result.residual / 1000, "kN") if result.residual > 0 else msg("remark.opens")
    )
    needed = msg("remark.needed", value=calculated(result.clamp_needed / 1000, "kN"))
    header = ("", "", msg("label.margin"), msg("label.needed"), "")
    return Reply(
        "answer",
        values=_values(case, result, verdict),
        basis="calculated",
        source=f"{VDI}, R2-R13",
        notes=tuple(notes),
        blocks=(
            Verdict(msg(f"verdict.{verdict}"), {"pass": True, "fail": False}.get(verdict)),
            Grid(
                header,
                tuple(_row(check) for check in result.checks),
                tuple(at for at, check in enumerate(result.checks) if check.failed),
            ),
            Figure(msg("label.residual"), residual, needed if result.clamp_needed else ""),
            Figure(msg("label.torque"), case.torque, msg(f"basis.{basis}"), main=verdict != "fail"),
        ),
        working=working(case, result),
        options=(*fixes, Option("show the working", msg("option.working"))),
        implied=tuple(fact for fact in case.bolt.implied if fact.value != "standard"),
    )


def _row(check: Check) -> tuple[Text, ...]:
    name, needed = msg(f"check.{check.name}"), Quantity(check.needed, decimals=2)
    if check.margin is None or check.capacity is None or check.demand is None:
        detail: Text = msg("check.no_data")
        if check.name == "engagement" and check.demand:
            detail = msg("check.no_depth", depth=mm(check.demand))
        return name, msg("check.not_checked"), "-", needed, detail
    if check.name in _FORCES:
        has, gets = calculated(max(check.capacity, 0) / 1000), calculated(check.demand / 1000, "kN")
    else:
        unit = "mm" if check.name == "engagement" else "MPa"
        has, gets = calculated(check.capacity), calculated(check.demand, unit)
    state = msg("check.failed" if check.failed else "check.passed")
    return name, state, margin(check), needed, join((has, gets), " / ")


def _values(case: Case, result: Verification, verdict: str) -> dict[str, Value]:
    forces = {
        "embedding_loss_kn": result.embedding_loss,
        "required_min_kn": result.required_min,
        "required_max_kn": result.required_max,
        "residual_clamp_kn": result.residual,
    }
    is_maximum = case.torque == case.bolt.rating.torque
    return {
        "verdict": verdict,
        "failed": tuple(result.failed),
        "not_checked": tuple(sorted(check.name for check in result.checks if check.margin is None)),
        **{key: three_figures(force / 1000) for key, force in forces.items()},
        "preload_kn": case.bolt.rating.preload.value
        if is_maximum
        else three_figures(case.joint.preload / 1000),
        **{
            f"safety_{check.name}": margin(check).value
            for check in result.checks
            if check.margin is not None
        },
        "torque_nm": case.torque.value,
    }


def _notes(case: Case, facts: Facts) -> list[Note]:
    joint = case.joint
    applies = {
        "eccentric": facts.word("centring") == "eccentric",
        "nut_face": nut_face_in_doubt(case, facts),
        "soft_thread": joint.tapped_modulus is not None
        and is_soft(facts.word("tapped_in", "host")),
        "past_yield": joint.past_yield,
        "hard_washer": facts.has("washer"),
        "steel_embedding": case.material.family in ("aluminium", "magnesium"),
        "engagement_untried": joint.engagement_needed is not None
        and not engagement_tried(joint.diameter),
    }
    notes = [*(note(code) for code, holds in applies.items() if holds), *tool_notes(facts)]
    if case.defaults:
        notes.append(note("defaults", values=join(case.defaults, "; ")))
    return [*notes, note("not_a_proof")]


def _prepare(facts: Facts) -> Facts:
    """Here a material that the bolt's class rules out is that of the parts."""
    made_of, mark = facts.word("made_of"), facts.word("class")
    is_part = made_of == "steel" or (made_of and mark and (made_of != "stainless" or "." in mark))
    if is_part and not facts.has("host"):
        facts = facts.renamed("made_of", "host")
    return bolt_length(bind_loads(facts))


TOPIC = Topic(
    "joint",
    _reply,
    kinds.BOLT
    | kinds.SETTING
    | kinds.LOADING
    | kinds.GEOMETRY
    | {"grip", "depth", "clamp", "axial_min", "rolled", "as_concentric", "gasket"}
    | {"tool", "alpha", "share", "torque", "preload"},
    frozenset({"structural"}),
    _prepare,
)
