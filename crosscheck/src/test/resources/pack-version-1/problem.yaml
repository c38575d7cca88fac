validator_flags: float_tolerance 0.000001
