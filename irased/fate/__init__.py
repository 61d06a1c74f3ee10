"""IRA-sed (RIVM 711701045): contaminants in the mixing layer under repeated spreading."""
