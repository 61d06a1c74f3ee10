# @package _global_
defaults:
  - override /soil: klei
  - override /land_use: bouwland
