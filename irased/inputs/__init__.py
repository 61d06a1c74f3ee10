"""From configs and lab files to validated arrays."""
