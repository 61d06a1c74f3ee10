# What is uncertain about a person's exposure. Bijlage C of Deltares 1202337 prints three ranges; the others are assumed.
# The shape of each distribution is assumed too.
model: exposure
vary:
  sediment:
    content_factor: {factor: {lognormal: [1, 1.5]}, source: assumed}
  exposure:
    events_per_year: {factor: {uniform: [0.5, 1.5]}, source: assumed}
    carbon_fraction: {factor: {uniform: [0.5, 1.5]}, source: assumed}
    suspended_mg_l: {loguniform: [30, 300], source: Deltares 1202337 bijlage C}
    child:
      sediment_mg: {uniform: [200, 1000], source: Deltares 1202337 bijlage C}
      water_ml: {uniform: [50, 100], source: Deltares 1202337 bijlage C}
    adult:
      water_ml: {uniform: [50, 100], source: Deltares 1202337 bijlage C}
      fish_g_day: {factor: {lognormal: [1, 2]}, source: assumed}
