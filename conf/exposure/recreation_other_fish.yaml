# Scenario 5 of Deltares 1202337 Tabel 2.2.
defaults: [custom, _self_]
fish: other
