question:
  en: What the measurements say about the model (calibration)
  nl: Wat de metingen over het model zeggen (kalibratie)
method:
  en: "The distributions of the parameters are the priors, and the errors of the observations count as lognormal and
    independent. The bands show only what is uncertain in the fitted keys: they leave out the error of a new
    measurement, of other inputs and of the model itself. A good fit does not prove that the fitted keys are the cause."
  nl: "De verdelingen van de parameters zijn de priors, en de meetfouten tellen als lognormaal en onafhankelijk. De
    banden tonen alleen de onzekerheid in de gekalibreerde sleutels: de fout van een nieuwe meting, van andere invoer
    en van het model zelf zit er niet in. Een goede fit bewijst niet dat die sleutels de oorzaak zijn."

# Warnings
not_converged:
  en: "The sampler has not converged in {steps} steps, so the posterior and the bands are unreliable. Raise
    calibrate.steps or study.n, narrow the priors, or fit fewer keys."
  nl: "De sampler is in {steps} stappen niet geconvergeerd, dus de posterior en de banden zijn onbetrouwbaar. Verhoog
    calibrate.steps of study.n, versmal de priors, of kalibreer minder sleutels."
too_few_draws:
  en: "The sampler has not converged: {n} draws are too few to show it. Raise study.n to {fewest} or more."
  nl: "De sampler is niet geconvergeerd: {n} trekkingen zijn te weinig om dat vast te stellen. Verhoog study.n tot {fewest} of meer."
poor_fit:
  en: "The best fit misses the observations by {times:.1f} times their error, most of all {names}. The model, the priors
    or the errors are wrong, and the intervals are too narrow."
  nl: "De beste fit wijkt {times:.1f} keer de meetfout af van de metingen, het meest bij {names}. Het model, de priors of
    de meetfouten kloppen niet, en de intervallen zijn te smal."
undetermined:
  en: "Undetermined: the observations do not determine {keys}. What the posterior says of that comes mostly from the priors."
  nl: "Onbepaald: de metingen leggen {keys} niet vast. Wat de posterior daarover zegt, komt vooral uit de priors."
only_combined:
  en: "Undetermined: the observations fix only a combination of {keys}, as one can make up for another. Fix one of
    them, or measure something that tells them apart."
  nl: "Onbepaald: de metingen leggen alleen een combinatie van {keys} vast, want de een kan de ander opheffen. Zet er
    een vast, of meet iets dat ze onderscheidt."
only_limited:
  en: "Undetermined: the observations rule out part of the range of {keys}, but point to no value in the rest. Use the percentiles, and not the best fit."
  nl: "Onbepaald: de metingen sluiten een deel van het bereik van {keys} uit, maar wijzen in de rest geen waarde aan. Gebruik de percentielen, en niet de beste fit."
at_loose_bound:
  en: "The best fit lies on a bound of {keys}, but the observations allow most of that range."
  nl: "De beste fit ligt op een grens van {keys}, maar de metingen laten het grootste deel van dat bereik toe."
at_lower_bound:
  en: "The best fit lies on the lower bound of {keys}. The observations may ask for less: widen the range, or look for another cause."
  nl: "De beste fit ligt op de ondergrens van {keys}. De metingen vragen mogelijk om minder: verruim het bereik, of zoek een andere oorzaak."
at_upper_bound:
  en: "The best fit lies on the upper bound of {keys}. The observations may ask for more: widen the range, or look for another cause."
  nl: "De beste fit ligt op de bovengrens van {keys}. De metingen vragen mogelijk om meer: verruim het bereik, of zoek een andere oorzaak."
far_in_prior:
  en: "The best fit lies far out in the prior of {keys}: the observations and that prior disagree."
  nl: "De beste fit ligt ver in de staart van de prior van {keys}: de metingen en die prior spreken elkaar tegen."
not_computed:
  en: "The model has no value above 0 for these observations in any draw, so they are not fitted: {names}."
  nl: "Het model heeft voor deze metingen in geen enkele trekking een waarde boven 0, dus ze tellen niet mee: {names}."
not_in_file:
  en: "The scenario file lacks the fitted {keys}, which the samples set or which differ between sites. Put those in the samples."
  nl: "In het scenariobestand ontbreekt de gekalibreerde {keys}, want die komt uit de monsters of verschilt per locatie. Zet die in de monsters."

# Conclusions
line.not_converged:
  en: "The sampler has not converged: do not use these intervals and bands."
  nl: "De sampler is niet geconvergeerd: gebruik deze intervallen en banden niet."
line.poor_fit:
  en: Even the best fit misses the observations by more than their errors allow, so these values may be wrong.
  nl: Ook de beste fit wijkt meer van de metingen af dan de meetfouten toelaten, dus deze waarden kunnen onjuist zijn.
line.interval:
  en: "{key} is best fitted at {best}, and lies between {low} and {high} (percentiles {p:g} and {q:g})."
  nl: "{key} past het best bij {best}, en ligt tussen {low} en {high} (percentielen {p:g} en {q:g})."
line.best: {en: "{key} is best fitted at {best}.", nl: "{key} past het best bij {best}."}
line.at_bound:
  en: "{key} is best fitted at {best}, which is a bound of its range: the observations may ask for a value beyond it."
  nl: "{key} past het best bij {best}, een grens van het bereik: de metingen vragen mogelijk om een waarde daarbuiten."
line.choice:
  en: "{option} has {percent:.0f} % of the posterior."
  nl: "{option} heeft {percent:.0f} % van de posterior."
line.option:
  en: "{key} is best fitted by its option {place}, counted from 0."
  nl: "{key} past het best bij optie {place}, geteld vanaf 0."
line.undetermined:
  en: "The observations do not determine {keys}."
  nl: "De metingen leggen {keys} niet vast."
line.combined:
  en: "They fix only a combination of {keys}."
  nl: "Ze leggen alleen een combinatie van {keys} vast."
line.limited:
  en: "They only rule out part of the range of {keys}: see the percentiles."
  nl: "Ze sluiten alleen een deel van het bereik van {keys} uit: zie de percentielen."
line.forecast:
  en: "Counting only what is uncertain in the fitted keys, the mean content of {substance} ends between {low} and {high} mg/kg
    (percentiles {p:g} and {q:g}), and stand still holds in {percent:.0f} % of the draws."
  nl: "Met alleen de onzekerheid in de gekalibreerde sleutels eindigt het gemiddelde gehalte aan {substance} tussen {low} en {high} mg/kg
    (percentielen {p:g} en {q:g}), en geldt stand-still in {percent:.0f} % van de trekkingen."
line.several:
  en: "Each job of the sweep has its own fit, in the table. The warnings may hold for only some of them."
  nl: "Elke berekening van de reeks heeft een eigen fit, in de tabel. De waarschuwingen gelden mogelijk maar voor een deel."
line.file:
  en: "The best fit is a scenario that runs: {name}, in the run's folder."
  nl: "De beste fit is een scenario dat u kunt draaien: {name}, in de map van de berekening."
line.file_lacks:
  en: "The scenario {name}, in the run's folder, runs but is not the best fit: it lacks the fitted {keys}."
  nl: "Het scenario {name}, in de map van de berekening, draait maar is niet de beste fit: de gekalibreerde {keys} ontbreekt erin."
factor_on: {en: "The factor on {key}", nl: "De factor op {key}"}
shift_on: {en: "The shift of {key}", nl: "De verschuiving van {key}"}

# Tables
fit: {en: Fitted values, nl: Gekalibreerde waarden}
options: {en: Options, nl: Opties}
forecast: {en: Forecast of the final mean, nl: Verwacht eindgemiddelde}
correlations: {en: Correlations, nl: Correlaties}
bound.lower: {en: lower, nl: ondergrens}
bound.upper: {en: upper, nl: bovengrens}
form.value: {en: value, nl: waarde}
form.choice: {en: place of the option, nl: volgnummer van de optie}
form.factor: {en: factor, nl: factor}
form.shift: {en: shift, nl: verschuiving}
heading.best_fit: {en: Best fit, nl: Beste fit}
heading.parameter_unit: {en: Unit, nl: Eenheid}
heading.fitted_as: {en: Given as, nl: Gegeven als}
heading.determined: {en: Determined, nl: Vastgelegd}
heading.at_bound: {en: On a bound, nl: Op een grens}
heading.narrowing: {en: Width over the prior's, nl: Breedte t.o.v. de prior}
heading.parameter_2: {en: Second parameter, nl: Tweede parameter}
heading.posterior_correlation: {en: Rank correlation, nl: Rangcorrelatie}
heading.option: {en: Option, nl: Optie}
heading.option_probability: {en: Share of the posterior, nl: Aandeel in de posterior}

# Figures
posterior: {en: The posterior, nl: De posterior}
caption.bands:
  en: The calibrated forecast. The bands cover the fitted keys only, so single measurements may lie outside them.
  nl: De gekalibreerde verwachting. De banden gelden alleen de gekalibreerde sleutels, dus losse metingen kunnen erbuiten liggen.
caption.posterior:
  en: What the parameters may be, given the observations. In a slanted cloud, one can make up for the other.
  nl: Wat de parameters kunnen zijn, gegeven de metingen. In een schuine wolk kan de een de ander opheffen.
