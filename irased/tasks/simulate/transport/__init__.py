"""model.transport=true: what reaches the groundwater and the ditch. PFAS, which get there first, are here too."""
