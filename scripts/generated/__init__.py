"""Files that come from the code. Tests fail where one is out of date."""
