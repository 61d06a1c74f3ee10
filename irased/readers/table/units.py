"""Units as labs write them."""

import functools
import re
from dataclasses import dataclass

_MASS = {"g": 1e3, "mg": 1.0, "ug": 1e-3, "ng": 1e-6, "pg": 1e-9}  # in mg
_PER = {"kg": ("mg/kg", 1.0), "g": ("mg/kg", 1e3), "l": ("mg/L", 1.0), "dm3": ("mg/L", 1.0)}
_DRY = (
    r"(?:d\.?[sgwm]\.?|t[smr]|ms|(?:vd|van|vande)(?:ds|drogestof)|drogestof|drooggewicht|soil|sediment"
    r"|dry(?:matter|mass|weight|wt\.?)?)"
)
_FRESH = r"(?:ng|[fw]\.?w\.?|prod\.?|product|(?:vers|nat)(?:gewicht)?|(?:wet|fresh)(?:weight|wt\.?)?)"
_YEAR = ("year", "yr", "y", "a", "jaar", "jr", "j")
_OTHER = {
    "cm": ("cm", 1.0),
    "cm-mv": ("cm", 1.0),
    "m": ("cm", 100.0),
    "m-mv": ("cm", 100.0),
    "ha": ("ha", 1.0),
    "km2": ("ha", 100.0),
    "m2": ("ha", 1e-4),
    "mmol/kg": ("mmol/kg", 1.0),
    "mgc/l": ("mg/L", 1.0),
    "kg/m3": ("kg/m3", 1.0),
    "g/cm3": ("kg/m3", 1e3),
    "ppm": ("mg/kg", 1.0),
    "ppb": ("mg/kg", 1e-3),
    "partspermillion": ("mg/kg", 1.0),
    "partsperbillion": ("mg/kg", 1e-3),
    **{f"{length}/{year}": ("mm/year", mm) for length, mm in (("mm", 1.0), ("m", 1e3)) for year in _YEAR},
}

_PREFIXES = {"kilo": "k", None: "", "milli": "m", "micro": "u", "nano": "n"}
_UNIT_ENDING = re.compile(r"[-−–⁻][1¹]$|m[23²³]$", re.IGNORECASE)
_PLAIN_SIGNS = str.maketrans("µμ²³⁻¹−–", "uu23-1--")
_MENTION = re.compile(
    r"(?<![a-z])(?:(?:[mµμunp]?g|(?:milli|micro|nano)gram)\s?(?:/\s?|per )(?:kilo(?:gram)?|kg|g|l)"  # µg/kg
    r"|[mµμunp]?g[ .·]?(?:kg|g|l)\^?[-−–⁻][1¹]"  # µg kg-1
    r"|pp[mb]|parts per [mb]illion)(?![a-z]{3})"
)


@dataclass(frozen=True)
class Unit:
    base: str
    factor: float


@functools.lru_cache(4096)
def parse_unit(text: str) -> Unit | None:
    if len(text) > 100 or (text[-1:].isdigit() and not _UNIT_ENDING.search(text)):  # most cells and names
        return None
    word = re.sub(r"[\s()\[\]]", "", text.lower().replace("â", "")).translate(_PLAIN_SIGNS)
    word = re.sub(r"(?<=[gnq])[.·*]?(kg|g|l)\^?-1", r"/\1", word)
    word = re.sub(r"(milli|micro|nano|kilo)?gram", lambda match: _PREFIXES[match[1]] + "g", word).replace("gper", "g/")
    word = re.sub(r"^([mun]g)(/kg(?:ds)?)(?:als|as)?sn$", r"\1sn\2", re.sub("/kilo$", "/kg", word))
    word = re.sub(r"^([mun]g)[._]?kg(?![-^1])", r"\1/kg", word)
    if re.fullmatch(rf"(?:gew\.?|massa|mass|wt)?-?%(?:m/m|w/w)?{_DRY}?|percent|procent", word):
        return Unit("mg/kg", 1e4)
    if match := re.fullmatch(rf"(g|mg|ug|ng|pg)(sn|teq)?/(kg|g|l|dm3)[.,_-]?(?:{_DRY}|({_FRESH}))?", word):
        base, per = _PER[match[3]]
        return Unit(f"as {match[2]}" if match[2] else "fresh" if match[4] else base, _MASS[match[1]] * per)
    known = _OTHER.get(re.sub(rf"{_DRY}$", "", word))
    return Unit(*known) if known else None


def is_per_kg(text: str) -> bool:
    return getattr(parse_unit(text), "base", "") == "mg/kg"


def is_per_litre(text: str) -> bool:
    return getattr(parse_unit(text), "base", "") == "mg/L"


def conversion(unit: str, target: str) -> float | None:
    """The factor from one unit to another; None if there is none."""
    plain = re.sub(rf"/(?:{'|'.join(_YEAR)})$", "/year", unit.strip().lower())
    if plain in ("", "-", "1", "dimsls", target.lower()):
        return 1.0
    source, goal = parse_unit(unit), parse_unit(target)
    return source.factor / goal.factor if source and goal and source.base == goal.base else None


def mentioned(text: str) -> list[str]:
    """The units of content or concentration that a sentence speaks of."""
    return _MENTION.findall(text.lower())


def split_header(header: str) -> tuple[str, str]:
    """`Cd (mg/kg ds)`, `Cd [mg/kg]`, `Cd, mg/kg` and `Cd_mg_kg` as a name and a unit."""
    for gap in list(re.finditer(r"[\s,;_(\[]+|(?=%)|\.(?=[mun]g)", header))[:12]:
        name, rest = header[: gap.start()], header[gap.end() :]
        unit = re.sub(r"^in\s+", "", rest).replace("_", "/", 1).replace("_", " ")
        if name and (parse_unit(unit) or (re.fullmatch(r"-[)\]]", unit) and (unit := "-"))):
            return name.strip(), unit.strip()
    return header, ""
