"""The keys that the studies share."""

from irased.config.key import Key, choice, number

KEYS = {
    "study.model": choice(
        "Null takes the model that has the outputs", ("simulate", "exposure", "emission"), optional=True
    ),
    "study.n": Key("integer", "Base samples; null is 1024, or 32 for Morris", "", 2, 2**20, optional=True),
    "study.seed": Key("integer", "The same seed gives the same file", "", 0, 2**31),
    "study.outputs": Key("text", "Null is `final_mean`, `risk_index` or `total_emission`", optional=True, many=True),
    "study.second_order": Key("flag", "Also compute S2, at nearly twice the cost"),
    "study.resamples": Key("integer", "Bootstrap resamples for the intervals", "", 2, 10_000),
    "study.confidence": number("Level of the intervals", "1", 0.5, 0.999),
    "study.percentiles": number("Percentiles of a Monte Carlo study", "%", 0, 100, many=True),
    "study.bands": Key("text", "Time variables that get percentile bands", many=True),
}
