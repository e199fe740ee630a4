"""Times Sparket beside specialists in ground states and exact evolution: QuSpin and PySCF."""
