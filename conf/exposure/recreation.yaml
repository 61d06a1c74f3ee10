# Scenario 3 of Deltares 1202337 Tabel 2.2.
defaults: [custom, _self_]
child: {fish_g_day: 0}
adult: {fish_g_day: 0}
