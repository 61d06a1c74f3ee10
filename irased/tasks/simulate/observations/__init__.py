"""`observations=`: a simulation against measurements."""
