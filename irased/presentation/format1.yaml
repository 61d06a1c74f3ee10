# English text and its Dutch. `words` are looked up whole, with the same {placeholders} on both sides.
words:
  # titles and sections
  What spreading sediment does to the soil: Wat het verspreiden van baggerspecie met de bodem doet
  May this sediment be spread?: Mag deze baggerspecie worden verspreid?
  How much sediment may be spread?: Hoeveel baggerspecie mag worden verspreid?
  Human exposure to contaminated sediment: Blootstelling van mensen aan verontreinigde waterbodem
  Metal leaching to surface water: Uitspoeling van metalen naar het oppervlaktewater
  What the outcome depends on (Sobol study): Waar de uitkomst van afhangt (Sobol-analyse)
  What the outcome depends on (Morris screening): Waar de uitkomst van afhangt (Morris-verkenning)
  How certain is the outcome? (Monte Carlo study): Hoe zeker is de uitkomst? (Monte Carlo-analyse)
  Conclusion: Conclusie
  Figures: Figuren
  Figure: Figuur
  Tables: Tabellen
  Warnings and limits: Waarschuwingen en beperkingen
  Norm set: Normenset
  Inputs: Invoer
  The whole config: De volledige configuratie
  To reproduce this result: Dit resultaat opnieuw berekenen
  Read this together with the warnings below.: Lees dit samen met de waarschuwingen hieronder.
  This result uses no norm set.: Dit resultaat gebruikt geen normenset.
  "{n} more rows are in result.nc.": Nog {n} rijen staan in result.nc.
  ? The soil model is IRA-sed (RIVM 711701045). It has not been compared with field measurements. The shipped soils are
    illustrative, the density of peat is a reconstruction, and stand still is irased's own definition.
  : Het bodemmodel is IRA-sed (RIVM 711701045). Het is niet met veldmetingen vergeleken. De meegeleverde bodems zijn
    illustratief, de dichtheid van veen is een reconstructie, en stand-still is een eigen definitie van irased.
  The model is SediSoil (Deltares 1202337).: Het model is SediSoil (Deltares 1202337).

  # conclusions
  " and {n} more": " en nog {n}"
  " to ": " tot "
  "Stand still holds for all {all} substances: none builds up.": "Stand-still geldt voor alle {all} stoffen: geen enkele hoopt zich op."
  "{n} of {all} substances build up against the soil never spread.": "{n} van de {all} stoffen hopen zich op, vergeleken met de bodem zonder bagger."
  Stand still fails in {k} of {m} scenarios.: In {k} van de {m} scenario's wordt stand-still niet gehaald.
  In one or more, {n} of {all} substances build up against the soil never spread.: In een of meer daarvan hopen {n} van de {all} stoffen zich op, vergeleken met de bodem zonder bagger.
  The difference is largest for {name}, which ends {percent} % above that soil.: Het verschil is het grootst voor {name}, dat {percent} % boven die bodem eindigt.
  The norm '{norm}' is exceeded by {names}, first after {year} years.: De norm '{norm}' wordt overschreden door {names}, voor het eerst na {year} jaar.
  The norm '{norm}' is never exceeded.: De norm '{norm}' wordt nooit overschreden.
  The soil never spread also exceeds it for {names}.: Ook de bodem zonder bagger overschrijdt die norm voor {names}.
  The extra emission to the ditch counts the top horizon only; deeper ones stay constant.: De extra emissie naar de sloot telt alleen de bovenste horizont; diepere blijven gelijk.
  "Scenarios simulated: {m}. Substances: {n}.": "Doorgerekende scenario's: {m}. Stoffen: {n}."
  "{n} of {all} samples may be spread.": "{n} van de {all} monsters zijn verspreidbaar."
  "Not spreadable: {names}.": "Niet verspreidbaar: {names}."
  "No verdict, for lack of data: {names}.": "Geen oordeel, omdat gegevens ontbreken: {names}."
  Apart from the verdict, PFAS exceed their limit in {names}.: Los van het oordeel overschrijden PFAS hun grenswaarde in {names}.
  This is the test under '{norms}', and not a legal verdict for today.: Dit is de toets volgens '{norms}', en geen wettelijk oordeel voor vandaag.
  For {name}, at most {layer} cm may be spread per application.: Voor {name} mag per keer ten hoogste {layer} cm worden verspreid.
  In {n} of {all} scenarios the layer is limited, to between {low} and {high} cm per application.: In {n} van de {all} scenario's is de laagdikte begrensd, op {low} tot {high} cm per keer.
  No limit applies to {names}.: Er geldt geen grens voor {names}.
  The soil fails even without sediment in {names}.: De bodem voldoet ook zonder bagger niet bij {names}.
  Whether the sediment may be spread at all is for the spreading test (task=screen) to say.: Of de specie verspreid mag worden, bepaalt de verspreidingstoets (task=screen).
  The risk index is above 1 for {names}.: De risico-index is hoger dan 1 voor {names}.
  No single substance has a risk index above 1. The highest is {index}, for {name}.: Geen enkele stof heeft een risico-index boven 1. De hoogste is {index}, voor {name}.
  "Taken together, these groups are above 1: {names}.": "Opgeteld komen deze groepen boven 1: {names}."
  The index is unknown or a lower bound for {names}.: De index is onbekend of een ondergrens voor {names}.
  "The {n} units together emit, in tonnes a year: {amounts}.": "De {n} eenheden emitteren samen, in ton per jaar: {amounts}."
  "{output} depends most on {key} for {names}.": "{output} hangt het meest af van {key} voor {names}."
  "There are no indices: no output varies, or they were not stored.": "Er zijn geen indices: geen uitkomst varieert, of ze zijn niet opgeslagen."
  Stand still is nearly certain (95 % or more) for {names}.: Stand-still is vrijwel zeker (95 % of meer) voor {names}.
  It is uncertain whether stand still holds for {names}.: Het is onzeker of stand-still wordt gehaald voor {names}.
  Stand still is nearly ruled out (5 % or less) for {names}.: Stand-still is vrijwel uitgesloten (5 % of minder) voor {names}.
  "{output} is highest for {name}: from {low} to {high} (percentiles {p} to {q}).": "{output} is het hoogst voor {name}: van {low} tot {high} (percentielen {p} tot {q})."
  This rests on {n} random draws.: Dit berust op {n} willekeurige trekkingen.
  The stored variables give no conclusion.: De opgeslagen variabelen geven geen conclusie.
  That is so in {names}.: Dat geldt voor {names}.

  # captions
  Stand still holds to the left of the tolerance.: Links van de tolerantie wordt stand-still gehaald.
  Each jump is an application. The norms are converted to the soil before spreading.: Elke sprong is een keer verspreiden. De normen zijn omgerekend naar de bodem van vóór het verspreiden.
  What each process adds to the soil, or takes from it.: Wat elk proces aan de bodem toevoegt of onttrekt.
  The toxic pressure of the simulated pore water, from 0 to 1.: De toxische druk van het berekende poriewater, van 0 tot 1.
  What spreading sends back to the ditch.: Wat door het verspreiden terugkomt in de sloot.
  The colour is the verdict, which also rests on limits other than the msPAF.: De kleur is het oordeel, dat ook op andere grenzen dan de msPAF berust.
  The layer that keeps the criteria over the whole horizon.: De laagdikte waarbij de hele periode aan de criteria wordt voldaan.
  Above 1, the lifetime dose exceeds the maximum permissible risk (MTR).: Boven 1 overschrijdt de levenslange dosis het maximaal toelaatbaar risico (MTR).
  Below the GLG, the concentration is the measured one.: Onder de GLG geldt de gemeten concentratie.
  The darker a cell, the more that parameter matters.: Hoe donkerder een vak, hoe belangrijker die parameter.
  The longer a bar, the more that parameter matters.: Hoe langer een balk, hoe belangrijker die parameter.
  The spread over the random draws.: De spreiding over de trekkingen.

  # in figures
  "Build-up: the highest {n} of {all} substances": "Ophoping: de hoogste {n} van {all} stoffen"
  "Main driver of an msPAF\n(number of samples)": "Grootste bijdrage aan een msPAF\n(aantal monsters)"
  "No indices: the output is constant or unknown.": "Geen indices: de uitkomst is constant of onbekend."
  "The output step is too long to show every jump: lower time_step.": "De uitvoerstap is te lang om elke sprong te tonen: verlaag time_step."
  "{level} % interval": "{level} %-interval"
  "{low} to {high} %": "{low} tot {high} %"
  "{n} of {all} {things}, from lowest to highest": "{n} van {all} {things}, van laagste tot hoogste"
  Cumulative change: Cumulatieve verandering
  Cumulative change at the horizon: Cumulatieve verandering aan het eind
  Depth: Diepte
  Final mean content above that of the never-spread soil: Eindgemiddelde boven dat van de bodem zonder bagger
  Fraction of species affected by the mixture: Fractie van de soorten die het mengsel aantast
  Mean absolute effect (standard deviations of the output): Gemiddeld absoluut effect (standaardafwijkingen van de uitkomst)
  Net change: Netto verandering
  No index is known and above 0.: Geen index is bekend en groter dan 0.
  Ripened layer: Gerijpte laag
  Risk index and routes of exposure: Risico-index en blootstellingsroutes
  Scenarios that allow this layer: Scenario's die deze laag toelaten
  Share of the highest index: Aandeel in de hoogste index
  Share of the index: Aandeel in de index
  Share of the variance: Aandeel in de variantie
  The spreading test: De verspreidingstoets
  Thickest layer per application: Grootste laagdikte per keer
  Uncertainty: Onzekerheid
  What {output} depends on: Waar {output} van afhangt
  Years since the first application: Jaren sinds de eerste keer verspreiden
  alone (S1): afzonderlijk (S1)
  budget: balans
  ceiling: grenswaarde
  ceiling for metals: grenswaarde metalen
  ceiling for organics: grenswaarde organisch
  dose equals the MTR: dosis gelijk aan het MTR
  highest index: hoogste index
  index: index
  lower bound: ondergrens
  mean lowest water table (GLG): gemiddeld laagste grondwaterstand (GLG)
  median: mediaan
  middle half: middelste helft
  never spread: zonder bagger
  never spread, lowest and highest: zonder bagger, laagste en hoogste
  no verdict: geen oordeel
  norm: norm
  off the scale: buiten de schaal
  other scenarios: andere scenario's
  range over the scenarios: bereik over de scenario's
  scenarios: scenario's
  the one with the highest peak: die met de hoogste piek
  tolerance of stand still: tolerantie van stand-still
  total, with interactions (ST): totaal, met interacties (ST)
  units: eenheden

  # headings
  Applications: Frequentie
  Area: Oppervlakte
  Available: Beschikbaar
  Background norm content: Achtergrondwaarde
  Build-up: Ophoping
  Bulk density: Dichtheid
  Chance of stand still: Kans op stand-still
  Clay: Lutum
  Content: Gehalte
  Content at index 1: Gehalte bij index 1
  Content reference: Gehalte zonder bagger
  Contents: Gehalten
  Crop content: Gehalte in het gewas
  Degradation: Afbraak
  Deposition: Depositie
  Distribution: Verdeling
  Emission: Emissie
  Emission of the known units: Emissie van de bekende eenheden
  Extra emission: Extra emissie
  Factor to reach 1: Factor tot index 1
  Final mean: Eindgemiddelde
  Final mean reference: Eindgemiddelde zonder bagger
  Group: Groep
  Groups: Groepen
  Harvest: Oogst
  Indices: Indices
  Initial content: Begingehalte
  Layer: Laagdikte
  Layers: Laagdikten
  Leaching: Uitspoeling
  Leaching flux: Uitspoeling
  Lower bound: Ondergrens
  Main route: Hoofdroute
  Manure: Mest
  Name: Naam
  Norm alone: Alleen de norm
  Norm content: Norm
  Norm exceeded after: Norm overschreden na
  Norm ratio: Verhouding tot de norm
  Organic matter: Organische stof
  Output: Uitkomst
  Outside validity: Buiten het geldigheidsbereik
  Parameter: Parameter
  Parameters: Parameters
  Peak content: Hoogste gehalte
  Peak msPAF metals: Hoogste msPAF metalen
  Peak msPAF organics: Hoogste msPAF organisch
  Percentile: Percentiel
  Percentiles: Percentielen
  Pore water: Poriewater
  Pore water reference: Poriewater zonder bagger
  Reason: Reden
  Region: Gebied
  Regions: Gebieden
  Risk index: Risico-index
  Risk indices: Risico-indices
  Sample: Monster
  Samples: Monsters
  Scenario: Scenario
  Scenarios: Scenario's
  Sediment: Bagger
  Sediment content: Gehalte in de bagger
  Set by: Bepaald door
  Share: Aandeel
  Soil class: Bodemklasse
  Source: Bron
  Stand still: Stand-still
  Stand still alone: Alleen stand-still
  Step: Stap
  Steps: Stappen
  Substance: Stof
  Thickest layer: Grootste laagdikte
  Total emission: Totale emissie
  Totals: Totalen
  Unit of the output: Eenheid
  Value: Waarde
  Verdict: Oordeel
  Verdicts: Oordelen
  What is unknown: Wat onbekend is
  each in the scenario where it builds up most: elke stof in het scenario met de meeste ophoping
  msPAF alone: Alleen msPAF
  msPAF metals: msPAF metalen
  msPAF organics: msPAF organisch

  # in cells
  "no": nee
  "yes": ja
  all: alle
  all criteria: alle criteria
  cadmium mercury lead: cadmium, kwik en lood
  chlorophenols: chloorfenolen
  complies: voldoet
  day: dag
  dioxin likes: dioxineachtigen
  drins: drins
  exceeds: overschrijdt
  fish: vis
  incomplete: onvolledig
  infinite: oneindig
  msPAF with 8 metals, oil, Cd: msPAF met 8 metalen, olie, Cd
  never: nooit
  no BCF: geen BCF
  no Kow: geen Kow
  no limit: geen grens
  no MTR: geen MTR
  not measured: niet gemeten
  not spreadable: niet verspreidbaar
  only some media measured: niet alle media gemeten
  pah: PAK
  phthalates: ftalaten
  sediment dermal: huidcontact sediment
  sediment ingestion: inslikken sediment
  spreadable: verspreidbaar
  sum lacks members: som is onvolledig
  suspended ingestion: inslikken zwevend stof
  unknown: onbekend
  usable: bruikbaar
  water dermal: huidcontact water
  water ingestion: inslikken water
  with Ba, Co, Mo: met Ba, Co, Mo
  with Ba, Co, Mo, Sb, Sn, V: met Ba, Co, Mo, Sb, Sn, V
  within interventiewaarde: binnen de interventiewaarde
  year: jaar

# Warnings and comments that a result holds. Each {} matches any text, which is carried over.
messages:
  assumed: aangenomen
  given by the user: opgegeven door de gebruiker
  Regeling bodemkwaliteit 2015 (rules up to 2023): Regeling bodemkwaliteit 2015 (regels tot en met 2023)
  Regeling bodemkwaliteit 2015 (rules up to 2023), modified: Regeling bodemkwaliteit 2015 (regels tot en met 2023), gewijzigd
  "{}, modified": "{}, gewijzigd"
  Only some substances are simulated, so an msPAF or a sum may be too low.: Niet alle stoffen zijn doorgerekend, dus een msPAF of som kan te laag zijn.
  The dose is a lower bound for {}.: De dosis is een ondergrens voor {}.
  An index above 1 rests on a "<" value, taken at 0.7 x its limit, for {}.: Een index boven 1 berust op een "<"-waarde, geteld als 0,7 x de grens, voor {}.
  Eq. 6 puts most of {} in the water at this pH, which drives its index above 1. A measured content in water or fish would settle it.: Vgl. 6 legt bij deze pH het grootste deel van {} in het water, waardoor de index boven 1 komt. Een meting in water of vis geeft uitsluitsel.
  The example samples are made up.: De voorbeeldmonsters zijn verzonnen.
  The example profiles are illustrative.: De voorbeeldprofielen zijn illustratief.
  "Not recognised in the samples, and not used: {}.": "Niet herkend in de monsters, en niet gebruikt: {}."
  "Not recognised in the profiles, and not used: {}.": "Niet herkend in de profielen, en niet gebruikt: {}."
  "Skipped, as groundwater or another matrix than soil or sediment: {}.": "Overgeslagen, als grondwater of een andere matrix dan grond of bagger: {}."
  The samples describe no sediment, so the config's own sediment is spread on each.: De monsters beschrijven geen bagger, dus overal wordt de bagger uit de configuratie verspreid.
  The samples take the place of {} on the command line.: De monsters vervangen {} op de opdrachtregel.
  "Measured, but not simulated: {}. substances=extended adds {}.": "Gemeten, maar niet doorgerekend: {}. substances=extended voegt {} toe."
  "Measured, but not simulated: {}.": "Gemeten, maar niet doorgerekend: {}."
  "Measured, but not assessed, for lack of a norm: {}.": "Gemeten, maar niet getoetst, omdat een norm ontbreekt: {}."
  "Measured, but not covered by SediSoil: {}.": "Gemeten, maar niet opgenomen in SediSoil: {}."
  "Incomplete, for lack of organic matter or clay, and so NaN: {}.": "Onvolledig, omdat organische stof of lutum ontbreekt, en dus onbekend: {}."
  "No content in the sediment or the soil, and so NaN: {}. An msPAF or a sum counts only what is known.": "Geen gehalte in de bagger of de bodem, en dus onbekend: {}. Een msPAF of som telt alleen wat bekend is."
  "Outside the range of validity (RIVM 711701045, Tabel 5) in {} of {} scenarios: results for {} are indicative.": "Buiten het geldigheidsbereik (RIVM 711701045, Tabel 5) in {} van de {} scenario's: de uitkomsten voor {} zijn indicatief."
  "{} is given without its members in {}. It meets its own norm, but the msPAF needs the members and is too low without them.": "{} is zonder de afzonderlijke stoffen opgegeven in {}. De som wordt aan haar eigen norm getoetst, maar de msPAF is zonder die stoffen te laag."
  "Not measured in every sample, and there counted at 0.7 x the bepalingsgrens: {}.": "Niet in elk monster gemeten, en daar geteld als 0,7 x de bepalingsgrens: {}."
  "Not measured in every sample, and there counted as nothing: {}.": "Niet in elk monster gemeten, en daar niet meegeteld: {}."
  Mineral oil was not measured, so its limit is not tested, in {}.: Minerale olie is niet gemeten, en dus niet getoetst, in {}.
  The criteria were tested for {}.: De criteria zijn getoetst voor {}.
  Results for less than 25 km2 are unreliable (Alterra 1695), as for the region {}.: Uitkomsten voor minder dan 25 km2 zijn onbetrouwbaar (Alterra 1695), zoals voor het gebied {}.
  Some units have no content for {}, so its totals are unknown. known_emission adds up the other units.: Sommige eenheden hebben geen gehalte voor {}, dus de totalen zijn onbekend. known_emission telt de andere eenheden op.
  Alterra 1695 on the user's own profiles. The report's national totals are not reproduced.: Alterra 1695, op de profielen van de gebruiker. De landelijke totalen uit dat rapport worden niet gereproduceerd.
  The intervals are too wide to rank the parameters for {}. Raise study.n.: De intervallen zijn te breed om de parameters te rangschikken voor {}. Verhoog study.n.
  "No indices (NaN) where the output is constant, or varies by round-off only: {}.": "Geen indices waar de uitkomst constant is, of alleen door afronding varieert: {}."
  Where a norm is never exceeded, first_exceedance counts as the horizon.: Waar een norm nooit wordt overschreden, telt first_exceedance als het einde van de periode.
  Analysed again, with bootstrap seed {}.: Opnieuw geanalyseerd, met startwaarde {} voor de bootstrap.
  "{} failed, and is not in the merged file.": "{} is mislukt, en staat niet in het samengevoegde bestand."
  ? Where the soil fails without sediment, its own contents, manure and deposition are the cause. See the other
    criteria, or change norms.soil_class, years or land_use.manure.
  : Waar de bodem zonder bagger niet voldoet, komt dat door zijn eigen gehalten, mest en depositie. Zie de andere
    criteria, of wijzig norms.soil_class, years of land_use.manure.
  ? No dioxins were measured, so the TEQ in fish is estimated from PCB 153. For fatty fish that estimate (eq. 26) is at
    least 20 ng/kg, which at the standard diet is an index of 1.5 in any sediment.
  : Er zijn geen dioxinen gemeten, dus de TEQ in vis is geschat uit PCB 153. Voor vette vis is die schatting (vgl. 26)
    minstens 20 ng/kg, wat bij het standaarddieet in elke waterbodem een index van 1,5 geeft.
  ? The msPAF test of Deltares 1203510, version 3, which held up to 2023. It is not a legal verdict for today, and no
    official msPAF result was available to compare it with. Pentachlorobenzene has no species sensitivity
    distribution, and meets its interventiewaarde only.
  : De msPAF-toets van Deltares 1203510, versie 3, die tot en met 2023 gold. Dit is geen wettelijk oordeel voor vandaag,
    en er was geen officiële msPAF-uitkomst om mee te vergelijken. Pentachloorbenzeen heeft geen
    soortgevoeligheidsverdeling, en wordt alleen aan de interventiewaarde getoetst.

# Phrases within a reason, replaced in this order.
reasons:
  the soil fails without sediment: de bodem voldoet zonder bagger niet
  nothing that the criteria cover was measured: niets waarop de criteria zien is gemeten
  no substance of the test was measured: geen stof van de toets is gemeten
  no organic matter measured: geen organische stof gemeten
  no clay measured: geen lutum gemeten
  organic matter is 0: organische stof is 0
  clay is 0: lutum is 0
  msPAF metals: msPAF metalen
  msPAF organics: msPAF organisch
  mspaf_metals: msPAF metalen
  mspaf_organics: msPAF organisch
  mineral oil: minerale olie
  spreading limit: verspreidingsgrens
  stand still: stand-still
  no limit: geen grens
  incomplete: onvolledig
