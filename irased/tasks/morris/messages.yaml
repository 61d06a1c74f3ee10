question:
  en: What the outcome depends on (Morris screening)
  nl: Waar de uitkomst van afhangt (Morris-verkenning)
