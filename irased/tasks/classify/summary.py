"""The conclusion and tables of task=classify."""

import functools
import itertools

import numpy as np

from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.presentation.summary import Summary, Tables
from irased.presentation.tables import Table, as_words, flat, with_norm_set
from irased.presentation.workbook import MOST_MAIN_CELLS
from irased.results.result import Result
from irased.substances import sums
from irased.tasks.classify.reasons import Evidence
from irased.tasks.classify.variables import TESTS, Test
from irased.tasks.screen import basis
from irased.tasks.screen.inputs import lack_wordings
from irased.tasks.screen.reasons import translatable

FILLS = {
    "achtergrondwaarde": basis.GREEN,
    "spreadable": basis.GREEN,
    "wonen": basis.YELLOW,
    "A": basis.YELLOW,
    "industrie": basis.ORANGE,
    "B": basis.ORANGE,
    "above_industrie": basis.RED,
    "not_spreadable": basis.RED,
    "above_interventiewaarde": basis.PURPLE,
    "never": basis.PURPLE,
    "incomplete": basis.GREY,
}
_VERDICTS = [test.verdict for test in TESTS]
_IN_CONCLUSION = (
    "screen.raised_limit",
    "classify.lacks_members",
    "classify.note_2",
    "classify.pfas",
    "classify.missing_columns",
)
_MOST_EXPLAINED = 50  # samples in the table of what decides; the table of classes has the reasons of all


def _coloured(table: Table) -> Table:
    for test in TESTS:
        table.words[test.verdict], table.fills[test.verdict] = f"classify.{test.name}", FILLS
    return table


def _reworded(result: Result, test: Test, lang: str) -> Array:
    """The reasons, from the numbers that the result holds."""
    needed = ("content", "standardised_content", "norm_value", test.verdict, test.by_substance)
    if not all(name in result for name in needed):
        return np.array([], object)
    norms = dict(zip(result["norm"], basis.per_scenario(result, "norm_value"), strict=True))
    evidence = Evidence(result["substance"].tolist(), result["content"], result["standardised_content"], norms)
    levels = {word: level for level, word in enumerate(test.words)}
    sample = np.array([levels.get(word, np.nan) for word in result[test.verdict].tolist()])
    return evidence.reasons(test.name, result[test.by_substance], sample, lang)


def _classes(result: Result) -> Table:
    names = ["lab_id", *_VERDICTS, *(test.reason for test in TESTS), "measured", "not_assessed"]
    names += ["rests_on_below_limit", "organic_matter", "clay"]
    table = as_words(flat(result, Message("classify.classes"), ["scenario"], names), "rests_on_below_limit")
    known = [*itertools.chain(*lack_wordings()), Message("screen.nothing_measured"), Message("classify.no_norms")]
    for test in TESTS:
        if test.reason in table.columns:
            reworded = functools.partial(_reworded, result, test)
            table.columns[test.reason] = translatable(table.columns[test.reason], reworded, known)
    return _coloured(with_norm_set(table, result))


def _substances(result: Result) -> Table:
    table = basis.contents_table(result, Message("classify.substances"), [test.by_substance for test in TESTS])
    for test in TESTS:
        if test.by_substance in table.columns:
            table.columns[test.verdict] = test.worded(table.columns.pop(test.by_substance), "")
    table.is_main = True
    return _coloured(table)


def _by_sample(result: Result, test: Test) -> Table:
    """A row for each sample, and a column for each substance that has a class."""
    table = Table(Message(f"classify.by_sample.{test.name}"), {})
    if test.by_substance in result:
        table.columns["scenario"] = result["scenario"]
        for id_, levels in zip(result["substance"], result[test.by_substance], strict=True):
            if id_ not in sums.AS_TIN and not np.isnan(levels).all():  # organotin has its class as tin
                name = Message("screen.name", substance=id_)
                table.columns[name] = test.worded(levels, "")
                table.words[name], table.fills[name] = f"classify.{test.name}", FILLS
    return table


def _tables(result: Result) -> list[Table]:
    """Where the substances are too many rows for a workbook, their classes get a sheet for each test.

    Those are no main tables: for a national set they would take as long to write as all the rest takes to run.
    """
    tables = [_classes(result), substances := _substances(result)]
    if len(substances) * len(substances.columns) > MOST_MAIN_CELLS:
        tables += [_by_sample(result, test) for test in TESTS if test.name != "fresh_water"]  # it repeats the waterbed
    return tables


def _counts(result: Result, test: Test, t: Translate) -> str:
    words = result[test.verdict]
    if len(words) == 1:
        return t.word(f"classify.{test.name}", words[0])
    counts = {word: int((words == word).sum()) for word in test.words}
    return ", ".join(
        t("classify.so_many", n=n, word=t.word(f"classify.{test.name}", w)) for w, n in counts.items() if n
    )


def _conclusion(result: Result, tables: Tables, t: Translate) -> list[str]:
    tests = [test for test in TESTS if test.verdict in result]
    if not tests:
        return []
    names = result["scenario"]
    known = {test: result[test.verdict] != "incomplete" for test in tests}
    judged = np.any(list(known.values()), axis=0)
    counts = {"n": int(judged.sum()), "all": len(names)}
    grounds = basis.rests_on(result, judged, t)
    lines = [t("classify.count_on", grounds=grounds, **counts) if grounds else t("classify.count", **counts)]
    for test in tests:
        if judged.any():
            text = _counts(result, test, t) or t("classify.no_class")
            if known[test].any() and (n := int((judged & ~known[test]).sum())):
                text += ", " + t("classify.so_many", n=n, word=t("classify.no_class"))
            lines.append(t("classify.line", test=t(f"classify.heading.{test.verdict}"), counts=text))
    if not judged.all():
        lines.append(t("classify.incomplete", names=names[~judged]))
    return [
        *lines,
        *basis.left_out(result, t),
        *basis.repeated(result, _IN_CONCLUSION, t),
        basis.under_norm_set(result, t),
    ]


def _deciders(classes: Table) -> Table:
    """A row for each sample and test with something to say."""
    rows: list[tuple[str, ...]] = []
    fills: dict[str, str] = {}
    tests = [test for test in TESTS if {test.verdict, test.reason} <= classes.columns.keys()]
    for place, sample in enumerate(classes.columns["scenario"][:_MOST_EXPLAINED]):
        cells = [(classes.columns[test.verdict][place], classes.columns[test.reason][place]) for test in tests]
        if len(set(cells)) == 1 and cells[0][0] == "incomplete":
            rows.append((sample, Message("classify.all_tests"), Message("classify.no_class"), cells[0][1]))
            continue
        on_waterbed = classes.columns["reason_waterbed"][place] if "reason_waterbed" in classes.columns else ""
        for test, (word, reason) in zip(tests, cells, strict=True):
            if reason:
                is_repeated = test.name.endswith("water") and reason == on_waterbed
                said = Message("classify.as_waterbed") if is_repeated else reason
                outcome = Message(f"classify.{test.name}.{word}")
                fills[outcome] = FILLS[word]
                rows.append((sample, Message(f"classify.test.{test.name}"), outcome, said))
    columns = dict(zip(("scenario", "test", "outcome", "reason"), np.array(rows, object).T, strict=False))
    note = Message("classify.first_samples", n=_MOST_EXPLAINED) if len(classes) > _MOST_EXPLAINED else ""
    return Table(Message("classify.deciders"), columns, note=note, most_rows=40, fills={"outcome": fills})


def _above_the_best(substances: Table) -> Table:
    raised = np.zeros(len(substances), bool)
    for test in TESTS:
        if test.verdict in substances.columns:
            words = substances.columns[test.verdict]
            raised |= (words != "") & (words != test.words[0])
    raised &= ~np.isin(substances.columns["substance"], list(sums.AS_TIN))  # its class is shown as tin
    names = ["scenario", "substance_name", "standardised_content"]
    if "below_limit" in substances.columns and (substances.columns["below_limit"][raised] == "yes").any():
        names.append("below_limit")
    table = substances.only(*names, *_VERDICTS)[raised].at_most(20)
    table.note, table.footer = Message("classify.raised"), Message("classify.the_others")
    return table


def _highlights(result: Result, tables: Tables) -> list[Table]:
    found = []
    if "Classes" in tables:
        classes = tables["Classes"]
        found += [classes.only("scenario", *_VERDICTS).at_most(30), _deciders(classes)]
    if "Substances" in tables:
        found.append(_above_the_best(tables["Substances"]))
    return found


SUMMARY = Summary(
    question="classify.question",
    tables=_tables,
    conclusion=_conclusion,
    highlights=_highlights,
    inputs=lambda result: ("samples", "mapping", "classify.", "norms.salt_tolerance.", "norms.exceedance_"),
    by_sample=True,
    norm_keys=(),
)
