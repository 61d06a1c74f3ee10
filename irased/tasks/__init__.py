"""A folder for each task. `irased.plugins` lists them, and says what a folder holds."""
