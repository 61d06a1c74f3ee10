"""task=emission: metals that leach from soil profiles to surface water."""
