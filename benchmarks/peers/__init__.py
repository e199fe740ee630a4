"""Times Sparket beside other state-vector simulators, in one run on the same cores."""
