question:
  en: What spreading sediment does to the soil
  nl: Wat het verspreiden van baggerspecie met de bodem doet
method:
  en: The soil model is IRA-sed (RIVM 711701045). It has not been compared with field measurements. The shipped soils are
    illustrative, the density of peat is a reconstruction, and stand still is irased's own definition.
  nl: Het bodemmodel is IRA-sed (RIVM 711701045). Het is niet met veldmetingen vergeleken. De meegeleverde bodems zijn illustratief,
    de dichtheid van veen is een reconstructie, en stand-still is een eigen definitie van irased.
