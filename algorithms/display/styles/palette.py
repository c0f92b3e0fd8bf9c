"""Colours that differ in lightness, so that colour-blind readers and grey printers keep their order.

The ramps, but for the segments', are adapted from ColorBrewer (Cynthia Brewer); the categories are Okabe and Ito's.
"""

POLLUTION = ("#ffffe5", "#fee391", "#fe9929", "#cc4c02", "#7f2704", "#3b0f02")
WATER = ("#f7fbff", "#c6dbef", "#6baed6", "#2171b5", "#08306b")
PURPLES = ("#f2f0f7", "#cbc9e2", "#9e9ac8", "#756bb1", "#3f007d")
SEGMENTS = ("#8fd0e8", "#3f9fd6", "#2f62b3", "#7a1fa2", "#33003f")
# From better, through no change, to worse.
DIVERGING = ("#2166ac", "#67a9cf", "#f0f0f0", "#ef8a62", "#b2182b")
CHANGE = (*DIVERGING[:2], "#d1e5f0", "#00f0f0f0", "#fddbc7", *DIVERGING[3:])
CATEGORIES = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442")
# Classes I to worse than V, in the hues that Chinese bulletins use, and light enough to carry black text.
QUALITY = ("#d6f0fb", "#a6d8f2", "#b7e4b0", "#fbf08a", "#fdbf6f", "#f4867a")
GREY = "#9a9a9a"
UNRANKED = "#c8c8c8"
INK = "#111111"
GREEN = "#00794f"
HIGHLIGHT = "#fff200"
