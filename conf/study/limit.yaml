# How certain the layer limit is. These are the ranges of the default study, without the layer itself.
outputs: [no_harm_layer_cm]
vary:
  soil:
    ph: {shift: {uniform: [-0.5, 0.5]}, source: assumed}
    organic_matter: {factor: {uniform: [0.75, 1.25]}, source: assumed}
    clay: {factor: {uniform: [0.75, 1.25]}, source: assumed}
  sediment:
    content_factor: {factor: {lognormal: [1, 1.5]}, source: assumed}
  land_use:
    mixing_depth_cm: {factor: {uniform: [0.75, 1.25]}, source: assumed}
  precipitation_surplus: {factor: {uniform: [0.6, 1.4]}, source: assumed}
