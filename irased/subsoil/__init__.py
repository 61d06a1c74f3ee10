"""Transport from the mixing layer down to the groundwater. This is irased's own extension of IRA-sed."""
