question:
  en: May this sediment be spread?
  nl: Mag deze baggerspecie worden verspreid?
