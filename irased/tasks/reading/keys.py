"""The key that says how to read the samples."""

from irased.config.key import Key

KEYS = {
    "mapping": Key("text", "A YAML file that names the samples' columns, units and constants", optional=True, path=True)
}
