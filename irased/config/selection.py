"""Which substances a run is about."""

from collections.abc import Sequence

from irased.config.settings import Settings
from irased.errors import InputError, listing
from irased.substances import registry, sets


def chosen(settings: Settings, covered: Sequence[str], model: str, usual: Sequence[str] | None = None) -> list[str]:
    """`substances.only` picks from all that the model covers; a named selection picks from the `usual` ones."""
    only = settings["substances.only"]
    if only is None:
        ids = sets.select(list(covered if usual is None else usual), settings["substances.set"])
        if not ids:
            raise InputError(f"substances={settings['substances.set']} leaves nothing for {model}.")
        return ids
    ids = registry.in_order({registry.identify(word, "substances.only") for word in only})
    if not ids:
        raise InputError("substances.only is empty. Name at least one substance, or set it to null.")
    if "minrlole" in ids and "minrlole" not in covered:
        raise InputError(
            f"substances.only: mineral oil is not simulated in {model} (RIVM 711701045, §5.2). "
            "task=screen tests it against its own limit."
        )
    outside = [i for i in ids if i not in covered]
    if any(registry.is_in(covered, "pfas")) and (pfas := [i for i in outside if i in registry.in_group("pfas")]):
        raise InputError(
            f"substances.only: {model} has no Koc for {listing(pfas)}, and does not guess one. "
            f"It has one for {listing(sets.simulated('pfas'), 30)}."
        )
    if outside:
        raise InputError(
            f"substances.only: {model} does not cover {listing(outside)}. It covers {listing(covered, 12)}."
        )
    return ids
