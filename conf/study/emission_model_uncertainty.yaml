# The scatter around the partition relation of Alterra 1695. Tabel 2.1 gives its mean absolute error (MAE) in log C.
# That the error is normal, with a standard deviation of MAE x sqrt(pi / 2), and shared by all horizons is assumed.
model: emission
vary:
  emission:
    log_error:
      Cd: {normal: [0, 0.564], source: Alterra 1695 Tabel 2.1}  # MAE 0.45
      Cu: {normal: [0, 0.577], source: Alterra 1695 Tabel 2.1}  # MAE 0.46
      Ni: {normal: [0, 0.451], source: Alterra 1695 Tabel 2.1}  # MAE 0.36
      Pb: {normal: [0, 1.015], source: Alterra 1695 Tabel 2.1}  # MAE 0.81
      Zn: {normal: [0, 0.401], source: Alterra 1695 Tabel 2.1}  # MAE 0.32
