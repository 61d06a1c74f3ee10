"""How the balance is stepped through time. No equation of the report is here: they come from fate/balance.py."""
