# Peat. Illustrative: RIVM 711701045 gives no default soil.
organic_matter: 30
clay: 20
ph: 5.2
# Ripened sediment a year, and the layer of scenario 2: RIVM 711701045 Tabel 6.
accretion_cm: 0.15
thick_layer_cm: 15
# Half the achtergrondwaarde, converted to this soil; a sum is shared by its members.
content:
  Cd: 0.447134
  Cu: 25
  Ni: 15
  Pb: 29.4118
  Zn: 77.5
  As: 12.069
  Cr: 24.75
  Hg: 0.0792219
  Ba: 79.6774
  Co: 6.33333
  Mo: 0.75
  Sb: 2
  Sn: 2.73684
  V: 34.2857
  Naf: 0.225
  Fen: 0.225
  Ant: 0.225
  Flu: 0.225
  BaA: 0.225
  Chr: 0.225
  BkF: 0.225
  BaP: 0.225
  BghiPe: 0.225
  InP: 0.225
  PCB28: 0.00428571
  PCB52: 0.00428571
  PCB101: 0.00428571
  PCB118: 0.00428571
  PCB138: 0.00428571
  PCB153: 0.00428571
  PCB180: 0.00428571
  HCB: 0.01275
  PeClFol: 0.0045
  aldn: 0.0075
  dieldn: 0.0075
  endn: 0.0075
  op_DDT: 0.15
  pp_DDT: 0.15
  op_DDE: 0.075
  pp_DDE: 0.075
  op_DDD: 0.015
  pp_DDD: 0.015
  aedsfn: 0.00135
  Cldn: 0.003
  aHCH: 0.0015
  bHCH: 0.003
  cHCH: 0.0045
  HxClbtDen: 0.0045
  HpCl: 0.00105
  sHpClepO: 0.003
  # These have no achtergrondwaarde, and take 0.7 x the usual reporting limit. sendsfn2 is simulated as a substance
  # of its own, and is not the sum of aedsfn and endsfSO4 here.
  idn: 0.0007
  teldn: 0.0007
  endsfSO4: 0.0007
  sendsfn2: 0.0007
  dHCH: 0.0007
  hHCH: 0.0007
