# @package _global_
# RIVM 711701045 Tabel 6: the land is raised once, without mixing.
frequency: 0
layer_cm: 25
model:
  mixing: cover
