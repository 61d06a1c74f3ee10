method:
  en: "The soil is a standard profile of the BRO Bodemkaart, derived by experts and not measured at a site: {names:;3}.
    The map has no contents."
  nl: "De bodem is een standaardprofiel van de BRO Bodemkaart, door deskundigen afgeleid en niet ter plaatse gemeten:
    {names:;3}. De kaart geeft geen gehalten."
size:
  en: "{n} map profiles, {area} ha"
  nl: "{n} profielen van de bodemkaart, {area} ha"
builds_up:
  en: "Spreading makes one or more substances build up on {share} of the area ({size}): {groups}."
  nl: "Door verspreiden hoopt minstens één stof zich op in {share} van de oppervlakte ({size}): {groups}."
above:
  en: "A substance ends above the soil never spread, though it need not rise, on {share} of the area ({size}): {groups}."
  nl: "Een stof eindigt boven de bodem zonder bagger, ook als die niet stijgt, in {share} van de oppervlakte ({size}):
    {groups}."
rises:
  en: "A substance rises, by sediment, manure or deposition, on {share} of the area ({size}): {groups}."
  nl: "Een stof stijgt, door bagger, mest of depositie, in {share} van de oppervlakte ({size}): {groups}."
only_area:
  en: "The area ({size}) is {groups}. Add builds_up to output.variables for the share of it where a substance builds up."
  nl: "De oppervlakte ({size}) is {groups}. Voeg builds_up toe aan output.variables voor het deel waar een stof zich
    ophoopt."
substances:
  en: "By substance, that is {each:5}."
  nl: "Per stof is dat {each:5}."
norm:
  en: "The norm '{norm}' is passed on {spread} of the area, and without any sediment on {never}."
  nl: "De norm '{norm}' wordt overschreden in {spread} van de oppervlakte, en zonder bagger in {never}."
caveat:
  en: The map has no contents, and every profile gets the same sediment here. So these shares show which soils are
    vulnerable, not how much land is at risk.
  nl: De kaart geeft geen gehalten, en elk profiel krijgt hier dezelfde bagger. Deze aandelen tonen dus welke bodems
    kwetsbaar zijn, niet hoeveel land gevaar loopt.
variant: {en: "{variant}: {line}", nl: "{variant}: {line}"}
more_variants:
  en: The table by soil group has {n} more.
  nl: De tabel per grondsoort geeft er nog {n}.
percent: {en: "{share} %", nl: "{share} %"}
under_one: {en: under 1 %, nl: minder dan 1 %}
nearly_all: {en: over 99 %, nl: meer dan 99 %}
of_group: {en: "{share} of {group}", nl: "{share} van {group}"}
is_group: {en: "{share} {group}", nl: "{share} {group}"}
of_substance: {en: "{id:name} on {share}", nl: "{id:name} in {share}"}
group.all: {en: all, nl: alle}
group.peat: {en: peat, nl: veen}
group.peaty: {en: peaty soil, nl: moerige grond}
group.sand: {en: sand, nl: zand}
group.clay: {en: clay, nl: klei}
group.loess: {en: loess, nl: löss}
by_group: {en: Area by soil group, nl: Oppervlakte per grondsoort}
by_substance.builds_up: {en: Area where each builds up, nl: Oppervlakte met ophoping}
by_substance.above: {en: Area above the reference, nl: Oppervlakte boven de referentie}
by_substance.rises: {en: Area where each rises, nl: Oppervlakte met stijging}
by_substance.final_mean: {en: Final mean over the area, nl: Eindgemiddelde per grondsoort}
heading.variant: {en: With, nl: Bij}
heading.map_group: {en: Soil group, nl: Grondsoort}
heading.map_area_ha: {en: Area, nl: Oppervlakte}
heading.area_share: {en: Share, nl: Aandeel}
heading.area_builds_up: {en: With build-up, nl: Met ophoping}
heading.area_above: {en: Above the soil never spread, nl: Boven de bodem zonder bagger}
heading.area_rises: {en: With a rise, nl: Met stijging}
heading.over_norm: {en: Over the norm, nl: Boven de norm}
heading.over_norm_reference: {en: "Over the norm, never spread", nl: "Boven de norm, zonder bagger"}
heading.on_all: {en: All, nl: Alle}
heading.on_peat: {en: Peat, nl: Veen}
heading.on_peaty: {en: Peaty soil, nl: Moerige grond}
heading.on_sand: {en: Sand, nl: Zand}
heading.on_clay: {en: Clay, nl: Klei}
heading.on_loess: {en: Loess, nl: Löss}
