# The rules up to 2023. The Regeling bodemkwaliteit 2022 has replaced them since 2024.
# In the table, Rbk is the Regeling bodemkwaliteit (BWBR0023085, text of 2015-01-30);
# the Circulaire bodemsanering 2013 is BWBR0033592.
name: Regeling bodemkwaliteit 2015 (rules up to 2023)
table: rbk2015.csv
soil_class: wonen  # our choice
mspaf_metals: 0.5  # Deltares 1203510, section 1.2
mspaf_organics: 0.2
# With this many other substances measured, 1, 2, 3, 4 or 5 may exceed the achtergrondwaarde by the factor.
exceedance_counts: [2, 7, 16, 27, 37]
exceedance_factor: 2
pfas_ug_kg: {pfoa: 7, pfos: 3, other: 3}  # Tijdelijk handelingskader PFAS
