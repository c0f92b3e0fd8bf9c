"""A mean year's ledger spread over the days of the daily balance."""
