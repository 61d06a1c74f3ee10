question:
  en: How much sediment may be spread?
  nl: Hoeveel baggerspecie mag worden verspreid?
comment:
  en: "The criteria were tested for {names}."
  nl: "De criteria zijn getoetst voor {names}."

# conclusions
no_harm.one:
  en: "For {name}, up to {cm} cm per application keeps each criterion, or leaves it no worse than without the sediment."
  nl: "Bij {name} blijft tot {cm} cm per keer elk criterium gehaald, of niet slechter dan zonder de bagger."
no_harm.many:
  en: >-
    In {n} of {all} scenarios the layer is limited, to {cm} cm per application. Up to there each criterion holds, or is
    no worse than without the sediment.
  nl: >-
    In {n} van de {all} scenario's is de laagdikte begrensd, op {cm} cm per keer. Tot daar wordt elk criterium gehaald,
    of is het niet slechter dan zonder de bagger.
no_harm.nothing:
  en: "Even the thinnest layer fails a criterion, or worsens one that fails already, for {names:;6}."
  nl: "Zelfs de dunste laag schendt een criterium, of verslechtert er een dat al niet wordt gehaald, bij {names:;6}."
no_harm.any:
  en: "For {names:;6}, every layer up to {cm} cm keeps each criterion, or leaves it no worse than without the sediment."
  nl: "Bij {names:;6} blijft met elke laag tot {cm} cm elk criterium gehaald, of niet slechter dan zonder de bagger."
set_by:
  en: "The limit is set by {criteria:;4}."
  nl: "De grens wordt bepaald door {criteria:;4}."
assumed:
  en: "For {names:;6} the no-harm layer of {cm} cm rests on a content that is assumed, and was not detected."
  nl: "Bij {names:;6} berust de laag zonder schade van {cm} cm op een gehalte dat is aangenomen, en niet aangetoond."
max.one:
  en: "For {name}, at most {cm} cm may be spread per application."
  nl: "Voor {name} mag per keer ten hoogste {cm} cm worden verspreid."
max.many:
  en: "In {n} of {all} scenarios the layer is limited, to {cm} cm per application."
  nl: "In {n} van de {all} scenario's is de laagdikte begrensd, op {cm} cm per keer."
max.nothing:
  en: "No layer keeps the criteria for {names:;6}."
  nl: "Geen enkele laag voldoet aan de criteria bij {names:;6}."
max.any:
  en: "Every layer up to {cm} cm keeps the criteria for {names:;6}."
  nl: "Elke laag tot {cm} cm voldoet aan de criteria bij {names:;6}."
no_answer:
  en: "No verdict, for lack of data: {names:;6}."
  nl: "Geen oordeel, omdat gegevens ontbreken: {names:;6}."
fails_without:
  en: "The soil fails a criterion even without this sediment, so the strict limit is 0, for {names:;6}."
  nl: "De bodem haalt ook zonder deze bagger een criterium niet, zodat de strikte grens 0 is, bij {names:;6}."
tested:
  en: {one: "Tested for one substance: {kinds}.", other: "Tested for {count} substances: {kinds}."}
  nl: {one: "Getoetst voor één stof: {kinds}.", other: "Getoetst voor {count} stoffen: {kinds}."}
not_tested:
  en: "The layer takes no account of these, though they were measured ({n}): {ids:;names12}."
  nl: "De laagdikte houdt geen rekening met deze stoffen, al zijn ze gemeten ({n}): {ids:;names12}."
not_the_spreading_test:
  en: Whether the sediment may be spread at all is for the spreading test (task=screen) to say.
  nl: Of de specie verspreid mag worden, bepaalt de verspreidingstoets (task=screen).

# warnings
soil_fails:
  en: >-
    Where the soil fails without sediment, its own contents, manure and deposition are the cause. The no-harm layer does
    not make it comply: it only keeps the highest value from rising.
  nl: >-
    Waar de bodem zonder bagger niet voldoet, komt dat door zijn eigen gehalten, mest en depositie. De laag zonder schade
    zorgt niet dat hij voldoet: alleen dat de hoogste waarde niet stijgt.
soil_or_history_fails:
  en: >-
    Where the soil fails without the regular applications, its own contents, the timeline, manure and deposition are the
    cause. The no-harm layer does not make it comply: it only keeps the highest value from rising.
  nl: >-
    Waar de bodem zonder het regelmatige verspreiden niet voldoet, komt dat door zijn eigen gehalten, de tijdlijn, mest
    en depositie. De laag zonder schade zorgt niet dat hij voldoet: alleen dat de hoogste waarde niet stijgt.
assumed_warning:
  en: >-
    A limit is set by a "<" value or a placeholder of the default sediment: {criteria:;8}. Measure with a lower reporting
    limit, or leave the substance out with substances.only.
  nl: >-
    Een grens wordt bepaald door een "<"-waarde of een aangenomen gehalte van de standaardbagger: {criteria:;8}. Meet met
    een lagere rapportagegrens, of laat de stof weg met substances.only.
decaying:
  en: >-
    Stand still for {names} sets a limit. PAH and PFAS fall to almost nothing in the never-spread soil, so a thin layer
    fails it even where the content does not rise. substances.only can leave them out.
  nl: >-
    Stand-still voor {names} bepaalt een grens. PAK en PFAS verdwijnen bijna geheel uit de bodem zonder bagger, zodat een
    dunne laag al niet voldoet, ook waar het gehalte niet stijgt. Met substances.only laat u ze weg.
default_sediment:
  en: This limit is for the default sediment, with national medians. Give your own with samples=.
  nl: Deze grens geldt voor de standaardbagger, met landelijke medianen. Geef uw eigen bagger op met samples=.
not_groundwater:
  en: >-
    The criteria test the mixing layer only, and what leaches from it helps a layer pass. See what it does to the
    groundwater with task=simulate and model.transport=true.
  nl: >-
    De criteria toetsen alleen de menglaag, en wat daaruit uitspoelt helpt een laag te voldoen. Bekijk wat dat met het
    grondwater doet met task=simulate en model.transport=true.
cover:
  en: >-
    Under model.mixing=cover a thinner layer is not safer, since it takes all manure and deposition alone. Layers thinner
    than the mixing depth are not tried, and the limit is 0 where that one fails. A thicker cover may then still pass:
    compare them with task=simulate and a grid over layer_cm.
  nl: >-
    Bij model.mixing=cover is een dunnere laag niet veiliger, want alle mest en depositie komen in die laag. Lagen dunner
    dan de mengdiepte zijn niet geprobeerd, en de grens is 0 waar die laag niet voldoet. Een dikkere laag kan dan nog
    voldoen: vergelijk ze met task=simulate en een grid over layer_cm.
counted_as:
  en: "There is no limit in {n} of {all} runs. Those count as {cm} cm."
  nl: "In {n} van de {all} berekeningen is er geen grens. Die tellen als {cm} cm."

# tables
heading.not_tested: {en: "Measured, but not tested", nl: "Gemeten, maar niet getoetst"}
title: {en: Layers, nl: Laagdikten}
criterion.norm: {en: "{id}: {norm}", nl: "{id}: {norm}"}
criterion.stand_still: {en: "{id}: stand still", nl: "{id}: stand-still"}
criterion.mspaf_metals: {en: mspaf_metals, nl: msPAF metalen}
criterion.mspaf_organics: {en: mspaf_organics, nl: msPAF organisch}
no_limit: {en: no limit, nl: geen grens}
worse_than_without: {en: "{criterion} (failed already)", nl: "{criterion} (al overschreden)"}
soil_fails_on:
  en: "the soil fails without sediment: {criterion}"
  nl: "de bodem voldoet zonder bagger niet: {criterion}"
incomplete: {en: "incomplete: {reason}", nl: "onvolledig: {reason}"}
nothing_measured: {en: nothing that the criteria cover was measured, nl: niets waarop de criteria zien is gemeten}
kind.norm: {en: the norms, nl: de normen}
kind.mspaf: {en: the msPAF, nl: de msPAF}
kind.stand_still: {en: stand still, nl: stand-still}
status.limited: {en: limited, nl: begrensd}
status.no_limit: {en: no limit, nl: geen grens}
status.soil_fails: {en: the soil fails, nl: de bodem voldoet niet}
status.incomplete: {en: incomplete, nl: onvolledig}
heading.no_harm_layer_cm: {en: No-harm layer, nl: Laag zonder schade}
heading.no_harm_limiting: {en: Set by, nl: Bepaald door}
heading.norm_no_harm_layer_cm: {en: Norm alone, nl: Alleen de norm}
heading.mspaf_no_harm_layer_cm: {en: msPAF alone, nl: Alleen msPAF}
heading.stand_still_no_harm_layer_cm: {en: Stand still alone, nl: Alleen stand-still}
heading.max_layer_cm: {en: Strict limit, nl: Strikte grens}
heading.limit_status: {en: Status of the strict limit, nl: Status van de strikte grens}
heading.limiting: {en: Strict limit set by, nl: Strikte grens bepaald door}
heading.norm_layer_cm: {en: "Strict, norm alone", nl: "Strikt, alleen de norm"}
heading.mspaf_layer_cm: {en: "Strict, msPAF alone", nl: "Strikt, alleen msPAF"}
heading.stand_still_layer_cm: {en: "Strict, stand still alone", nl: "Strikt, alleen stand-still"}
heading.limit_assumed: {en: Set by an assumed content, nl: Bepaald door een aangenomen gehalte}
heading.applied_frequency: {en: Applications, nl: Frequentie}
heading.tested_substances: {en: Substances tested, nl: Getoetste stoffen}

# the figure
plot.title.no_harm: {en: Thickest layer per application that does no harm, nl: Grootste laagdikte per keer zonder schade}
plot.title.max: {en: Thickest layer per application, nl: Grootste laagdikte per keer}
plot.all: {en: all criteria, nl: alle criteria}
plot.layer: {en: Ripened layer (cm), nl: Gerijpte laag (cm)}
plot.share: {en: Scenarios that allow this layer (%), nl: Scenario's die deze laag toelaten (%)}
plot.limit: {en: "{cm} cm, {reason}", nl: "{cm} cm, {reason}"}
plot.caption.no_harm:
  en: Up to this layer each criterion holds over the whole horizon, or is no worse than without the sediment.
  nl: Tot deze laagdikte wordt elk criterium de hele periode gehaald, of is het niet slechter dan zonder de bagger.
plot.caption.max:
  en: The layer that keeps the criteria over the whole horizon.
  nl: De laagdikte waarbij de hele periode aan de criteria wordt voldaan.
