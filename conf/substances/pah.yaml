# Polycyclic aromatic hydrocarbons.
set: pah
