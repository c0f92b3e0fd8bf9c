"""The urban chain: what rain washes off a town, what its river can take, and each block's part of the cut."""
