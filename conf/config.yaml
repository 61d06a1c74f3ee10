# Every key is described in docs/keys.md. The groups below override the values in this file.
defaults:
  - _self_
  - soil: veen
  - land_use: grasland
  - sediment/median
  - optional sediment: ${soil}
  - spreading: scenario1
  - substances: all
  - norms: rbk2015
  - exposure: recreation_fatty_fish
  - study: default

task: simulate
samples: null
profiles: null
decimal: null
grid: {}

frequency: 0.1
layer_cm: null
years: 100
time_step: 0.25
precipitation_surplus: 0.25  # implied by RIVM 711701045 Bijlage 4 and 5
fractions: aged
stand_still_tolerance: 0.05  # our choice: the report leaves stand still undefined

soil:
  bulk_density: null
  alfe_ox: null
  doc: null

sediment:
  bulk_density: null
  content_factor: 1

land_use:
  crop: none
  crop_yield_t_ha: null

model:
  mixing: layers
  organic_matter: one_year
  partition: null  # romkens; additive in task=emission
  crop_removal: false
  deposition_depth_cm: 30  # RIVM 711701045, text under eq. 10

constants:  # rates a year, from RIVM 711701045
  degradation: {fast: 9.2, slow: 0.33, very_slow: 0.04}  # eq. 15, PAH only
  availability: {fast: 9.2, slow: 0.33, very_slow: 0.04}  # eq. 17
  organic_matter_decay: {fast: 9.2, slow: 0.33, very_slow: 0.04}  # Bijlage 7

substances:
  set: all
  only: null

screen:
  unmeasured: limit

limit:
  criteria: [norm, mspaf]

emission:
  unit: null
  doc_factor: 1
  content_factor: 1
  groundwater_factor: 1
  drainage_factor: 1
  ph_shift: 0

study:
  model: null
  n: null
  seed: 0
  outputs: null
  second_order: false
  resamples: 200
  confidence: 0.95
  percentiles: [5, 25, 50, 75, 95]
  bands: [content, pore_water, mspaf_metals, mspaf_organics]
  vary: {}

output:
  variables: null
  tables: [csv, xlsx]
  overwrite: false

compute:
  scheduler: auto
  workers: null

hydra:
  # A new folder under runs/, named after the time and the task.
  run:
    dir: runs/<new>
  sweep:
    dir: runs/<new>
