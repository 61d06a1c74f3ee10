# @package _global_
# RIVM 711701045 Tabel 10, for peat.
frequency: 1
layer_cm: 0.3
