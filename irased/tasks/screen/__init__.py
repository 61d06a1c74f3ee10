"""task=screen: may each sample be spread on the adjacent parcel?"""
