# What is uncertain about a person's exposure. The ranges are assumed, but for the one with a source.
model: exposure
vary:
  sediment:
    content_factor: {factor: {lognormal: [1, 1.5]}, source: assumed}
  exposure:
    events_per_year: {factor: {uniform: [0.5, 1.5]}, source: assumed}
    carbon_fraction: {factor: {uniform: [0.5, 1.5]}, source: assumed}
    suspended_mg_l: {loguniform: [30, 300], source: Deltares 1202337 bijlage C}
    child:
      sediment_mg: {factor: {uniform: [0.5, 1.5]}, source: assumed}
    adult:
      fish_g_day: {factor: {lognormal: [1, 2]}, source: assumed}
