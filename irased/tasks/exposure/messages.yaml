question:
  en: Human exposure to contaminated sediment
  nl: Blootstelling van mensen aan verontreinigde waterbodem
method:
  en: The model is SediSoil (Deltares 1202337).
  nl: Het model is SediSoil (Deltares 1202337).
equilibrium:
  en: >-
    Where water and fish were not measured, they are taken to be in equilibrium with the sediment, without dilution.
    For flowing water the report advises measuring water and suspended matter too.
  nl: >-
    Waar water en vis niet zijn gemeten, is evenwicht met de waterbodem aangenomen, zonder verdunning. Voor stromend
    water raadt het rapport aan ook het water en het zwevend stof te meten.

# conclusions
all_default:
  en: You gave no contents, so this is the default sediment, with national medians and assumed values.
  nl: U gaf geen gehalten op. Dit gaat dus over de standaardbagger, met landelijke medianen en aangenomen waarden.
partly_default:
  en:
    one: "This is about the contents that you gave: {names}. One other substance comes from the default sediment, and does not count here."
    other: "This is about the contents that you gave: {names}. The other {n} substances come from the default sediment, and do not count here."
  nl:
    one: "Dit gaat over de gehalten die u opgaf: {names}. Eén andere stof komt uit de standaardbagger, en telt hier niet mee."
    other: "Dit gaat over de gehalten die u opgaf: {names}. De andere {n} stoffen komen uit de standaardbagger, en tellen hier niet mee."
substance.above:
  en: "The risk index is above 1 for {names}."
  nl: "De risico-index is hoger dan 1 voor {names}."
substance.above_by_limit:
  en: 'For {names} an index above 1 rests on a "<" value. A lower reporting limit would settle it.'
  nl: 'Voor {names} berust een index boven 1 op een "<"-waarde. Een lagere rapportagegrens geeft uitsluitsel.'
substance.above_by_dissociation:
  en: "For {names} an index above 1 is an artefact of eq. 6. With exposure.neutral_bcf=true it is below 1."
  nl: "Voor {names} is een index boven 1 een artefact van vgl. 6. Met exposure.neutral_bcf=true blijft hij onder 1."
none_above:
  en: "No single substance has a risk index above 1. The highest is {index}, for {name}."
  nl: "Geen enkele stof heeft een risico-index boven 1. De hoogste is {index}, voor {name}."
none_of_those:
  en: "None of yours has a risk index above 1. The highest is {index}, for {name}."
  nl: "Geen van uw stoffen heeft een risico-index boven 1. De hoogste is {index}, voor {name}."
none_but:
  en: "Leaving {names} aside, no single substance is above 1. The highest is {index}, for {name}."
  nl: "Afgezien van {names} komt geen enkele stof boven 1. De hoogste is {index}, voor {name}."
none_but_below:
  en: "No single substance is plainly above 1: for {names}, see below. The highest index under 1 is {index}, for {name}."
  nl: "Geen enkele stof komt zonder meer boven 1: zie hieronder voor {names}. De hoogste index onder 1 is {index}, voor {name}."
group.above:
  en: "Taken together, these groups are above 1: {names:;8}."
  nl: "Opgeteld komen deze groepen boven 1: {names:;8}."
group.above_by_limit:
  en: 'For these groups a sum above 1 rests on "<" values: {names:;8}.'
  nl: 'Voor deze groepen berust een som boven 1 op "<"-waarden: {names:;8}.'
group.above_by_dissociation:
  en: "For these groups a sum above 1 is an artefact of eq. 6: {names:;8}."
  nl: "Voor deze groepen is een som boven 1 een artefact van vgl. 6: {names:;8}."
that_is_so:
  en: "That is so in {names:;6}."
  nl: "Dat is zo bij {names:;6}."
dioxins.above:
  en: The dioxin-likes together are above 1.
  nl: De dioxineachtigen komen samen boven 1.
dioxins.probably_above:
  en: The dioxin-likes together are probably above 1. Measure dioxins in fish to be sure.
  nl: De dioxineachtigen komen samen waarschijnlijk boven 1. Meet dioxinen in vis voor zekerheid.
dioxins.not_excluded:
  en: For the dioxin-likes an index above 1 cannot be excluded; measure dioxins.
  nl: Voor de dioxineachtigen is een index boven 1 niet uit te sluiten; meet dioxinen.
dioxins.below:
  en: The dioxin-likes together are not above 1.
  nl: De dioxineachtigen komen samen niet boven 1.
dioxins.below_in_fish:
  en: By eating fish, their main route, the dioxin-likes are not above 1. The other routes are not fully known.
  nl: Via vis, hun hoofdroute, komen de dioxineachtigen niet boven 1. De andere routes zijn niet volledig bekend.
dioxins.lower_bound:
  en: The index of the dioxin-likes is a lower bound, as congeners or media are missing.
  nl: De index van de dioxineachtigen is een ondergrens, omdat congeneren of media ontbreken.
dioxins.upper_only:
  en: For the dioxin-likes the upper estimate from PCB 153 is above 1; measure dioxins.
  nl: Voor de dioxineachtigen ligt de bovenschatting uit PCB 153 boven 1; meet dioxinen.
dioxins.estimates:
  en: "From PCB 153, the central estimate is {central} and the upper one {upper}."
  nl: "Uit PCB 153 is de centrale schatting {central} en de bovenschatting {upper}."
dioxins.known:
  en: "Their index is {index}."
  nl: "Hun index is {index}."
dioxins.at_most:
  en: "With the upper estimate from PCB 153, their index is at most {index}."
  nl: "Met de bovenschatting uit PCB 153 is hun index hoogstens {index}."
dioxins.at_least:
  en: "What has a content gives a lower bound of {index}."
  nl: "Wat een gehalte heeft, geeft een ondergrens van {index}."
dioxins.by_limit:
  en: This rests on a "<" value.
  nl: Dit berust op een "<"-waarde.
unknown_or_short:
  en: "The index is unknown or a lower bound for {names}."
  nl: "De index is onbekend of een ondergrens voor {names}."

# warnings
not_covered:
  en: "Measured, but not covered by SediSoil: {names:12}."
  nl: "Gemeten, maar niet opgenomen in SediSoil: {names:12}."
teq_estimated:
  en: >-
    Where no dioxin has a content in fish, the TEQ is estimated from PCB 153 by an upper 95 % line (eq. 26 or 27). For
    fatty fish that is at least 20 ng/kg, which at the standard diet is an index of 1.5 in any sediment.
  nl: >-
    Waar geen dioxine een gehalte in vis heeft, is de TEQ geschat uit PCB 153, met een 95 %-bovengrens (vgl. 26 of 27).
    Voor vette vis is dat minstens 20 ng/kg, wat bij het standaarddieet in elke waterbodem een index van 1,5 geeft.
teq_as_tcdd:
  en: >-
    A TEQ in the sediment goes to water and fish as if it were all 2,3,7,8-TCDD, which accumulates more than most
    congeners. Give the congeners in its place, or the TEQ in fish, for a closer figure.
  nl: >-
    Een TEQ in de waterbodem gaat naar water en vis alsof alles 2,3,7,8-TCDD is, dat meer ophoopt dan de meeste
    congeneren. Geef in plaats daarvan de congeneren, of de TEQ in vis, voor een nauwkeuriger getal.
rests_on_below_limit:
  en: 'An index above 1 rests on a "<" value, taken at 0.7 x its limit, for {names}.'
  nl: 'Een index boven 1 berust op een "<"-waarde, geteld als 0,7 x de grens, voor {names}.'
dissociation:
  en: >-
    The index of {names} is raised by an artefact of eq. 6: it moves the dissociated part into the water, while the BCF
    is that of the neutral molecule. exposure.neutral_bcf=true applies the neutral fraction to the BCF. Give the
    measured pH, or a content in fish.
  nl: >-
    De index van {names} is verhoogd door een artefact van vgl. 6: die legt het gedissocieerde deel in het water, terwijl
    de BCF voor het neutrale molecuul geldt. exposure.neutral_bcf=true past de neutrale fractie op de BCF toe. Geef de
    gemeten pH op, of een gehalte in vis.
dose_is_lower_bound:
  en: "The dose is a lower bound for {names}."
  nl: "De dosis is een ondergrens voor {names}."
default_contents:
  en: "These contents are the default sediment's, and not yours: {names}."
  nl: "Deze gehalten komen uit de standaardbagger, en niet van u: {names}."

# tables
title.indices: {en: Risk indices, nl: Risico-indices}
title.constants: {en: Constants, nl: Constanten}
title.groups: {en: Groups, nl: Groepen}
title.dioxins: {en: Dioxin-likes, nl: Dioxineachtigen}
heading.risk_index: {en: Risk index, nl: Risico-index}
heading.neutral_risk_index: {en: Index with a neutral BCF, nl: Index met neutrale BCF}
heading.lifetime_dose: {en: Lifetime dose, nl: Levenslange dosis}
heading.dose: {en: Dose, nl: Dosis}
heading.route_index: {en: Index by route, nl: Index per route}
heading.water_concentration: {en: Concentration in water, nl: Concentratie in water}
heading.suspended_content: {en: Content of suspended matter, nl: Gehalte in zwevend stof}
heading.fish_content: {en: Content of fish, nl: Gehalte in vis}
heading.critical_content: {en: Content at index 1, nl: Gehalte bij index 1}
heading.lower_bound: {en: Lower bound, nl: Ondergrens}
heading.gap: {en: What is unknown, nl: Wat onbekend is}
heading.main_route: {en: Main route, nl: Hoofdroute}
heading.rests_on: {en: Rests on, nl: Berust op}
heading.mtr: {en: MTR, nl: MTR}
heading.mtr_fish: {en: MTR for fish, nl: MTR voor vis}
heading.tef: {en: TEF, nl: TEF}
heading.bcf: {en: BCF in fresh fish, nl: BCF in verse vis}
heading.group: {en: Group, nl: Groep}
heading.group_risk_index: {en: Risk index, nl: Risico-index}
heading.group_neutral_risk_index: {en: Index with a neutral BCF, nl: Index met neutrale BCF}
heading.group_lower_bound: {en: Lower bound, nl: Ondergrens}
heading.group_critical_factor: {en: Factor to reach 1, nl: Factor tot index 1}
heading.dioxin_finding: {en: Finding, nl: Bevinding}
heading.dioxin_index_known: {en: Index from contents, nl: Index uit gehalten}
heading.dioxin_index_central: {en: Central estimate, nl: Centrale schatting}
heading.dioxin_index_upper: {en: Upper estimate, nl: Bovenschatting}
heading.teq_fish: {en: TEQ in fish, nl: TEQ in vis}
heading.teq_fish_central: {en: Central estimate of the TEQ, nl: Centrale schatting van de TEQ}
heading.teq_fish_upper: {en: Upper estimate of the TEQ, nl: Bovenschatting van de TEQ}
caveats: {en: "{all}", nl: "{all}"}
caveat.default_sediment: {en: default sediment, nl: standaardbagger}
caveat.below_limit: {en: a "<" value, nl: een "<"-waarde}
caveat.dissociation: {en: artefact of eq. 6, nl: artefact van vgl. 6}
caveat.estimate: {en: upper estimate from PCB 153, nl: bovenschatting uit PCB 153}
finding.not_assessed: {en: not assessed, nl: niet beoordeeld}
finding.below: {en: not above 1, nl: niet boven 1}
finding.below_in_fish: {en: not above 1 by fish, nl: via vis niet boven 1}
finding.lower_bound: {en: lower bound, nl: ondergrens}
finding.not_excluded: {en: above 1 not excluded, nl: boven 1 niet uitgesloten}
finding.probably_above: {en: probably above 1, nl: waarschijnlijk boven 1}
finding.above: {en: above 1, nl: boven 1}
gap.not_measured: {en: not measured, nl: niet gemeten}
gap.no_MTR: {en: no MTR, nl: geen MTR}
gap.no_BCF: {en: no BCF, nl: geen BCF}
gap.no_Kow: {en: no Kow, nl: geen Kow}
gap.only_some_media_measured: {en: only some media measured, nl: niet alle media gemeten}
gap.sum_lacks_members: {en: sum lacks members, nl: som is onvolledig}
route.sediment_ingestion: {en: swallowing sediment, nl: inslikken sediment}
route.water_ingestion: {en: swallowing water, nl: inslikken water}
route.suspended_ingestion: {en: swallowing suspended matter, nl: inslikken zwevend stof}
route.sediment_dermal: {en: sediment on the skin, nl: huidcontact sediment}
route.water_dermal: {en: water on the skin, nl: huidcontact water}
route.fish: {en: fish, nl: vis}
label.cadmium_mercury_lead: {en: "cadmium, mercury and lead", nl: "cadmium, kwik en lood"}
label.pah: {en: PAH, nl: PAK}
label.chlorophenols: {en: chlorophenols, nl: chloorfenolen}
label.drins: {en: drins, nl: drins}
label.phthalates: {en: phthalates, nl: ftalaten}
label.dioxin_likes: {en: dioxin-likes, nl: dioxineachtigen}

# the figure
plot.title: {en: Risk index and routes of exposure, nl: Risico-index en blootstellingsroutes}
plot.caption:
  en: Above 1, the lifetime dose exceeds the maximum permissible risk (MTR). Groups are in the tables.
  nl: Boven 1 overschrijdt de levenslange dosis het maximaal toelaatbaar risico (MTR). De groepen staan in de tabellen.
plot.others: {en: other scenarios, nl: andere scenario's}
plot.index: {en: index, nl: index}
plot.highest: {en: highest index, nl: hoogste index}
plot.default: {en: default sediment, nl: standaardbagger}
plot.doubtful: {en: '"<" value or artefact', nl: '"<"-waarde of artefact'}
plot.mtr: {en: dose equals the MTR, nl: dosis gelijk aan het MTR}
plot.share: {en: Share of the index (%), nl: Aandeel in de index (%)}
plot.share_of_highest: {en: Share of the highest index (%), nl: Aandeel in de hoogste index (%)}
plot.nothing: {en: No index is known and above 0., nl: Geen index is bekend en groter dan 0.}
