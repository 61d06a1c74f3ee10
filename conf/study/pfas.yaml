# @package _global_
# The spread of log Koc between soils: each PFAS's median is shifted by the standard deviation of its measurements.
# That the shifts are normal and independent is assumed. Give the sediment's contents, with samples= or as keys.
substances:
  set: pfas
study:
  vary:
    constants:
      log_koc:
        PFBA: {shift: {normal: [0, 0.5]}, source: Xie et al. 2024}
        PFPA: {shift: {normal: [0, 0.98]}, source: Xie et al. 2024}
        PFHxA: {shift: {normal: [0, 0.42]}, source: Xie et al. 2024}
        PFHpA: {shift: {normal: [0, 0.77]}, source: Xie et al. 2024}
        PFOA: {shift: {normal: [0, 0.43]}, source: Xie et al. 2024}
        PFNA: {shift: {normal: [0, 0.29]}, source: Xie et al. 2024}
        PFDA: {shift: {normal: [0, 0.46]}, source: Xie et al. 2024}
        PFUdA: {shift: {normal: [0, 0.51]}, source: Xie et al. 2024}
        PFDoA: {shift: {normal: [0, 0.58]}, source: Xie et al. 2024}
        L_PFBS: {shift: {normal: [0, 0.43]}, source: Xie et al. 2024}
        PFC5asfzr: {shift: {normal: [0, 0.31]}, source: Xie et al. 2024}
        L_PFHxS: {shift: {normal: [0, 0.46]}, source: Xie et al. 2024}
        L_PFHpS: {shift: {normal: [0, 0.33]}, source: Xie et al. 2024}
        PFOS: {shift: {normal: [0, 0.36]}, source: Xie et al. 2024}
        L_PFDS: {shift: {normal: [0, 0.32]}, source: Xie et al. 2024}
        H-PFC6asfzr: {shift: {normal: [0, 0.3]}, source: Xie et al. 2024}
        _2PFC6yC2a1sf: {shift: {normal: [0, 0.33]}, source: Xie et al. 2024}
        H-PFC10asfzr: {shift: {normal: [0, 0.4]}, source: Xie et al. 2024}
        PFOSA: {shift: {normal: [0, 0.5]}, source: Xie et al. 2024}
        FRD-903: {shift: {normal: [0, 0.27]}, source: Xie et al. 2024}
