# Sand. Illustrative: RIVM 711701045 gives no default soil.
organic_matter: 4
clay: 3
ph: 5.2
# Ripened sediment a year, and the layer of scenario 2: RIVM 711701045 Tabel 6.
accretion_cm: 0.1
thick_layer_cm: 10
# Half the achtergrondwaarde, converted to this soil; a sum is shared by its members.
content:
  Cd: 0.192994
  Cu: 10.6667
  Ni: 6.5
  Pb: 16.7647
  Zn: 32.5
  As: 6.13793
  Cr: 15.4
  Hg: 0.0538907
  Ba: 27.5806
  Co: 2.36667
  Mo: 0.75
  Sb: 2
  Sn: 0.992105
  V: 14.8571
  Naf: 0.075
  Fen: 0.075
  Ant: 0.075
  Flu: 0.075
  BaA: 0.075
  Chr: 0.075
  BkF: 0.075
  BaP: 0.075
  BghiPe: 0.075
  InP: 0.075
  PCB28: 0.000571429
  PCB52: 0.000571429
  PCB101: 0.000571429
  PCB118: 0.000571429
  PCB138: 0.000571429
  PCB153: 0.000571429
  PCB180: 0.000571429
  HCB: 0.0017
  PeClFol: 0.0006
  aldn: 0.001
  dieldn: 0.001
  endn: 0.001
  op_DDT: 0.02
  pp_DDT: 0.02
  op_DDE: 0.01
  pp_DDE: 0.01
  op_DDD: 0.002
  pp_DDD: 0.002
  aedsfn: 0.00018
  Cldn: 0.0004
  aHCH: 0.0002
  bHCH: 0.0004
  cHCH: 0.0006
  HxClbtDen: 0.0006
  HpCl: 0.00014
  sHpClepO: 0.0004
  # These have no achtergrondwaarde, and take 0.7 x the usual reporting limit. sendsfn2 is simulated as a substance
  # of its own, and is not the sum of aedsfn and endsfSO4 here.
  idn: 0.0007
  teldn: 0.0007
  endsfSO4: 0.0007
  sendsfn2: 0.0007
  dHCH: 0.0007
  hHCH: 0.0007
