question:
  en: How certain is the outcome? (Monte Carlo study)
  nl: Hoe zeker is de uitkomst? (Monte Carlo-analyse)
