# Organochlorine pesticides.
set: ocp
