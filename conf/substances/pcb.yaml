# Polychlorinated biphenyls.
set: pcb
