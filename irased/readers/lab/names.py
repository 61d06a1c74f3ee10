"""What a header means. Spelling is evened out by fixed rules; nothing is matched by likeness."""

import functools
import re
import unicodedata
from collections.abc import Iterable

from irased.config import schema
from irased.config.scenarios import CONTENT
from irased.readers.table.numbers import is_number
from irased.readers.table.units import split_header
from irased.substances import registry

ORGANIC_MATTER, CLAY = "sediment.organic_matter", "sediment.clay"
_ORGANIC_MATTER_WORDS = (
    "organic_matter;organische stof;organisch stof;org. stof;organischestofgehalte;OS;OM;OSTOF;humus"
)
_CLAY_WORDS = (
    "clay;clay content;lutum;lutumgehalte;lutumfractie;klei;kleigehalte;fractie < 2 um;korrelgrootte < 2 um;"
    "min. delen < 2 um;minerale delen < 2 um;korrelgroottefractie < 2 um;fraction < 2 um;< 2 um;lutum < 2 um;"
    "clay < 2 um;korrelgrootte < 2 um (lutum);korrelgrootte < 2 um, gravimetrisch"
)
_SOIL = {ORGANIC_MATTER: _ORGANIC_MATTER_WORDS, CLAY: _CLAY_WORDS}
_MEDIA = {"water": "water", "suspended": "suspended", "zwevend": "suspended", "fish": "fish", "vis": "fish"}
_GREEK = {"α": "alfa", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "η": "eta", "μ": "u"}
# Dutch and English spellings of the same thing.
_EVEN = [
    ("ph", "f"), ("th", "t"), ("chloor", "chlor"), ("chloro", "chlor"), ("benzo", "benz"), ("sum", "som"),
    (r"een|ene", "en"), (r"aan|ane", "an"), (r"aat|ate", "at"), ("ine", "in"), ("fluoro", "fluor"),
]  # fmt: skip
# Remarks that do not change what was measured.
_REMARKS = (
    "niet vluchtig;non-volatile;florisil clean-up;clean-up;GC;GC-FID;ICP;ICP-MS;ICP-AES;S;Q;A;AS3000;AS 3200;"
    "0.7 factor;factor 0.7;VROM;totaal;total;gehalte;content;pipetmethode;pipet;gec. voor lutum;"
    "gecorrigeerd voor lutum;lutum gecorrigeerd;gloeiverlies;bodem;na ontsluiting;koningswater;aqua regia;kation"
)
_SAMPLE_WORDS = (
    "sample;sample name;monster;monsternaam;monsteromschrijving;uw monsteromschrijving;uw referentie;"
    "monsterreferentie;sample description;monstercode;sample code;sample id;monster id;monster.lokaalID;"
    "monster.identificatie;mengmonster;meetobject.lokaalID;meetpunt;meetpunt.identificatie;name;naam;scenario;site;"
    "locatie;location;label;monsternummer;monsternr;sample number;sample no;analysemonster;id"
)
_MATRIX_WORDS = (
    "matrix;compartiment;compartment;compartiment.code;monstercompartiment.code;analysecompartiment.code;monstersoort;"
    "monstertype;monstermatrix;sample type;type;materiaal"
)
_WATERS = (
    "grondwater;groundwater;GW;oppervlaktewater;surface water;OW;afvalwater;water;eluaat;drinkwater;"
    "grondwater (AS3000);water (AS3000)"
)


def fold(text: str) -> str:
    """Only the letters and digits, in lower case and without accents."""
    if re.search("bi(f|ph)enyl", text[:300], re.IGNORECASE):  # PCB 114, 118 and 123 differ by their primes alone
        text = re.sub("['’′`´]", "q", text[:300])
    text = unicodedata.normalize("NFKD", text[:300].replace("Âµ", "µ")).lower()
    return re.sub(r"[^a-z0-9]", "", "".join(_GREEK.get(letter, letter) for letter in text))


def words(listed: str) -> list[str]:
    return [fold(word) for word in listed.split(";")]


SAMPLE_WORDS, MATRIX_WORDS, WATERS = words(_SAMPLE_WORDS), words(_MATRIX_WORDS), words(_WATERS)
_REMARK_WORDS = set(words(_REMARKS))


def _even(folded: str) -> str:
    for pattern, replacement in _EVEN:
        folded = re.sub(pattern, replacement, folded)
    return folded


def spellings() -> list[tuple[str, str]]:
    found = [(word, key) for key, listed in _SOIL.items() for word in listed.split(";")]
    for s in registry.substances().values():
        found += [(word, f"{CONTENT}.{s.id}") for word in (s.id, s.name, s.name_nl, *s.aliases)]
    return found


@functools.cache
def _index() -> tuple[dict[str, str], dict[str, str], dict[str, str]]:
    exact = {fold(word): key for word, key in spellings()}
    by_cas = {s.cas.replace("-", ""): f"{CONTENT}.{s.id}" for s in registry.substances().values() if s.cas}
    return exact, {_even(word): key for word, key in exact.items() if len(word) > 5}, by_cas


def by_cas(text: str) -> str | None:
    match = re.fullmatch(r"(?:cas\D{0,8})?0*(\d{2,7}-?\d\d-?\d)", text.strip().lower())
    return _index()[2].get(match[1].replace("-", "")) if match else None


def _whole(text: str) -> str | None:
    exact, evened, _ = _index()
    word = fold(text)
    if ">" in text or not word:
        return None
    # A bare number is a CAS number only with its dashes: 50328 could as well be a measurement.
    return exact.get(word) or evened.get(_even(word)) or (by_cas(text) if "-" in text or "cas" in word else None)


@functools.lru_cache(100_000)
def quantity(text: str) -> str | None:
    """The config key that a name without a unit stands for."""
    text = text.strip()
    if not text or len(text) > 200:
        return None
    if found := _config_key(text) or _whole(text):
        return found
    if re.match(r"[SQ]\s", text):  # a lab's mark of accreditation
        return quantity(text[2:])
    name, _, last = text.replace("_", " ").rpartition(" ")
    if last.lower() in _MEDIA and (found := _whole(name.removesuffix(" in"))) and found.startswith(CONTENT):
        return f"exposure.measured_{_MEDIA[last.lower()]}{found.removeprefix(CONTENT)}"
    if fold(last) in ("totaal", "total") and (found := quantity(name)):
        return found

    # A part in brackets may be dropped if it is a remark, or another name for the same thing.
    for part in reversed(list(re.finditer(r"[(\[]([^()\[\]]*)(?:[)\]]|$)", text))[-4:]):
        before, after = text[: part.start()], text[part.end() :]
        inside, outside = _whole(part[1]), quantity(f"{before} {after}")
        if outside and (fold(part[1]) in _REMARK_WORDS or outside in (inside, _whole(f"{part[1]} {after}"))):
            return outside
        # The long names of PFAS vary without end, but their abbreviations do not.
        coded = _whole(f"{part[1]} {after}")
        is_pfas = coded and coded.startswith(CONTENT) and registry.is_in([coded.rpartition(".")[2]], "pfas")[0]
        if (
            is_pfas
            and not outside
            and "fluor" in before.lower()
            and not re.search("som|sum|tota|vertakt|branch", before.lower())
        ):
            return coded
    return None


def _config_key(text: str) -> str | None:
    name, keys = text.lower(), schema.keys()
    prefix, _, last = name.rpartition(".")
    if f"{prefix}.*" in keys and keys[f"{prefix}.*"].tasks and (found := _whole(last)) and found.startswith(CONTENT):
        return schema.find(prefix + found.removeprefix(CONTENT))[0]
    is_group = name in schema.VARYING_GROUPS and name != "scenario"
    return name if is_group or (name in keys and keys[name].tasks and last != "*") else None


def header(text: str) -> tuple[str | None, str]:
    """The key and the unit in a header."""
    name, unit = split_header(text)
    if unit and (key := quantity(name)):
        return key, unit
    return quantity(text), ""


def count_known(cells: Iterable[str]) -> int:
    """How many different quantities these cells name."""
    return len({header(cell)[0] for cell in cells if cell and not is_number(cell)} - {None})


def refuse_misspelt_key(text: str, where: str) -> None:
    """A header like soil.phh is meant as a config key, and leaving it out would change the result."""
    name = split_header(text)[0].lower()
    section = name.partition(".")[0]
    if name == "time_step" or ("." in name and any(key.startswith(f"{section}.") for key in schema.keys())):  # noqa: SIM118
        schema.find_varying(name, where)
