"""Applications in any year, and keys that change over time."""
