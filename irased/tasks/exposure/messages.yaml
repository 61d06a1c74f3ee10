question:
  en: Human exposure to contaminated sediment
  nl: Blootstelling van mensen aan verontreinigde waterbodem
method:
  en: The model is SediSoil (Deltares 1202337).
  nl: Het model is SediSoil (Deltares 1202337).
