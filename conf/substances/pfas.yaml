# The PFAS. The soil model follows those that have a Koc. The default sediment has none, so give its contents.
set: pfas
