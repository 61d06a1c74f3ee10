# Scenario 1 of Deltares 1202337 Tabel 2.2.
defaults: [custom, _self_]
events_per_year: 0
