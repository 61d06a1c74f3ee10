# Grassland.
mixing_depth_cm: 10  # RIVM 711701045 Tabel 11
manure: p50
crop: grass
