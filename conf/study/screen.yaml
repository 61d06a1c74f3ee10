# What is uncertain about a lab sample: how well it stands for the ditch. The ranges are assumed.
model: screen
vary:
  sediment:
    content_factor: {factor: {lognormal: [1, 1.3]}, source: assumed}
    organic_matter: {factor: {uniform: [0.85, 1.15]}, source: assumed}
    clay: {factor: {uniform: [0.85, 1.15]}, source: assumed}
