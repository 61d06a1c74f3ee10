# A standard profile of the BRO Bodemkaart, which `irased list soils` searches. What is null here comes from it.
from_map: true
organic_matter: null
clay: null
ph: null
accretion_cm: null
thick_layer_cm: null
# The map has no contents. Without your own, each is half its achtergrondwaarde, converted to the profile.
content: {}
