"""task=calibrate: fit keys to observations, and forecast with what is left of their uncertainty."""
