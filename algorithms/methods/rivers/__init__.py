"""What a river carries in a mean year: every source and pathway, and what is kept on the way."""
