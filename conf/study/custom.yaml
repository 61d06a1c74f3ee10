# Varies nothing until you add, for example, '+study.vary.soil.ph={uniform:[4.5,7]}'.
vary: {}
