# @package _global_
# RIVM 711701045 Tabel 6: 0.15 cm a year on peat. The report has no such scenario for other soils,
# which get their own accretion.
frequency: 1
layer_cm: null
