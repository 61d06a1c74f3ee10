# @package _global_
# RIVM 711701045 Tabel 6: every ten years, 1.5 cm on peat and 1 cm elsewhere.
frequency: 0.1
layer_cm: null
