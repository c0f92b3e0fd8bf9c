"""Seeded daily weather from 2001, with cold winters and rain in every season."""

import numpy as np
from nonpoint.algorithms.methods.balance.weather import Weather


def seeded_weather(seed, years=3, gauges=1, mean_celsius=8, latitude=42):
    generator = np.random.default_rng(seed)
    days = np.arange("2001", str(2001 + years), dtype="datetime64[D]")
    shape = (days.size, gauges)
    rain = ((generator.random(shape) < 0.3) * generator.gamma(0.7, 13, shape)).round(1)
    wave = mean_celsius - 13 * np.cos(2 * np.pi * (np.arange(days.size) - 18) / 365.25)
    celsius = (wave[:, None] + 3 * generator.standard_normal(shape)).round(1)
    every = np.ones(days.size, bool)
    return Weather(days, rain, celsius, latitude, days.astype("datetime64[Y]").astype(int) + 1970, every, every)


def weather_text(weather, kept=slice(None), header="date,rain_mm,temp_c", temperature=lambda celsius: celsius):
    """The first gauge's, as a CSV."""
    columns = (weather.days, weather.rain_mm[:, 0], np.round(temperature(weather.celsius[:, 0]), 3))
    rows = zip(*(values[kept] for values in columns[: header.count(",") + 1]))
    return "\n".join([header, *(",".join(map(str, row)) for row in rows), ""])
