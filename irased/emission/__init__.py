"""Metal leaching from soil profiles to surface water (Alterra 1695)."""
