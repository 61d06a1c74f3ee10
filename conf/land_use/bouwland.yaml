# Arable land.
mixing_depth_cm: 30  # RIVM 711701045 Tabel 11
manure: p50
crop: silage_maize
