# Tabel 1 of RIVM 711701045 in the soil model, and all that they know in the other tasks.
set: all
