# Other land.
mixing_depth_cm: 10  # RIVM 711701045 Tabel 11
manure: none
crop: none
