and_more:
  en: '{first} and {n} more'
  nl: '{first} en nog {n}'
unknown:
  en: unknown
  nl: onbekend
infinite:
  en: infinite
  nl: oneindig
never:
  en: never
  nl: nooit
no_limit:
  en: no limit
  nl: geen grens
'yes':
  en: 'yes'
  nl: ja
'no':
  en: 'no'
  nl: nee
results:
  en: Results
  nl: Uitkomsten
no_conclusion:
  en: The stored variables give no conclusion.
  nl: De opgeslagen variabelen geven geen conclusie.
norm_set_is:
  en: 'Norm set: {name}'
  nl: 'Normenset: {name}'
heading.scenario:
  en: Scenario
  nl: Scenario
heading.sample:
  en: Sample
  nl: Monster
heading.substance:
  en: Substance
  nl: Stof
heading.content:
  en: Content
  nl: Gehalte
heading.pore_water:
  en: Pore water
  nl: Poriewater
heading.organic_matter:
  en: Organic matter
  nl: Organische stof
heading.clay:
  en: Clay
  nl: Lutum
heading.reason:
  en: Reason
  nl: Reden
heading.name:
  en: Name
  nl: Naam
