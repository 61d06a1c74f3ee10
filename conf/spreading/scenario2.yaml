# @package _global_
# RIVM 711701045 Tabel 6: every ten years, 15 cm on peat and 10 cm elsewhere.
frequency: 0.1
layer_cm: ${soil.thick_layer_cm}
