# As all, and the soil model adds Ba, Co, Mo, Sb, Sn, V, beta-HCH and endosulfan sulfate.
set: extended
