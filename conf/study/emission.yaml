# What is uncertain about soil profiles. Alterra 1695 names DOC first, but gives no ranges: these are assumed.
model: emission
vary:
  emission:
    doc_factor: {factor: {lognormal: [1, 2]}, source: assumed}
    content_factor: {factor: {lognormal: [1, 1.3]}, source: assumed}
    groundwater_factor: {factor: {lognormal: [1, 2]}, source: assumed}
    drainage_factor: {factor: {uniform: [0.75, 1.25]}, source: assumed}
    ph_shift: {shift: {uniform: [-0.5, 0.5]}, source: assumed}
