# Metals.
set: metals
