years: {en: Years since the first application, nl: Jaren sinds de eerste verspreiding}
years_since_start: {en: Years since the start, nl: Jaren sinds het begin}
calendar_year: {en: Calendar year, nl: Kalenderjaar}
coarse:
  en: 'The output step is too long to show every jump: lower time_step.'
  nl: 'De uitvoerstap is te lang om elke sprong te tonen: verlaag time_step.'
highest_peak: {en: the one with the highest peak, nl: die met de hoogste piek}
with_sediment: {en: with sediment, nl: met baggerspecie}
never_spread: {en: never spread, nl: nooit verspreid}
never_spread_median: {en: 'never spread, median', nl: 'nooit verspreid, mediaan'}
never_spread_range: {en: 'never spread, lowest and highest', nl: 'nooit verspreid, laagste en hoogste'}
off_the_scale: {en: '{label} (off the scale)', nl: '{label} (buiten de schaal)'}
norm: {en: norm, nl: norm}
pfas_limit: {en: PFAS limit, nl: PFAS-toepassingsnorm}
crop_limit: {en: food or feed limit, nl: voedsel- of veevoernorm}
assumed:
  en: '{title}: assumed sediment content'
  nl: '{title}: aangenomen gehalte in de baggerspecie'
mixture: {en: Fraction of species affected by the mixture, nl: Fractie van de soorten die het mengsel aantast}
ceiling.mspaf_metals: {en: "spreading test's ceiling for metals", nl: grens van de verspreidingstoets voor metalen}
ceiling.mspaf_organics: {en: "spreading test's ceiling for organics", nl: grens van de verspreidingstoets voor organische stoffen}
budget: {en: '{title}: budget', nl: '{title}: balans'}
net_change: {en: Net change, nl: Netto verandering}
cumulative: {en: Cumulative change (mg/kg), nl: Cumulatieve verandering (mg/kg)}
cumulative_at_horizon:
  en: Cumulative change at the horizon (mg/kg)
  nl: Cumulatieve verandering aan het eind (mg/kg)
outcomes: {en: Where each substance ends, nl: Waar elke stof eindigt}
some_outcomes:
  en: 'Where each substance ends: the {n} of {all} that matter most'
  nl: 'Waar elke stof eindigt: de {n} belangrijkste van de {all}'
tolerance: {en: within the tolerance, nl: binnen de tolerantie}
over_start: {en: Final mean over the starting content (–), nl: Eindgemiddelde gedeeld door het begingehalte (–)}
over_never_spread:
  en: Final mean over that of the never-spread soil (–)
  nl: Eindgemiddelde gedeeld door dat van de nooit verspreide bodem (–)
caption.build_up:
  en: A name in bold builds up. It ends above its start, and above the same soil without sediment.
  nl: Een vetgedrukte stof hoopt op. Ze eindigt boven het begingehalte, en boven dezelfde bodem zonder baggerspecie.
caption.sawtooth:
  en: Each jump is an application, or a change in a timeline. The norms are drawn for the soil before spreading. The years in the conclusion allow for the clay and organic matter that the sediment brings.
  nl: Elke sprong is een verspreiding, of een wijziging in een tijdlijn. De normen zijn getekend voor de bodem vóór het verspreiden. De jaren in de conclusie houden rekening met het lutum en de organische stof uit de baggerspecie.
caption.budget:
  en: What each process adds to the soil, or takes from it. Sediment that is cleaner than the soil dilutes it.
  nl: Wat elk proces aan de bodem toevoegt of eraan onttrekt. Baggerspecie die schoner is dan de bodem verdunt die.
caption.mspaf:
  en: The toxic pressure of the simulated pore water, from 0 to 1.
  nl: De toxische druk van het gesimuleerde poriewater, van 0 tot 1.
caption.crop:
  en: The content of the crop's dry matter, by a regression that is typically off by a factor of 1.5 to 2.
  nl: Het gehalte in de droge stof van het gewas, volgens een regressie die er doorgaans een factor 1,5 tot 2 naast zit.
caption.extra_emission:
  en: What spreading sends back to the ditch.
  nl: Wat door het verspreiden terug naar de sloot gaat.
