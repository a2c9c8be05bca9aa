"""How often the handbook finds an example question that was left out of its index.

Each round leaves out one question of every entry. Then come the long questions of
forum_questions.txt, and the first lines of the corpus that numbers.search takes none from.
Run as `python tests/bench/handbook.py [-v]`.
"""

import json
import sys
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from unittest.mock import patch

sys.path.insert(0, str(Path(__file__).parent.parent))

from boltwise import locales
from boltwise.core import ask
from boltwise.core.replies.message import msg
from boltwise.core.topics.reference import handbook, offer
from boltwise.locales import search
from boltwise.locales.indexing import compile_index, phrasings
from support import caches

ROUNDS = 10
HERE = Path(__file__).parent


def left_out(rounds: range) -> Iterator[tuple[str, str, str]]:
    """Each (language, entry, question), while the index lacks that question."""
    for at in rounds:
        held, indexes = [], []
        for language in locales.languages():
            sections = phrasings(language)
            for name in handbook.entries():
                if at < len(sections[name].questions):
                    held.append((language, name, sections[name].questions.pop(at)))
            indexes.append(search.Index(compile_index(language, sections)))
        caches.forget(caches.recent())
        with patch.object(search, "indexes", return_value=tuple(indexes)):
            yield from held
    caches.forget(caches.recent())


def outcome(language: str, names: str, question: str) -> str:
    """Any of the names, which commas part, will do."""
    reply, wanted = ask(question, language), names.split(",")
    if reply.status == "answer":
        given = reply.understood.get("entry")
        if given in handbook.entries():
            return "answered" if given in wanted else "another entry"
        return "a term or a mark" if reply.topic == "reference" else "a number"
    is_there = any(offer(name) in reply.options for name in wanted)
    if reply.asks == "advice":
        return "offered" if is_there else "others offered"
    if reply.message == msg("ask.entry_or_thread"):
        return f"{'offered' if is_there else 'others offered'} above the sizes"
    return f"{reply.asks or reply.reason}{', with the entry' if is_there else ''}"


def report(cases: Iterable[tuple[str, ...]]) -> None:
    outcomes, ranks = Counter[str](), []
    for language, names, question in cases:
        result = outcome(language, names, question)
        outcomes[result] += 1
        ranks.append(min(map(list(handbook.scores(question)).index, names.split(","))))
        if "-v" in sys.argv and result not in ("answered", "offered"):
            print(names, "|", question, "|", result)
    print(len(ranks), "questions:", dict(outcomes.most_common()))
    print(f"search alone, first: {ranks.count(0)}, among three: {sum(rank < 3 for rank in ranks)}")


def first_lines() -> set[tuple[str, str]]:
    """Those of the even-numbered talk files, but for talk10, which asks for advice on purpose."""
    paths = (HERE.parent / "corpus").glob("talk?[02468].jsonl")
    rows = (
        row for path in paths if path.stem != "talk10" for row in path.read_bytes().splitlines()
    )
    return {(case["lines"][0], case["lang"]) for case in map(json.loads, rows)}


def main() -> None:
    report(left_out(range(ROUNDS)))
    rows = (HERE / "forum_questions.txt").read_text("utf-8").splitlines()
    report(tuple(row.split(" ", 2)) for row in rows if not row.startswith("#"))
    replies = [ask(*line) for line in first_lines()]
    offers = sum(reply.asks == "advice" for reply in replies)
    answers = sum(reply.understood.get("entry") in handbook.entries() for reply in replies)
    both = sum(reply.message == msg("ask.entry_or_thread") for reply in replies)
    print(len(replies), f"openings of a request: {offers} get an offer, {answers} an entry,")
    print(f"and {both} an offer above the sizes")


if __name__ == "__main__":
    main()
