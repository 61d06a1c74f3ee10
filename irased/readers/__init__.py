"""Users' files: tables, lab files, soil profiles and norms."""
