"""task=classify: in which class is each sample, and may it be spread in fresh or salt water?"""
