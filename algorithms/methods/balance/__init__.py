"""The daily water balance: snow, SCS runoff, soil moisture and groundwater."""
