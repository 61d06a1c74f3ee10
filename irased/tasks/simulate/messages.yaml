question:
  en: What spreading sediment does to the soil
  nl: Wat het verspreiden van baggerspecie met de bodem doet
method:
  en: The soil model is IRA-sed (RIVM 711701045). It has not been compared with field measurements. The shipped soils are
    illustrative, the density of peat is a reconstruction, and stand still is irased's own definition.
  nl: Het bodemmodel is IRA-sed (RIVM 711701045). Het is niet met veldmetingen vergeleken. De meegeleverde bodems zijn illustratief,
    de dichtheid van veen is een reconstructie, en stand-still is een eigen definitie van irased.
left_out:
  en: 'Measured, but not simulated: {names:12}.'
  nl: 'Gemeten, maar niet gesimuleerd: {names:12}.'
left_out_extended:
  en: 'Measured, but not simulated: {names:12}. substances=extended adds {more}.'
  nl: 'Gemeten, maar niet gesimuleerd: {names:12}. Met substances=extended komen erbij: {more}.'
incomplete:
  en: 'Incomplete, for lack of organic matter or clay, and so NaN: {names}.'
  nl: 'Onvolledig, omdat organische stof of lutum ontbreekt, en dus NaN: {names}.'
no_content:
  en: 'No content in the sediment or the soil, and so NaN: {names}. An msPAF or a sum counts only what is known.'
  nl: 'Geen gehalte in de baggerspecie of de bodem, en dus NaN: {names}. Een msPAF of som telt alleen wat bekend is.'
partial:
  en: Only some substances are simulated, so an msPAF or a sum may be too low.
  nl: Slechts een deel van de stoffen is gesimuleerd, dus een msPAF of som kan te laag zijn.
outside_validity:
  en: 'Outside the range of validity (RIVM 711701045, Tabel 5) in {n} of {all} scenarios: results for {names} are indicative.'
  nl: 'Buiten het geldigheidsbereik (RIVM 711701045, Tabel 5) in {n} van de {all} scenario''s: de uitkomsten voor {names} zijn indicatief.'
reactive_above_total:
  en: Eq. 5 gives a reactive content above the total for {names}, in {n} of {all} scenarios. That cannot be, so pore water and leaching are too high there.
  nl: Vergelijking 5 geeft een reactief gehalte boven het totaalgehalte voor {names}, in {n} van de {all} scenario's. Dat kan niet, dus poriewater en uitspoeling zijn daar te hoog.
crop_outside_validity:
  en: The crop's content of {names} passes the highest that its relation rests on (RIVM 711701045, Tabel Bijlage 8-1) in {n} of {all} scenarios, and is indicative there.
  nl: Het gewasgehalte van {names} komt in {n} van de {all} scenario's boven het hoogste waarop de relatie berust (RIVM 711701045, Tabel Bijlage 8-1), en is daar indicatief.
no_dry_matter:
  en: The food limit for {crop} is not tested, as it holds for the fresh crop. Set land_use.dry_matter.{key} (%).
  nl: De warenwetnorm voor {crop} is niet getoetst, want die geldt voor het verse gewas. Geef land_use.dry_matter.{key} (%) op.
no_crop_limit:
  en: No cadmium limit is shipped for {crop}, so it is not tested. Set land_use.crop_limit.Cd, in mg/kg of dry matter.
  nl: Voor {crop} is geen cadmiumnorm meegeleverd, dus er is niet getoetst. Geef land_use.crop_limit.Cd op, in mg/kg droge stof.
crop.grass: {en: grass, nl: gras}
crop.silage_maize: {en: silage maize, nl: snijmaïs}
crop.sugar_beet: {en: sugar beet, nl: suikerbiet}
crop.wheat: {en: wheat, nl: tarwe}
crop.potato: {en: potato, nl: aardappel}
crop.lettuce: {en: lettuce, nl: sla}
crop.endive: {en: endive, nl: andijvie}
crop.barley: {en: barley, nl: gerst}
crop.leek: {en: leek, nl: prei}
crop.radish: {en: radish, nl: radijs}
crop.spinach: {en: spinach, nl: spinazie}
crop.tomato: {en: tomato, nl: tomaat}
crop.any: {en: the crop, nl: het gewas}
pfas_left_out:
  en: A run with substances=pfas simulates the PFAS.
  nl: Een run met substances=pfas simuleert de PFAS.
