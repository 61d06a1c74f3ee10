"""task=morris: a cheap first look at which parameters matter."""
