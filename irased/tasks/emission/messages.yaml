question:
  en: Metal leaching to surface water
  nl: Uitspoeling van metalen naar het oppervlaktewater
