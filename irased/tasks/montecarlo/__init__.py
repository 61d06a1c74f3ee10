"""task=montecarlo: how certain is the outcome?"""
