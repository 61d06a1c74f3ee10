# Scenario 6 of SediSoil, and the base of the other five. All values are from Deltares 1202337, chapter 2.
events_per_year: 30
fish: fatty
fat_fraction: null  # 0.15 for fatty fish, 0.05 for other fish
polluted_fish_fraction: 1
absorption: 1
contact_hours: 8
matrix_factor: 0.15
ph: 8  # bijlage B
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
  skin_load_mg_cm2: 0.51  # the unit of bijlage A.6 and D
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
