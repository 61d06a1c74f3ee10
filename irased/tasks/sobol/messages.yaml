question:
  en: What the outcome depends on (Sobol study)
  nl: Waar de uitkomst van afhangt (Sobol-analyse)
