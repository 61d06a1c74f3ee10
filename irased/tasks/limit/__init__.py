"""task=limit: how thick a layer may be spread?"""
