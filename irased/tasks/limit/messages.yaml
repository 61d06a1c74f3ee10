question:
  en: How much sediment may be spread?
  nl: Hoeveel baggerspecie mag worden verspreid?
