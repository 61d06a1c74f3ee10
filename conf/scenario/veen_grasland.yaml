# @package _global_
defaults:
  - override /soil: veen
  - override /land_use: grasland
