# @package _global_
defaults:
  - override /soil: zand
  - override /land_use: bouwland
