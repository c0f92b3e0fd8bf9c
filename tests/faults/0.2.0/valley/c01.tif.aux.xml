<PAMDataset>
  <PAMRasterBand band="1">
    <Metadata>
      <MDI key="STATISTICS_MAXIMUM">0.10000000149012</MDI>
      <MDI key="STATISTICS_MEAN">0.10000000149012</MDI>
      <MDI key="STATISTICS_MINIMUM">0.10000000149012</MDI>
      <MDI key="STATISTICS_STDDEV">0</MDI>
      <MDI key="STATISTICS_VALID_PERCENT">100</MDI>
    </Metadata>
  </PAMRasterBand>
</PAMDataset>
