"""Each model takes plain `Inputs` to a `Result` with `run`, and knows nothing of files, QGIS or the toolbox."""
