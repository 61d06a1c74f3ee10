task: simulate
samples: null
profiles: null
decimal: null
grid: {}
frequency: 1
layer_cm: null
years: 20
time_step: 10
precipitation_surplus: 0.25
fractions: aged
stand_still_tolerance: 0.05
soil:
  bulk_density: null
  alfe_ox: null
  doc: null
  organic_matter: 30
  clay: 20
  ph: 5.2
  accretion_cm: 0.15
  thick_layer_cm: 15
  content:
    Cd: 0.447134
    Cu: 25
    Ni: 15
    Pb: 29.4118
    Zn: 77.5
    As: 12.069
    Cr: 24.75
    Hg: 0.0792219
    Ba: 79.6774
    Co: 6.33333
    Mo: 0.75
    Sb: 2
    Sn: 2.73684
    V: 34.2857
    Naf: 0.225
    Fen: 0.225
    Ant: 0.225
    Flu: 0.225
    BaA: 0.225
    Chr: 0.225
    BkF: 0.225
    BaP: 0.225
    BghiPe: 0.225
    InP: 0.225
    PCB28: 0.00428571
    PCB52: 0.00428571
    PCB101: 0.00428571
    PCB118: 0.00428571
    PCB138: 0.00428571
    PCB153: 0.00428571
    PCB180: 0.00428571
    HCB: 0.01275
    PeClFol: 0.0045
    aldn: 0.0075
    dieldn: 0.0075
    endn: 0.0075
    op_DDT: 0.15
    pp_DDT: 0.15
    op_DDE: 0.075
    pp_DDE: 0.075
    op_DDD: 0.015
    pp_DDD: 0.015
    aedsfn: 0.00135
    Cldn: 0.003
    aHCH: 0.0015
    bHCH: 0.003
    cHCH: 0.0045
    HxClbtDen: 0.0045
    HpCl: 0.00105
    sHpClepO: 0.003
    idn: 0.0007
    teldn: 0.0007
    endsfSO4: 0.0007
    sendsfn2: 0.0007
    dHCH: 0.0007
    hHCH: 0.0007
sediment:
  bulk_density: null
  content_factor: 1
  organic_matter: 40
  clay: ${soil.clay}
  content:
    Cd: 0.52
    Cu: 18.6
    Ni: 13.5
    Pb: 32.32
    Zn: 108.96
    As: 8.58
    Cr: 21.5
    Hg: 0.17
    Ba: 75.59
    Co: 7.93
    Mo: 1.7
    Sb: 4.68
    Sn: 5.93
    Naf: 0.06
    Fen: 0.21
    Ant: 0.06
    Flu: 0.52
    BaA: 0.19
    Chr: 0.23
    BkF: 0.12
    BaP: 0.19
    BghiPe: 0.17
    InP: 0.17
    HxClbtDen: 0.00104
    minrlole: 104.71
    PCB28: 0.0007
    PCB52: 0.0007
    PCB101: 0.0007
    PCB118: 0.0007
    PCB138: 0.0007
    PCB153: 0.0007
    PCB180: 0.0007
    HCB: 0.0007
    PeClFol: 0.0007
    aldn: 0.0007
    dieldn: 0.0007
    endn: 0.0007
    idn: 0.0007
    teldn: 0.0007
    op_DDT: 0.0007
    pp_DDT: 0.0007
    op_DDE: 0.0007
    pp_DDE: 0.0007
    op_DDD: 0.0007
    pp_DDD: 0.0007
    aedsfn: 0.0007
    sendsfn2: 0.0007
    Cldn: 0.0007
    aHCH: 0.0007
    bHCH: 0.0007
    cHCH: 0.0007
    dHCH: 0.0007
    hHCH: 0.0007
    HpCl: 0.0007
    sHpClepO: 0.0007
    PeClBen: 0.0007
land_use:
  crop: grass
  crop_yield_t_ha: null
  mixing_depth_cm: 10
  manure: p50
model:
  mixing: layers
  organic_matter: one_year
  partition: null
  crop_removal: false
  deposition_depth_cm: 30
constants:
  degradation:
    fast: 9.2
    slow: 0.33
    very_slow: 0.04
  availability:
    fast: 9.2
    slow: 0.33
    very_slow: 0.04
  organic_matter_decay:
    fast: 9.2
    slow: 0.33
    very_slow: 0.04
substances:
  set: all
  only:
  - Cd
  - BaP
screen:
  unmeasured: limit
limit:
  criteria:
  - norm
  - mspaf
emission:
  unit: null
  doc_factor: 1
  content_factor: 1
  groundwater_factor: 1
  drainage_factor: 1
  ph_shift: 0
study:
  model: null
  'n': null
  seed: 0
  outputs: null
  second_order: false
  resamples: 200
  confidence: 0.95
  percentiles:
  - 5
  - 25
  - 50
  - 75
  - 95
  bands:
  - content
  - pore_water
  - mspaf_metals
  - mspaf_organics
  vary:
    soil:
      ph:
        shift:
          uniform:
          - -0.5
          - 0.5
        source: assumed
      organic_matter:
        factor:
          uniform:
          - 0.75
          - 1.25
        source: assumed
      clay:
        factor:
          uniform:
          - 0.75
          - 1.25
        source: assumed
    sediment:
      content_factor:
        factor:
          lognormal:
          - 1
          - 1.5
        source: assumed
    layer_cm:
      factor:
        uniform:
        - 0.5
        - 1.5
      source: assumed
    land_use:
      mixing_depth_cm:
        factor:
          uniform:
          - 0.75
          - 1.25
        source: assumed
    precipitation_surplus:
      factor:
        uniform:
        - 0.6
        - 1.4
      source: assumed
output:
  variables: null
  tables:
  - csv
  - xlsx
  overwrite: false
compute:
  scheduler: auto
  workers: null
norms:
  name: Regeling bodemkwaliteit 2015 (rules up to 2023)
  table: rbk2015.csv
  soil_class: wonen
  mspaf_metals: 0.5
  mspaf_organics: 0.2
  exceedance_counts:
  - 2
  - 7
  - 16
  - 27
  - 37
  exceedance_factor: 2
  pfas_ug_kg:
    pfoa: 7
    pfos: 3
    other: 3
exposure:
  events_per_year: 30
  fish: fatty
  fat_fraction: null
  polluted_fish_fraction: 1
  absorption: 1
  contact_hours: 8
  matrix_factor: 0.15
  ph: 8
  density_kg_l: 1.3
  water_fraction: 0.4
  carbon_fraction: 0.058
  suspended_mg_l: 30
  suspended_density_kg_l: 1.3
  suspended_water_fraction: 0.4
  suspended_carbon_fraction: 0.116
  suspended_metal_factor: 1.5
  child:
    years: 6
    weight_kg: 15
    sediment_mg: 1000
    water_ml: 50
    exposed_skin_m2: 0.28
    skin_m2: 0.456
    skin_load_mg_cm2: 0.51
    skin_uptake_per_hour: 0.01
    swimming_hours: 2
    fish_g_day: 1.5
  adult:
    years: 64
    weight_kg: 70
    sediment_mg: 350
    water_ml: 50
    exposed_skin_m2: 0.95
    skin_m2: 1.448
    skin_load_mg_cm2: 3.75
    skin_uptake_per_hour: 0.005
    swimming_hours: 1
    fish_g_day: 5
