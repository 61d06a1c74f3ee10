# @package _global_
# The scatter around eq. 5 and 6: each intercept is shifted by its regression's standard error.
# That the errors are normal and independent is assumed.
substances:
  only: [Cd, Cu, Ni, Pb, Zn]
study:
  vary:
    constants:
      reactive_a:
        Cd: {shift: {normal: [0, 0.11]}, source: RIVM 711701045 Tabel 3}
        Cu: {shift: {normal: [0, 0.13]}, source: RIVM 711701045 Tabel 3}
        Ni: {shift: {normal: [0, 0.34]}, source: RIVM 711701045 Tabel 3}
        Pb: {shift: {normal: [0, 0.16]}, source: RIVM 711701045 Tabel 3}
        Zn: {shift: {normal: [0, 0.16]}, source: RIVM 711701045 Tabel 3}
      freundlich_e:
        Cd: {shift: {normal: [0, 0.33]}, source: RIVM 711701045 Tabel 4}
        Cu: {shift: {normal: [0, 0.35]}, source: RIVM 711701045 Tabel 4}
        Ni: {shift: {normal: [0, 0.28]}, source: RIVM 711701045 Tabel 4}
        Pb: {shift: {normal: [0, 0.55]}, source: RIVM 711701045 Tabel 4}
        Zn: {shift: {normal: [0, 0.4]}, source: RIVM 711701045 Tabel 4}
