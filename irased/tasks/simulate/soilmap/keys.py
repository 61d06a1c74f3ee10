"""The keys of the soil map, and the keys that a profile gives a value."""

from irased.config.key import SOIL, Key

KEYS = {
    "soil.from_map": Key(
        "flag", "Null `soil` keys come from the map; `soil=bodemkaart` sets it", tasks=SOIL, default=False
    ),
    "soil.profile": Key("text", "With `soil=bodemkaart`: a profile's number, or a map code", optional=True, tasks=SOIL),
}
