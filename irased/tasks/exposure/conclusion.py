"""What the indices of task=exposure say, and what qualifies each."""

from collections.abc import Callable

import numpy as np

from irased import messages
from irased.arrays import Array
from irased.messages import Message
from irased.presentation.language import Translate
from irased.results.result import Result
from irased.risk.dioxins import FINDINGS, TEQS
from irased.risk.exposure import DIOXIN_LIKES, GAPS

DIOXIN_INDICES = ["dioxin_index_known", "dioxin_index_central", "dioxin_index_upper"]
_CAVEATS = ("default_sediment", "below_limit", "dissociation", "estimate")


def substance_words(id_: str) -> str:
    return f"TEQ ({id_})" if id_ in TEQS else str(id_)


def group_words(name: str) -> str:
    """The user's own groups keep their names."""
    return Message(f"exposure.label.{name}") if messages.exists(f"exposure.label.{name}") else str(name)


class Indices:
    """The indices of the substances, or of the groups, as (label, scenario), with what qualifies each."""

    def __init__(self, result: Result, prefix: str = "") -> None:
        self.values = result[f"{prefix}risk_index"]
        self.labels = result["group" if prefix else "substance"]

        def stored(name: str, otherwise: float) -> Array:
            return result[prefix + name] if prefix + name in result else np.full(self.values.shape, otherwise)

        self.over = self.values > 1
        self.default_sediment = stored("own_content", 1) == 0
        self.below_limit = stored("rests_on_below_limit", 0) == 1
        self.dissociation = self.over & (stored("neutral_risk_index", np.nan) <= 1)
        self.estimate = np.zeros(self.values.shape, bool)
        if prefix and "teq_estimated" in result:
            self.estimate[self.labels == DIOXIN_LIKES] = result["teq_estimated"] == 1
            if "group_lower_bound" in result and "dioxin_finding" in result:
                self.estimate &= result["group_lower_bound"] != 1

    def rests_on(self) -> Array:
        """The caveats in words, in the order of a table's rows."""
        codes = sum(getattr(self, name).astype(int) << bit for bit, name in enumerate(_CAVEATS))
        words = np.full(1 << len(_CAVEATS), "", object)
        for code in range(1, len(words)):
            own = [Message(f"exposure.caveat.{name}") for bit, name in enumerate(_CAVEATS) if code >> bit & 1]
            words[code] = Message("exposure.caveats", all=own)
        return words[np.transpose(codes).ravel()]

    def names(self, mask: Array) -> list[str]:
        """The labels that have it in any scenario, the highest first."""
        highest = np.where(mask, np.nan_to_num(self.values), -1).max(axis=1)
        return [self.labels[row] for row in np.argsort(-highest, kind="stable") if mask[row].any()]


def findings(result: Result) -> Array:
    return np.array(FINDINGS, object)[np.nan_to_num(result["dioxin_finding"]).astype(int)]


class Conclusion:
    """It is about what the user gave. The default sediment speaks only where it is all there is."""

    def __init__(self, result: Result, t: Translate) -> None:
        self.result, self.t = result, t
        self.each = Indices(result) if "risk_index" in result else None
        self.groups = Indices(result, "group_") if "group_risk_index" in result else None
        self.has_own = "own_content" in result and bool((result["own_content"] == 1).any())

    def lines(self) -> list[str]:
        """What is above 1 comes first, and what only seems to be comes last."""
        lines = [
            *self._above("above"),
            *self._dioxins("above"),
            *self._dioxins("probably_above"),
            *self._highest(),
            *self._dioxins("not_excluded"),
            *self._dioxins("below"),
            *self._dioxins("below_in_fish"),
            *self._upper_estimate_alone(),
            *self._above("above_by_limit"),
            *self._above("above_by_dissociation"),
            *self._dioxins("lower_bound"),
            *self._gaps(),
        ]
        return [*self._origin(), *lines] if lines else []

    def _counted(self, indices: Indices) -> Array:
        return ~indices.default_sediment if self.has_own else np.ones(indices.values.shape, bool)

    def _said(self, sentences: list[str], scenarios: Array | np.bool_) -> str:
        if self.result.sizes["scenario"] > 1:
            sentences = [*sentences, self.t("exposure.that_is_so", names=self.result["scenario"][scenarios])]
        return " ".join(sentences)

    def _origin(self) -> list[str]:
        if "own_content" not in self.result or not (default := (self.result["own_content"] == 0).any(axis=1)).any():
            return []
        if not self.has_own:
            return [self.t("exposure.all_default")]
        own = self.result["substance"][(self.result["own_content"] == 1).any(axis=1)]
        return [self.t("exposure.partly_default", names=[*map(substance_words, own)], n=default.sum())]

    def _over(self, indices: Indices, case: str) -> Array:
        cases = {
            "above": ~indices.dissociation & ~indices.below_limit,
            "above_by_limit": ~indices.dissociation & indices.below_limit,
            "above_by_dissociation": indices.dissociation,
        }
        return indices.over & self._counted(indices) & cases[case] & ~indices.estimate

    def _above(self, case: str) -> list[str]:
        kinds: list[tuple[str, Indices | None, Callable[[str], str]]] = [
            ("substance", self.each, substance_words),
            ("group", self.groups, group_words),
        ]
        lines = []
        for kind, indices, words in kinds:
            if indices is None:
                continue
            over = self._over(indices, case)
            if "dioxin_finding" in self.result:  # they have sentences of their own
                over[indices.labels == DIOXIN_LIKES] = False
            if over.any():
                sentence = self.t(f"exposure.{kind}.{case}", names=[*map(words, indices.names(over))])
                lines.append(self._said([sentence], over.any(axis=0)))
        return lines

    def _highest(self) -> list[str]:
        """Where no substance is plainly above 1."""
        if (each := self.each) is None or self._over(each, "above").any():
            return []
        counted = self._counted(each)
        if not (below := counted & (each.values <= 1)).any():
            return []
        highest, name = each.values[below].max(), substance_words(each.names(below)[0])
        if (doubtful := each.over & counted).any():
            names = [*map(substance_words, each.names(doubtful))]
            message = "exposure.none_but_below" if name in names else "exposure.none_but"
            return [self.t(message, names=names, index=highest, name=name)]
        if not counted.all() and self.has_own:
            return [self.t("exposure.none_of_those", index=highest, name=name)]
        return [self.t("exposure.none_above", index=highest, name=name)]

    def _upper_estimate_alone(self) -> list[str]:
        """For a result that holds no central estimate."""
        if self.groups is None or "dioxin_finding" in self.result:
            return []
        over = (self.groups.over & self.groups.estimate).any(axis=0)
        return [self._said([self.t("exposure.dioxins.upper_only")], over)] if over.any() else []

    def _dioxins(self, finding: str) -> list[str]:
        if "dioxin_finding" not in self.result:
            return []
        found = findings(self.result) == finding
        below_limit, lines = np.zeros(len(found), bool), []
        if self.groups is not None:
            row = list(self.groups.labels).index(DIOXIN_LIKES)
            found, below_limit = found & self._counted(self.groups)[row], self.groups.below_limit[row]
        for here, caveat in ((found & ~below_limit, []), (found & below_limit, [self.t("exposure.dioxins.by_limit")])):
            if here.any():
                # Nothing is probable that follows from what the lab did not find.
                said = "not_excluded" if caveat and finding in ("above", "probably_above") else finding
                sentences = [self.t(f"exposure.dioxins.{said}"), *self._dioxin_figures(finding, here), *caveat]
                lines.append(self._said(sentences, here))
        return lines

    def _dioxin_figures(self, finding: str, here: Array) -> list[str]:
        if not all(name in self.result for name in DIOXIN_INDICES):
            return []
        known, central, upper = (self.result[name][here] for name in DIOXIN_INDICES)

        def span(values: Array) -> str:
            return self.t.span(np.nanmin(values), np.nanmax(values))

        sentences = []
        is_partial = self._is_partial(here)
        if finding in ("probably_above", "not_excluded") or (finding == "above" and is_partial and (upper > 0).any()):
            sentences.append(self.t("exposure.dioxins.estimates", central=span(central), upper=span(upper)))
        if finding == "below" and "teq_estimated" in self.result and self.result["teq_estimated"][here].any():
            highest = np.where(self.result["teq_estimated"][here] == 1, upper, known).max()
            return [self.t("exposure.dioxins.at_most", index=highest)]
        if (known > 0).any():
            message = (
                "exposure.dioxins.at_least"
                if sentences or (finding == "above" and is_partial)
                else "exposure.dioxins.known"
            )
            sentences.append(self.t(message, index=span(known)))
        return sentences

    def _is_partial(self, here: Array) -> bool:
        """Whether what is known of the TEQ is a lower bound in any of these scenarios."""
        if self.groups is None or "group_lower_bound" not in self.result:
            return False
        row = list(self.groups.labels).index(DIOXIN_LIKES)
        return bool(((self.result["group_lower_bound"][row] == 1) | self.groups.estimate[row])[here].any())

    def _gaps(self) -> list[str]:
        if self.each is None or "gap" not in self.result:
            return []
        gap = self.result["gap"]
        short = (gap > 0) & self._counted(self.each)
        if self.result.sizes["scenario"] > 1:
            short &= gap != GAPS.index("not_measured")
        names = [*map(substance_words, self.each.names(short))]
        return [self.t("exposure.unknown_or_short", names=names)] if names else []
