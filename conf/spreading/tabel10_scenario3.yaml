# @package _global_
# RIVM 711701045 Tabel 10: the land is raised once, without mixing.
frequency: 0
layer_cm: 50
model:
  mixing: cover
