# @package _global_
# RIVM 711701045 Tabel 10, whose layers may be those of fresh sediment.
frequency: 0.1
layer_cm: 2
