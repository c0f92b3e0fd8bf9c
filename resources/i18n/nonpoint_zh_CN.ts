<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
 <context>
  <name>Nonpoint</name>
  <message>
   <source>This step needs the Python package pandas, which this QGIS lacks. {cure} Then restart QGIS.</source>
   <translation>此步骤需要 Python 包 pandas，当前 QGIS 未安装。{cure}然后重启 QGIS。</translation>
  </message>
  <message>
   <source>pandas is installed but does not work with this QGIS's NumPy {version} ({reason}). Remove any copy of pandas or NumPy that pip put in your user folder. {cure} Then restart QGIS.</source>
   <translation>已安装 pandas，但它与此 QGIS 的 NumPy {version} 不兼容（{reason}）。请删除 pip 装到用户目录下的 pandas 或 NumPy。{cure}然后重启 QGIS。</translation>
  </message>
  <message>
   <source>Run: conda install -c conda-forge pandas.</source>
   <translation>请运行：conda install -c conda-forge pandas。</translation>
  </message>
  <message>
   <source>In the OSGeo4W Shell, run: python -m pip install pandas.</source>
   <translation>请在 OSGeo4W Shell 中运行：python -m pip install pandas。</translation>
  </message>
  <message>
   <source>In Terminal, run the Python inside the QGIS application with: -m pip install pandas.</source>
   <translation>请在终端中运行 QGIS 应用程序自带的 Python，并加上：-m pip install pandas。</translation>
  </message>
  <message>
   <source>Install your system's package; on Debian or Ubuntu, run: sudo apt install python3-pandas.</source>
   <translation>请安装系统软件包；在 Debian 或 Ubuntu 上运行：sudo apt install python3-pandas。</translation>
  </message>
  <message>
   <source>{source} holds totals by week, month or year, which would pass for huge storms. Give daily or hourly rain.</source>
   <translation>{source} 是周、月或年的合计值，会被误当作特大暴雨。请提供逐日或逐小时降雨。</translation>
  </message>
  <message>
   <source>[{parameter}] has no effect while [{other}] is given, so change or clear that.</source>
   <translation>给出 [{other}] 时 [{parameter}] 不起作用，请更换或清空该输入。</translation>
  </message>
  <message>
   <source>, </source>
   <translation>、</translation>
  </message>
  <message>
   <source>{shown} and {count} more</source>
   <translation>{shown} 及另外 {count} 项</translation>
  </message>
  <message>
   <source>That needs about {needed} GB, and {available} GB are free.</source>
   <translation>这大约需要 {needed} GB 内存，而可用内存为 {available} GB。</translation>
  </message>
  <message>
   <source>{table} has about {rows} {rows|row|rows} of {columns} {columns|column|columns}; the limit is {most_rows} rows and {most_cells} cells.</source>
   <translation>{table} 约有 {rows} 行、{columns} 列；上限为 {most_rows} 行和 {most_cells} 个单元格。</translation>
  </message>
  <message>
   <source>Keep only the rows and columns that the run needs.</source>
   <translation>请只保留本次运行所需的行和列。</translation>
  </message>
  <message>
   <source>{layer} has {count} different {count|value|values}; the limit for class codes is {most}.</source>
   <translation>{layer} 有 {count} 个不同的值；类别代码的上限为 {most} 个。</translation>
  </message>
  <message>
   <source>Choose the field or raster that holds classes, not ids or measurements.</source>
   <translation>请选择存放类别的字段或栅格，而不是编号或测量值。</translation>
  </message>
  <message>
   <source>Sums are needed for {groups} {groups|segment or polygon|segments or polygons} × {codes} land-use {codes|code|codes}; the limit is {most} {most|sum|sums}.</source>
   <translation>需要对 {groups} 个河段或多边形 × {codes} 个土地利用代码求和；上限为 {most} 项。</translation>
  </message>
  <message>
   <source>Merge codes, or use fewer and larger segments or polygons.</source>
   <translation>请合并代码，或使用更少、更大的河段或多边形。</translation>
  </message>
  <message>
   <source>{draws} {draws|draw|draws} × {segments} {segments|segment|segments} are asked for; the limit is {most} {most|result|results}.</source>
   <translation>要求计算 {draws} 次抽样 × {segments} 个河段；上限为 {most} 个结果。</translation>
  </message>
  <message>
   <source>Lower [DRAWS], or raise [SEGMENT_LENGTH].</source>
   <translation>请减小 [DRAWS] 或增大 [SEGMENT_LENGTH]。</translation>
  </message>
  <message>
   <source>One polygon spans {cells} million cells.</source>
   <translation>有一个多边形跨越 {cells} 百万个像元。</translation>
  </message>
  <message>
   <source>Split it, or set a larger [CELL_SIZE].</source>
   <translation>请将其拆分，或设置更大的 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>{layer} has {count} {count|source|sources}, whose polygons cover {cells} million cells between them.</source>
   <translation>{layer} 有 {count} 个污染源，其多边形合计覆盖 {cells} 百万个像元。</translation>
  </message>
  <message>
   <source>Add up the sources that share a polygon, give small ones as points, or keep only those in the study area.</source>
   <translation>请合并共用同一多边形的污染源，将小的污染源改为点，或只保留研究区内的污染源。</translation>
  </message>
  <message>
   <source>The plan has {choices} million choices, for each of {targets} {targets|target|targets}.</source>
   <translation>方案有 {choices} 百万种选择，每种都要对 {targets} 个目标计算。</translation>
  </message>
  <message>
   <source>Offer fewer [PRACTICES], or name fewer [SEGMENT_IDS].</source>
   <translation>请减少 [PRACTICES]，或减少 [SEGMENT_IDS]。</translation>
  </message>
  <message>
   <source>Reading the inputs</source>
   <translation>正在读取输入数据</translation>
  </message>
  <message>
   <source>Finding the basin on coarse heights</source>
   <translation>正在用粗分辨率高程查找流域</translation>
  </message>
  <message>
   <source>Downloading the heights</source>
   <translation>正在下载高程</translation>
  </message>
  <message>
   <source>Downloading the land cover</source>
   <translation>正在下载土地覆盖</translation>
  </message>
  <message>
   <source>Downloading the soil, which can take minutes</source>
   <translation>正在下载土壤数据，可能需要几分钟</translation>
  </message>
  <message>
   <source>Downloading the weather</source>
   <translation>正在下载气象数据</translation>
  </message>
  <message>
   <source>Saving the data</source>
   <translation>正在保存数据</translation>
  </message>
  <message>
   <source>Reading land use and soil</source>
   <translation>正在读取土地利用和土壤</translation>
  </message>
  <message>
   <source>Printing the maps</source>
   <translation>正在打印地图</translation>
  </message>
  <message>
   <source>Printing the atlas</source>
   <translation>正在打印地图集</translation>
  </message>
  <message>
   <source>Filling depressions and finding flow directions</source>
   <translation>正在填洼并计算流向</translation>
  </message>
  <message>
   <source>Shaping the terrain</source>
   <translation>正在生成地形</translation>
  </message>
  <message>
   <source>Cutting the zoning into cells</source>
   <translation>正在将功能区划分为单元</translation>
  </message>
  <message>
   <source>Fitting the mapped rivers to the terrain</source>
   <translation>正在将已有河流与地形匹配</translation>
  </message>
  <message>
   <source>Accumulating flow</source>
   <translation>正在计算汇流累积量</translation>
  </message>
  <message>
   <source>Splitting the rivers into segments</source>
   <translation>正在划分河段</translation>
  </message>
  <message>
   <source>Following flow paths</source>
   <translation>正在追踪汇流路径</translation>
  </message>
  <message>
   <source>Fitting the daily balance to the flows</source>
   <translation>正在用实测流量率定逐日水量平衡</translation>
  </message>
  <message>
   <source>Computing erosion and its delivery</source>
   <translation>计算土壤侵蚀及泥沙输移</translation>
  </message>
  <message>
   <source>Scoring potential pollution</source>
   <translation>正在计算潜在污染指数</translation>
  </message>
  <message>
   <source>Computing runoff and loads</source>
   <translation>正在计算径流和负荷</translation>
  </message>
  <message>
   <source>Carrying the loads down the rivers</source>
   <translation>沿河道演算负荷</translation>
  </message>
  <message>
   <source>Spreading the loads over the days</source>
   <translation>正在将负荷分配到各日</translation>
  </message>
  <message>
   <source>Fitting the factors</source>
   <translation>拟合率定系数</translation>
  </message>
  <message>
   <source>Weighing the strips</source>
   <translation>正在评估缓冲带</translation>
  </message>
  <message>
   <source>Drawing weights and scores</source>
   <translation>正在抽取权重和评分</translation>
  </message>
  <message>
   <source>Listing what can be built</source>
   <translation>列出可实施的措施</translation>
  </message>
  <message>
   <source>Choosing the cheapest plan</source>
   <translation>求解最小成本方案</translation>
  </message>
  <message>
   <source>Evaluating the practices</source>
   <translation>评估措施效果</translation>
  </message>
  <message>
   <source>Writing rasters</source>
   <translation>正在写入栅格</translation>
  </message>
  <message>
   <source>Writing segments and tables</source>
   <translation>正在写入河段和表格</translation>
  </message>
  <message>
   <source>Outlining the catchments</source>
   <translation>正在勾绘集水区</translation>
  </message>
  <message>
   <source>Writing the report</source>
   <translation>正在生成报告</translation>
  </message>
  <message>
   <source>en</source>
   <translation>zh-CN</translation>
  </message>
  <message>
   <source>Nonpoint manual</source>
   <translation>Nonpoint 手册</translation>
  </message>
  <message>
   <source>Back</source>
   <translation>后退</translation>
  </message>
  <message>
   <source>Contents</source>
   <translation>目录</translation>
  </message>
  <message>
   <source>This page is not installed: {path}</source>
   <translation>未安装此页面：{path}</translation>
  </message>
  <message>
   <source>Nonpoint panel</source>
   <translation>Nonpoint 面板</translation>
  </message>
  <message>
   <source>Open the example</source>
   <translation>打开示例</translation>
  </message>
  <message>
   <source>Help</source>
   <translation>帮助</translation>
  </message>
  <message>
   <source>The plan has been edited since it was priced. Under Plan, choose Evaluate my edits.</source>
   <translation>方案在计价之后被编辑过。请在“方案”中选择“评估我的修改”。</translation>
  </message>
  <message>
   <source>There is nothing to report yet. Run Assess, Loads or Plan first.</source>
   <translation>还没有可写入成果的结果。请先运行“评价”“负荷”或“方案”。</translation>
  </message>
  <message>
   <source>That atlas needs a current result of “{step}”. Run it, or choose another atlas.</source>
   <translation>该地图集需要“{step}”的最新结果。请先运行它，或另选一种地图集。</translation>
  </message>
  <message>
   <source>{path} is missing. Run its step again.</source>
   <translation>找不到 {path}。请重新运行相应步骤。</translation>
  </message>
  <message>
   <source>Cancel</source>
   <translation>取消</translation>
  </message>
  <message>
   <source>Checking the data…</source>
   <translation>正在检查数据…</translation>
  </message>
  <message>
   <source>Download open data for a place</source>
   <translation>下载某地的开放数据</translation>
  </message>
  <message>
   <source>Click</source>
   <translation>点选</translation>
  </message>
  <message>
   <source>Click a river on the map. If the map is empty, press Map first.</source>
   <translation>在地图上点击一条河流。地图为空时，请先点击“底图”。</translation>
  </message>
  <message>
   <source>Map</source>
   <translation>底图</translation>
  </message>
  <message>
   <source>Adds a map to click on, from OpenStreetMap. It learns which places you view.</source>
   <translation>添加 OpenStreetMap 底图以便点选。该服务会获知您查看的地点。</translation>
  </message>
  <message>
   <source>Years, size and mirror…</source>
   <translation>年份、面积和镜像…</translation>
  </message>
  <message>
   <source>Download</source>
   <translation>下载</translation>
  </message>
  <message>
   <source>Longitude, latitude of a point on a river</source>
   <translation>河流上一点的经度, 纬度</translation>
  </message>
  <message>
   <source>You have all four. Tick one to replace it with open data.</source>
   <translation>四项数据均已具备。勾选某一项，可用开放数据替换它。</translation>
  </message>
  <message>
   <source>Download asks your mirror, {mirror}, for {sources}. It will receive the place. Nothing is contacted before then.</source>
   <translation>点击“下载”后，将向您的镜像 {mirror} 请求 {sources}，镜像会获知该地点。在此之前不会联网。</translation>
  </message>
  <message>
   <source>Download contacts {sources}. They will receive the place. Nothing is contacted before then.</source>
   <translation>点击“下载”后，将连接 {sources}，这些服务会获知该地点。在此之前不会联网。</translation>
  </message>
  <message>
   <source>Type the longitude and latitude of a point on a river, or press Click and click on one.</source>
   <translation>请输入河流上一点的经度和纬度，或点击“点选”后在地图上点击。</translation>
  </message>
  <message>
   <source>That click is at no place on earth. Give the project a CRS, or type the point.</source>
   <translation>点击的位置无法换算为经纬度。请为工程设置坐标系，或直接输入该点。</translation>
  </message>
  <message>
   <source>Outlet</source>
   <translation>出口</translation>
  </message>
  <message>
   <source>Study area</source>
   <translation>研究区</translation>
  </message>
  <message>
   <source>Land cover (ESA WorldCover)</source>
   <translation>土地覆盖（ESA WorldCover）</translation>
  </message>
  <message>
   <source>Soil groups (SoilGrids)</source>
   <translation>土壤组（SoilGrids）</translation>
  </message>
  <message>
   <source>Erodibility (SoilGrids)</source>
   <translation>土壤可蚀性（SoilGrids）</translation>
  </message>
  <message>
   <source>Heights (Copernicus DEM)</source>
   <translation>高程（Copernicus DEM）</translation>
  </message>
  <message>
   <source>Downloaded data</source>
   <translation>下载的数据</translation>
  </message>
  <message>
   <source>Example (synthetic)</source>
   <translation>示例（合成数据）</translation>
  </message>
  <message>
   <source>Key segment {rank} of {count}.</source>
   <translation>重点污染河段第 {rank} 名，共 {count} 个。</translation>
  </message>
  <message>
   <source>Not a key segment; number {rank} of all by share.</source>
   <translation>不是重点污染河段；按份额在全部河段中排第 {rank} 位。</translation>
  </message>
  <message>
   <source>R-PPI {value}, in class {number} of 5. Largest contributor: {largest}. Most intense source: {intense}.</source>
   <translation>R-PPI 为 {value}，属 5 级中的第 {number} 级。贡献最大的来源：{largest}。强度最高的来源：{intense}。</translation>
  </message>
  <message>
   <source>Run Loads to see its load by source.</source>
   <translation>运行“负荷”后可查看各来源的负荷。</translation>
  </message>
  <message>
   <source>Others</source>
   <translation>其他</translation>
  </message>
  <message>
   <source>Load a year</source>
   <translation>年负荷</translation>
  </message>
  <message>
   <source>GB 3838 class</source>
   <translation>GB 3838 类别</translation>
  </message>
  <message>
   <source>What leaves it</source>
   <translation>流出该河段</translation>
  </message>
  <message>
   <source>Click a segment</source>
   <translation>点选河段</translation>
  </message>
  <message>
   <source>Click a segment, or its land, to see its catchment, the rivers above it and its loads.</source>
   <translation>点击河段或其集水区，可查看集水区、上游河网和负荷。</translation>
  </message>
  <message>
   <source>Previous key segment</source>
   <translation>上一个重点河段</translation>
  </message>
  <message>
   <source>Next key segment</source>
   <translation>下一个重点河段</translation>
  </message>
  <message>
   <source>Its own catchment is {area}. Segments upstream: {count}.</source>
   <translation>其自身集水区面积为 {area}。上游河段数：{count}。</translation>
  </message>
  <message>
   <source>Segment {number}</source>
   <translation>河段 {number}</translation>
  </message>
  <message>
   <source>Back to the findings</source>
   <translation>返回结论</translation>
  </message>
  <message>
   <source>Its months, as means of {first} to {last}.</source>
   <translation>各月数值，为 {first} 至 {last} 年的平均。</translation>
  </message>
  <message>
   <source>Clicked on the map</source>
   <translation>已在地图上点选</translation>
  </message>
  <message>
   <source>{name} (removed)</source>
   <translation>{name}（已移除）</translation>
  </message>
  <message>
   <source>{name} (selected features)</source>
   <translation>{name}（选中的要素）</translation>
  </message>
  <message>
   <source>Choose a file</source>
   <translation>选择文件</translation>
  </message>
  <message>
   <source>Choose a folder</source>
   <translation>选择文件夹</translation>
  </message>
  <message>
   <source>{path} is no longer on the map. Run Loads again.</source>
   <translation>{path} 已不在地图中。请重新运行“负荷”。</translation>
  </message>
  <message>
   <source>Flow (m³/s)</source>
   <translation>流量（m³/s）</translation>
  </message>
  <message>
   <source>up to {value}</source>
   <translation>最高 {value}</translation>
  </message>
  <message>
   <source>Click the outlet on the map</source>
   <translation>在地图上点选流域出口</translation>
  </message>
  <message>
   <source>Folder for the results</source>
   <translation>结果文件夹</translation>
  </message>
  <message>
   <source>Each run gets a new folder inside it.</source>
   <translation>每次运行都会在其中新建一个文件夹。</translation>
  </message>
  <message>
   <source>Name of the study</source>
   <translation>研究名称</translation>
  </message>
  <message>
   <source>It heads the reports and the maps. If empty, the folder's name.</source>
   <translation>用作报告和地图的标题。留空则采用文件夹名。</translation>
  </message>
  <message>
   <source>Run</source>
   <translation>运行</translation>
  </message>
  <message>
   <source>Full dialog…</source>
   <translation>完整对话框…</translation>
  </message>
  <message>
   <source>Opens the algorithm with every setting, filled in.</source>
   <translation>打开算法对话框，已填好全部设置。</translation>
  </message>
  <message>
   <source>such as {value}</source>
   <translation>例如 {value}</translation>
  </message>
  <message>
   <source>Cancelled.</source>
   <translation>已取消。</translation>
  </message>
  <message>
   <source>Not every section of {layer} has a place, so none can be clicked beside them. Add the new one to that table, or pick none.</source>
   <translation>{layer} 中有断面没有位置，因此不能在其基础上点选。请把新断面加到该表中，或清空所选断面。</translation>
  </message>
  <message>
   <source>Clicked sections</source>
   <translation>点选的断面</translation>
  </message>
  <message>
   <source>The section cannot be saved in {layer}. Close any program that has it open.</source>
   <translation>无法把断面保存到 {layer}。请关闭正在使用它的程序。</translation>
  </message>
  <message>
   <source>New section</source>
   <translation>新建断面</translation>
  </message>
  <message>
   <source>Only the limits below</source>
   <translation>仅用下列限值</translation>
  </message>
  <message>
   <source>Name, as in the samples</source>
   <translation>名称（与监测数据一致）</translation>
  </message>
  <message>
   <source>Target class</source>
   <translation>目标类别</translation>
  </message>
  <message>
   <source>that of the class</source>
   <translation>取该类别的限值</translation>
  </message>
  <message>
   <source>Limit of {pollutant} (mg/L)</source>
   <translation>{pollutant}限值（mg/L）</translation>
  </message>
  <message>
   <source>Write each limit as a number above 0, such as 0.2.</source>
   <translation>每个限值须为大于 0 的数字，如 0.2。</translation>
  </message>
  <message>
   <source>Give a name, and a class or a limit.</source>
   <translation>请填写名称，并给出类别或限值。</translation>
  </message>
  <message>
   <source>Click a section on the map, and give it its target</source>
   <translation>在地图上点选断面，并设定其目标</translation>
  </message>
  <message>
   <source>Choose a folder for the results, under Data.</source>
   <translation>请在“数据”中选择结果文件夹。</translation>
  </message>
  <message>
   <source>A name that is already there moves that section, and sets its target anew.</source>
   <translation>若名称已存在，将移动该断面并重设其目标。</translation>
  </message>
  <message>
   <source>The section is added to a copy of “{name}”, which is then picked here.</source>
   <translation>该断面将加入“{name}”的副本，随后此处改选该副本。</translation>
  </message>
  <message>
   <source>Section {number}</source>
   <translation>断面 {number}</translation>
  </message>
  <message>
   <source>Open the report</source>
   <translation>打开报告</translation>
  </message>
  <message>
   <source>Document (ODT)</source>
   <translation>文档（ODT）</translation>
  </message>
  <message>
   <source>Document (PDF)</source>
   <translation>文档（PDF）</translation>
  </message>
  <message>
   <source>Maps (PDF)</source>
   <translation>地图（PDF）</translation>
  </message>
  <message>
   <source>Atlas (PDF)</source>
   <translation>地图集（PDF）</translation>
  </message>
  <message>
   <source>Tables (XLSX)</source>
   <translation>表格（XLSX）</translation>
  </message>
  <message>
   <source>yes</source>
   <translation>是</translation>
  </message>
  <message>
   <source>no</source>
   <translation>否</translation>
  </message>
  <message>
   <source>{label}: {value}.</source>
   <translation>{label}：{value}。</translation>
  </message>
  <message>
   <source>Remove</source>
   <translation>移除</translation>
  </message>
  <message>
   <source>Choose a folder for the results.</source>
   <translation>请选择结果文件夹。</translation>
  </message>
  <message>
   <source>Suggested, so please check: {settings}</source>
   <translation>以下为建议值，请核对：{settings}</translation>
  </message>
  <message>
   <source>On cells this fine, a road dams its valley, and filling sends the river over its lowest point.</source>
   <translation>单元如此精细时，道路会像坝一样拦住河谷，填洼会使河流从道路的最低点流走。</translation>
  </message>
  <message>
   <source>Breach the depressions</source>
   <translation>切开洼地</translation>
  </message>
  <message>
   <source>Draft a land-use table</source>
   <translation>生成土地利用草表</translation>
  </message>
  <message>
   <source>Check again</source>
   <translation>重新检查</translation>
  </message>
  <message>
   <source>Report of the download</source>
   <translation>下载报告</translation>
  </message>
  <message>
   <source>Open the folder</source>
   <translation>打开文件夹</translation>
  </message>
  <message>
   <source>The ranked segments are under Assess, and the loads by month under Loads.</source>
   <translation>河段排序见“评价”，逐月负荷见“负荷”。</translation>
  </message>
  <message>
   <source>These layers are temporary, and will be empty when the project is opened again: {names}. Make them permanent.</source>
   <translation>以下是临时图层，再次打开工程时将为空：{names}。请将其保存为文件。</translation>
  </message>
  <message>
   <source>By month</source>
   <translation>逐月</translation>
  </message>
  <message>
   <source>It will hold: {results}.</source>
   <translation>成果将包含：{results}。</translation>
  </message>
  <message>
   <source>Left out, since their inputs have changed: {results}. Run them again.</source>
   <translation>以下结果的输入已更改，故未纳入：{results}。请重新运行。</translation>
  </message>
  <message>
   <source>The inputs have changed since this result. Run it again.</source>
   <translation>得出此结果后输入已更改。请重新运行。</translation>
  </message>
  <message>
   <source>Changed on disk: {names}.</source>
   <translation>磁盘上已更改：{names}。</translation>
  </message>
  <message>
   <source>The calibration factors were fitted to earlier inputs. Calibrate again, or remove them under Loads.</source>
   <translation>率定系数是按先前的输入拟合的。请重新率定，或在“负荷”中移除。</translation>
  </message>
  <message>
   <source>Plan to make them pass</source>
   <translation>制定达标方案</translation>
  </message>
  <message>
   <source>Evaluate my edits</source>
   <translation>评估我的修改</translation>
  </message>
  <message>
   <source>Edit the layouts</source>
   <translation>编辑布局</translation>
  </message>
  <message>
   <source>Report by month</source>
   <translation>逐月报告</translation>
  </message>
  <message>
   <source>Play the months</source>
   <translation>逐月播放</translation>
  </message>
  <message>
   <source>With your edits</source>
   <translation>修改之后</translation>
  </message>
  <message>
   <source>As first planned</source>
   <translation>最初的方案</translation>
  </message>
  <message>
   <source>Data</source>
   <translation>数据</translation>
  </message>
  <message>
   <source>Pick a DEM, land use, soil and a folder. Then press Run.</source>
   <translation>选择 DEM、土地利用、土壤和文件夹，然后点击“运行”。</translation>
  </message>
  <message>
   <source>Assess</source>
   <translation>评价</translation>
  </message>
  <message>
   <source>Ranks the river segments by their potential pollution.</source>
   <translation>按潜在污染对河段排序。</translation>
  </message>
  <message>
   <source>Loads</source>
   <translation>负荷</translation>
  </message>
  <message>
   <source>Estimates what each river carries in a year, and with a rain series in each month. Give rain in one form, and a temperature or evaporation.</source>
   <translation>估算每条河流一年的输送量；有降雨序列时还给出各月的输送量。请给出一种形式的降雨，以及气温或蒸发。</translation>
  </message>
  <message>
   <source>Calibrate</source>
   <translation>率定</translation>
  </message>
  <message>
   <source>Optional. Fits the flow and the loads to your stations. Give samples and flows, or stations that hold their loads.</source>
   <translation>可选。用你的监测站率定流量和负荷。请给出水样和流量，或带有负荷的监测站。</translation>
  </message>
  <message>
   <source>Sections</source>
   <translation>断面</translation>
  </message>
  <message>
   <source>Optional. Judges each section month by month, and shares out its cut and its capacity. Pick a layer of sections, or click them on the map.</source>
   <translation>可选。逐月评价各断面，并分配削减量和纳污能力。请选择断面图层，或在地图上点选。</translation>
  </message>
  <message>
   <source>Plan</source>
   <translation>方案</translation>
  </message>
  <message>
   <source>Finds what to build where, at the least cost. Give a cut, a budget, or the word sections.</source>
   <translation>以最低成本确定在何处建设何种措施。请给出削减目标、预算，或填写“断面”。</translation>
  </message>
  <message>
   <source>Report</source>
   <translation>报告</translation>
  </message>
  <message>
   <source>Writes the whole study as one document, prints its maps and an atlas, and puts all tables into one workbook.</source>
   <translation>把整个研究写成一份文档，打印地图和图集，并把所有表格汇入一个工作簿。</translation>
  </message>
  <message>
   <source>Atlas</source>
   <translation>地图集</translation>
  </message>
  <message>
   <source>What gets a page of its own.</source>
   <translation>每页显示的对象。</translation>
  </message>
  <message>
   <source>This project's study comes from a later Nonpoint. Update the plugin; a change here would replace it.</source>
   <translation>本工程中的研究来自更新版本的 Nonpoint。请升级插件；在此修改会覆盖它。</translation>
  </message>
  <message>
   <source>This project's study is damaged. Pick its inputs again; the results on disk are untouched.</source>
   <translation>本工程中的研究已损坏。请重新选择输入；磁盘上的结果不受影响。</translation>
  </message>
  <message>
   <source>[{parameter}]: the layer “{name}” is no longer in the project. Pick another, or none.</source>
   <translation>[{parameter}]：图层“{name}”已不在工程中。请另选一个，或留空。</translation>
  </message>
  <message>
   <source>There is nothing to calibrate against. Give stations that hold their loads, or river samples or flows.</source>
   <translation>没有可用于率定的数据。请提供带有负荷的站点，或河流水样、流量。</translation>
  </message>
  <message>
   <source>The run failed. See View ▸ Panels ▸ Log Messages.</source>
   <translation>运行失败。请查看“视图 ▸ 面板 ▸ 日志消息”。</translation>
  </message>
  <message>
   <source>To calibrate without fitting the daily flow, choose the yearly formulas under Loads.</source>
   <translation>若要在不率定逐日流量的情况下率定，请在“负荷”中选择年公式。</translation>
  </message>
  <message>
   <source>The study is as it was before this calibration.</source>
   <translation>研究已恢复到本次率定之前的状态。</translation>
  </message>
  <message>
   <source>The full dialog needs uncalibrated loads of today's inputs. Run this step once first.</source>
   <translation>完整对话框需要按当前输入算得的未率定负荷。请先运行一次本步骤。</translation>
  </message>
  <message>
   <source>The full dialog needs the loads of today's inputs. Run this step once first.</source>
   <translation>完整对话框需要当前输入的负荷结果。请先运行一次本步骤。</translation>
  </message>
  <message>
   <source>Zone</source>
   <translation>分区</translation>
  </message>
  <message>
   <source>Not set</source>
   <translation>未设置</translation>
  </message>
  <message>
   <source>Choose</source>
   <translation>选择</translation>
  </message>
  <message>
   <source>Choose the rain series first</source>
   <translation>请先选择降雨序列</translation>
  </message>
  <message>
   <source>Selected segments</source>
   <translation>选中的河段</translation>
  </message>
  <message>
   <source>Takes the segments that are selected on the map.</source>
   <translation>采用地图上选中的河段。</translation>
  </message>
  <message>
   <source>No segment is selected. Select some in a layer of segments, and press this again.</source>
   <translation>未选中任何河段。请在河段图层中选择后再点击此按钮。</translation>
  </message>
  <message>
   <source>per storm</source>
   <translation>单场降雨</translation>
  </message>
  <message>
   <source>per mean year</source>
   <translation>年均</translation>
  </message>
  <message>
   <source>total for the record</source>
   <translation>记录期合计</translation>
  </message>
  <message>
   <source>{alias} ({unit})</source>
   <translation>{alias}（{unit}）</translation>
  </message>
  <message>
   <source>{pollutant} in the river (mg/L)</source>
   <translation>河水 {pollutant} 浓度（mg/L）</translation>
  </message>
  <message>
   <source>Main source of all pollutants together</source>
   <translation>各污染物合计的主要来源</translation>
  </message>
  <message>
   <source>Capital ({currency})</source>
   <translation>建设投资（{currency}）</translation>
  </message>
  <message>
   <source>Cost ({currency} a year)</source>
   <translation>费用（{currency}/年）</translation>
  </message>
  <message>
   <source>Cost of removing {pollutant} ({currency}/kg)</source>
   <translation>{pollutant} 削减单价（{currency}/kg）</translation>
  </message>
  <message>
   <source>Key segment {number}</source>
   <translation>重点污染河段第 {number} 名</translation>
  </message>
  <message>
   <source>Sub-basin {number}</source>
   <translation>子流域 {number}</translation>
  </message>
  <message>
   <source>There is no atlas, since “{layer}” has no key segment, sub-basin or other polygon. For one, give other [PAGES].</source>
   <translation>“{layer}”中没有关键河段、子流域或其他多边形，因此不生成图集。如需图集，请改用其他 [PAGES]。</translation>
  </message>
  <message>
   <source>The atlas has only the first {most} of {count} {count|page|pages}. For more, raise [MOST_PAGES].</source>
   <translation>地图集只含 {count} 页中的前 {most} 页。如需更多，请调高 [MOST_PAGES]。</translation>
  </message>
  <message>
   <source>This page's land</source>
   <translation>本页范围</translation>
  </message>
  <message>
   <source>Page {number}</source>
   <translation>第 {number} 页</translation>
  </message>
  <message>
   <source>The legend has no room for “{layer}”. Give it fewer classes or shorter labels.</source>
   <translation>图例放不下“{layer}”。请减少其分类或缩短标签。</translation>
  </message>
  <message>
   <source>Shaded relief</source>
   <translation>山体阴影</translation>
  </message>
  <message>
   <source>Maps</source>
   <translation>地图</translation>
  </message>
  <message>
   <source>The report has more findings.</source>
   <translation>更多结论见报告。</translation>
  </message>
  <message>
   <source>people or animals</source>
   <translation>人或头（只）</translation>
  </message>
  <message>
   <source>edited</source>
   <translation>已修改</translation>
  </message>
  <message>
   <source>No.</source>
   <translation>序号</translation>
  </message>
  <message>
   <source>The plan builds nothing here.</source>
   <translation>方案在此处没有安排措施。</translation>
  </message>
  <message>
   <source>A page of the atlas lists only the first {most} of its {count} {count|measure|measures}. Give smaller [PAGES].</source>
   <translation>地图集有一页共有 {count} 项措施，只列出了前 {most} 项。请给出更小的 [PAGES]。</translation>
  </message>
  <message>
   <source>{title}, continued</source>
   <translation>{title}（续）</translation>
  </message>
  <message>
   <source>Data: {sources}.</source>
   <translation>数据：{sources}。</translation>
  </message>
  <message>
   <source>East</source>
   <translation>东</translation>
  </message>
  <message>
   <source>South-east</source>
   <translation>东南</translation>
  </message>
  <message>
   <source>South</source>
   <translation>南</translation>
  </message>
  <message>
   <source>South-west</source>
   <translation>西南</translation>
  </message>
  <message>
   <source>West</source>
   <translation>西</translation>
  </message>
  <message>
   <source>North-west</source>
   <translation>西北</translation>
  </message>
  <message>
   <source>North</source>
   <translation>北</translation>
  </message>
  <message>
   <source>North-east</source>
   <translation>东北</translation>
  </message>
  <message>
   <source>Mouth or sink</source>
   <translation>河口或洼地</translation>
  </message>
  <message>
   <source>Cut over {metres} m</source>
   <translation>切低 {metres} m 以上</translation>
  </message>
  <message>
   <source>Cut {least}–{most} m</source>
   <translation>切低 {least}–{most} m</translation>
  </message>
  <message>
   <source>Within {metres} m</source>
   <translation>变化在 {metres} m 以内</translation>
  </message>
  <message>
   <source>Filled {least}–{most} m</source>
   <translation>填高 {least}–{most} m</translation>
  </message>
  <message>
   <source>Filled over {metres} m</source>
   <translation>填高 {metres} m 以上</translation>
  </message>
  <message>
   <source>Section or outlet</source>
   <translation>断面或出口</translation>
  </message>
  <message>
   <source>River</source>
   <translation>河流</translation>
  </message>
  <message>
   <source>Border of a zone</source>
   <translation>分区边界</translation>
  </message>
  <message>
   <source>Slight</source>
   <translation>微度</translation>
  </message>
  <message>
   <source>Light</source>
   <translation>轻度</translation>
  </message>
  <message>
   <source>Moderate</source>
   <translation>中度</translation>
  </message>
  <message>
   <source>Strong</source>
   <translation>强烈</translation>
  </message>
  <message>
   <source>Very strong</source>
   <translation>极强烈</translation>
  </message>
  <message>
   <source>Severe</source>
   <translation>剧烈</translation>
  </message>
  <message>
   <source>The last fifth of the load</source>
   <translation>其余 20% 的负荷</translation>
  </message>
  <message>
   <source>The next 30%: over {load} kg/ha</source>
   <translation>其次 30% 的负荷：大于 {load} kg/ha</translation>
  </message>
  <message>
   <source>Half of the load: over {load} kg/ha</source>
   <translation>一半的负荷：大于 {load} kg/ha</translation>
  </message>
  <message>
   <source>Well within the limit</source>
   <translation>远低于限值</translation>
  </message>
  <message>
   <source>Within the limit</source>
   <translation>未超过限值</translation>
  </message>
  <message>
   <source>Above the limit</source>
   <translation>超过限值</translation>
  </message>
  <message>
   <source>Over twice the limit</source>
   <translation>超过限值的 2 倍</translation>
  </message>
  <message>
   <source>No flow</source>
   <translation>无流量</translation>
  </message>
  <message>
   <source>Under half of the measured</source>
   <translation>不足实测值的一半</translation>
  </message>
  <message>
   <source>Too low</source>
   <translation>偏低</translation>
  </message>
  <message>
   <source>Within a quarter</source>
   <translation>相差四分之一以内</translation>
  </message>
  <message>
   <source>Too high</source>
   <translation>偏高</translation>
  </message>
  <message>
   <source>Over twice the measured</source>
   <translation>超过实测值的两倍</translation>
  </message>
  <message>
   <source>Fails</source>
   <translation>不达标</translation>
  </message>
  <message>
   <source>Passes</source>
   <translation>达标</translation>
  </message>
  <message>
   <source>Added by editing</source>
   <translation>编辑时添加的措施</translation>
  </message>
  <message>
   <source>Chosen site</source>
   <translation>入选场址</translation>
  </message>
  <message>
   <source>Not chosen</source>
   <translation>未选用</translation>
  </message>
  <message>
   <source>{pollutant} falls by 30% or more</source>
   <translation>{pollutant} 下降 30% 及以上</translation>
  </message>
  <message>
   <source>Falls by 10% to 30%</source>
   <translation>下降 10% 至 30%</translation>
  </message>
  <message>
   <source>Falls by under 10%</source>
   <translation>下降不足 10%</translation>
  </message>
  <message>
   <source>No change</source>
   <translation>无变化</translation>
  </message>
  <message>
   <source>Rises</source>
   <translation>上升</translation>
  </message>
  <message>
   <source>Class {number}: R-PPI {low}–{high}</source>
   <translation>{number} 级：R-PPI {low}–{high}</translation>
  </message>
  <message>
   <source>No PPI</source>
   <translation>无 PPI</translation>
  </message>
  <message>
   <source>Key segment, with its rank</source>
   <translation>重点污染河段及其名次</translation>
  </message>
  <message>
   <source>Key segment, up to rank {rank}</source>
   <translation>关键河段（前 {rank} 名）</translation>
  </message>
  <message>
   <source>Order {order}</source>
   <translation>{order} 级河流</translation>
  </message>
  <message>
   <source>No value</source>
   <translation>无数值</translation>
  </message>
  <message>
   <source>Falls by</source>
   <translation>下降</translation>
  </message>
  <message>
   <source>Rises by</source>
   <translation>上升</translation>
  </message>
  <message>
   <source>Cut</source>
   <translation>削减量</translation>
  </message>
  <message>
   <source>Allowance</source>
   <translation>允排量</translation>
  </message>
  <message>
   <source>Meets its target</source>
   <translation>达到目标</translation>
  </message>
  <message>
   <source>Has half of its storage or more</source>
   <translation>已有一半以上的容积</translation>
  </message>
  <message>
   <source>Has under half</source>
   <translation>不足一半</translation>
  </message>
  <message>
   <source>acres</source>
   <translation>英亩</translation>
  </message>
  <message>
   <source>thousand {currency}</source>
   <translation>千 {currency}</translation>
  </message>
  <message>
   <source>animals</source>
   <translation>头（只）</translation>
  </message>
  <message>
   <source>birds</source>
   <translation>只</translation>
  </message>
  <message>
   <source>sheep or goats</source>
   <translation>只</translation>
  </message>
  <message>
   <source>people</source>
   <translation>人</translation>
  </message>
  <message>
   <source>head</source>
   <translation>头</translation>
  </message>
  <message>
   <source>{layer} lies at {place}, too near a pole for open data. Check that its longitude and latitude are not swapped.</source>
   <translation>{layer} 位于 {place}，离极点太近，没有开放数据。请检查经度和纬度是否写反。</translation>
  </message>
  <message>
   <source>The place cannot be projected.</source>
   <translation>无法对该地点进行投影。</translation>
  </message>
  <message>
   <source>What is fetched cannot be kept in {path} for later downloads: {reason}.</source>
   <translation>已获取的数据无法保存到 {path} 供以后的下载使用：{reason}。</translation>
  </message>
  <message>
   <source>{layer} gives at least {area}, and [MAX_AREA] is {most}. Choose a smaller basin, such as one further upstream, or raise [MAX_AREA].</source>
   <translation>{layer} 的面积至少为 {area}，而 [MAX_AREA] 为 {most}。请选择较小的流域（例如更靠上游的点），或调大 [MAX_AREA]。</translation>
  </message>
  <message>
   <source>{layer} lies at sea, at {place}. Move it onto a river, and check that the longitude comes first.</source>
   <translation>{layer} 位于海上，坐标为 {place}。请把它移到河流上，并确认经度在前。</translation>
  </message>
  <message>
   <source>{layer} is nearest to a stream that drains {area}. A much larger river passes {distance} m away. If you meant that one, download again from {place}.</source>
   <translation>离 {layer} 最近的是一条汇水 {area} 的小河，而 {distance} m 外有一条大得多的河流。若您指的是后者，请从 {place} 重新下载。</translation>
  </message>
  <message>
   <source>The basin is {fine} on the fine heights but {coarse} on the coarse ones, so its outlet or its divide is in doubt. Check its outline against a map.</source>
   <translation>按精细高程，流域为 {fine}；按粗分辨率高程则为 {coarse}，因此出口或分水岭存疑。请对照地图核对其边界。</translation>
  </message>
  <message>
   <source>{layer} lies beside a side stream of a far larger river, and is moved onto that river, at {place}. For the side stream, choose a point further up it.</source>
   <translation>{layer} 紧邻一条大得多的河流的支流，已移到该大河上，坐标为 {place}。若要分析支流，请在其更上游处选点。</translation>
  </message>
  <message>
   <source>The proxy {proxy} does not let {service} through: {reason}. Check its address, user and password in Settings ▸ Options ▸ Network, or ask for this site to be allowed.</source>
   <translation>代理 {proxy} 不允许访问 {service}：{reason}。请在“设置 ▸ 选项 ▸ 网络”中检查其地址、用户名和密码，或申请放行该网站。</translation>
  </message>
  <message>
   <source>{service} cannot be reached: {reason}. Check the network, and the proxy in Settings ▸ Options ▸ Network. Where the site is blocked, use [MIRROR].</source>
   <translation>无法连接 {service}：{reason}。请检查网络，以及“设置 ▸ 选项 ▸ 网络”中的代理。若该网站被屏蔽，请使用 [MIRROR]。</translation>
  </message>
  <message>
   <source>{service} limits the rate of requests, and refuses more for now. Try again in a few minutes.</source>
   <translation>{service} 限制请求频率，暂时拒绝更多请求。请几分钟后重试。</translation>
  </message>
  <message>
   <source>{service} is out of order (HTTP {status}). Try again later.</source>
   <translation>{service} 出现故障（HTTP {status}）。请稍后重试。</translation>
  </message>
  <message>
   <source>{service} does not give {address} (HTTP {status}). Check any [MIRROR], or give your own data for this input.</source>
   <translation>{service} 未提供 {address}（HTTP {status}）。请检查 [MIRROR]，或为这一项给出您自己的数据。</translation>
  </message>
  <message>
   <source>{service} sent a web page instead of data. Your network may ask you to sign in, or the service may be down. Try again later, or use [MIRROR].</source>
   <translation>{service} 返回的是网页而不是数据。您的网络可能要求登录，或该服务已停止。请稍后重试，或使用 [MIRROR]。</translation>
  </message>
  <message>
   <source>{service} sends only whole files. A [MIRROR] or a proxy must allow range requests, as nginx and Apache do.</source>
   <translation>{service} 只能发送整个文件。[MIRROR] 或代理必须支持范围请求，nginx 和 Apache 均支持。</translation>
  </message>
  <message>
   <source>The reply of {service} was cut off or damaged ({fault}). Try again.</source>
   <translation>{service} 的响应中断或已损坏（{fault}）。请重试。</translation>
  </message>
  <message>
   <source>If the proxy needs a password, save it in Settings ▸ Options ▸ Network.</source>
   <translation>若代理需要密码，请把它保存在“设置 ▸ 选项 ▸ 网络”中。</translation>
  </message>
  <message>
   <source>Nothing was written. The next try goes on from what has arrived.</source>
   <translation>未写入任何文件。下次将接着已获取的部分继续。</translation>
  </message>
  <message>
   <source>{path} already has files that a download would replace: {names}. Choose an empty folder.</source>
   <translation>{path} 中已有会被下载覆盖的文件：{names}。请选择一个空文件夹。</translation>
  </message>
  <message>
   <source>The folder's earlier study is kept as {name}.</source>
   <translation>文件夹中原有的研究已保留为 {name}。</translation>
  </message>
  <message>
   <source>Give these credits wherever you publish the data, or results made from it.</source>
   <translation>发表这些数据或由其得到的成果时，请注明以下来源。</translation>
  </message>
  <message>
   <source>Heights of 30 m are not published for these tiles, so all the heights come from those of 90 m: {tiles}.</source>
   <translation>以下分幅未发布 30 m 高程，因此全部高程均取自 90 m 数据：{tiles}。</translation>
  </message>
  <message>
   <source>{service} holds codes that are not its classes: {codes}. Check any [MIRROR], or give your own [LANDUSE].</source>
   <translation>{service} 含有不属于其分类的代码：{codes}。请检查 [MIRROR]，或给出您自己的 [LANDUSE]。</translation>
  </message>
  <message>
   <source>{service} has nothing for this place. Give your own [LANDUSE].</source>
   <translation>{service} 没有该地点的数据。请给出您自己的 [LANDUSE]。</translation>
  </message>
  <message>
   <source>{service} covers only {share}% of the study area.</source>
   <translation>{service} 仅覆盖研究区的 {share}%。</translation>
  </message>
  <message>
   <source>The gaps in the soil cannot be filled.</source>
   <translation>无法填补土壤数据的空缺。</translation>
  </message>
  <message>
   <source>{gauge} has {rain} mm on {date}. The service has a few false storms, so check it against a gauge.</source>
   <translation>{gauge} 在 {date} 的降雨为 {rain} mm。该服务有少数虚假暴雨，请用雨量站核对。</translation>
  </message>
  <message>
   <source>{gauge} lacks {count} {count|day|days}, which later runs treat as gaps in the record.</source>
   <translation>{gauge} 缺少 {count} 天的数据，后续运行将其视为缺测。</translation>
  </message>
  <message>
   <source>The years run from {first} to {last}. [FIRST_YEAR] must not be after [LAST_YEAR], which can be {most} at the latest.</source>
   <translation>年份为 {first} 至 {last}。[FIRST_YEAR] 不得晚于 [LAST_YEAR]，后者最晚为 {most}。</translation>
  </message>
  <message>
   <source>The weather is fetched for {count} of {all} {all|cell|cells}. The rest of the land takes the nearest of them.</source>
   <translation>已获取 {all} 个网格中 {count} 个的气象数据，其余土地取最近网格的数据。</translation>
  </message>
  <message>
   <source>{path} already has files that the example would replace: {names}. Choose an empty folder.</source>
   <translation>{path} 中已有会被示例替换的文件：{names}。请选择一个空文件夹。</translation>
  </message>
  <message>
   <source>These files have changed since the example was written, and are kept: {names}. For a fresh example, choose an empty folder.</source>
   <translation>以下文件在示例写出后被修改过，予以保留：{names}。如需全新的示例，请选择空文件夹。</translation>
  </message>
  <message>
   <source>Watershed (synthetic)</source>
   <translation>流域（合成数据）</translation>
  </message>
  <message>
   <source>Town (synthetic)</source>
   <translation>城镇（合成数据）</translation>
  </message>
  <message>
   <source>Tables (synthetic)</source>
   <translation>表格（合成数据）</translation>
  </message>
  <message>
   <source>a custom CRS</source>
   <translation>自定义坐标系</translation>
  </message>
  <message>
   <source>The CRS of {layer} cannot be read.</source>
   <translation>无法读取 {layer} 的坐标系。</translation>
  </message>
  <message>
   <source>{layer} has no CRS. Assign one in Layer Properties ▸ Source, or with the tool Assign projection.</source>
   <translation>{layer} 没有坐标系。请在“图层属性 ▸ 源”中指定，或使用“指定投影”工具。</translation>
  </message>
  <message>
   <source>The project's datum transformation between {first} and {second} is used.</source>
   <translation>使用工程中设定的 {first} 与 {second} 之间的基准转换。</translation>
  </message>
  <message>
   <source>Datum grids cannot be downloaded, so the transformations installed with QGIS are used.</source>
   <translation>无法下载基准转换格网，改用 QGIS 自带的转换方法。</translation>
  </message>
  <message>
   <source>QGIS's transformation to {crs} cannot be applied to rasters, so they may be shifted against features.</source>
   <translation>QGIS 到 {crs} 的转换无法用于栅格，栅格与矢量之间可能有偏移。</translation>
  </message>
  <message>
   <source>The coordinates of {layer} do not fit its CRS, {crs}. Assign the right one in Layer Properties ▸ Source.</source>
   <translation>{layer} 的坐标与其坐标系 {crs} 不符。请在“图层属性 ▸ 源”中指定正确的坐标系。</translation>
  </message>
  <message>
   <source>{layer} is in degrees, so the work is done in {crs}.</source>
   <translation>{layer} 以度为单位，因此在 {crs} 中计算。</translation>
  </message>
  <message>
   <source>Areas in the CRS of {layer} are {error}% off at this site, so the work is done in {crs}.</source>
   <translation>{layer} 的坐标系在此处的面积误差为 {error}%，因此在 {crs} 中计算。</translation>
  </message>
  <message>
   <source>Lengths in the CRS of {layer} are up to {error}% off at this site, so the work is done in {crs}.</source>
   <translation>{layer} 的坐标系在此处的长度误差最高达 {error}%，因此改在 {crs} 中计算。</translation>
  </message>
  <message>
   <source>{layer} has no feature with a geometry. Check its filter and selection.</source>
   <translation>{layer} 没有带几何图形的要素。请检查过滤条件和选择集。</translation>
  </message>
  <message>
   <source>points</source>
   <translation>点</translation>
  </message>
  <message>
   <source>lines</source>
   <translation>线</translation>
  </message>
  <message>
   <source>polygons</source>
   <translation>多边形</translation>
  </message>
  <message>
   <source>{layer} must hold {kind}. Choose another layer.</source>
   <translation>{layer} 必须是{kind}图层。请另选图层。</translation>
  </message>
  <message>
   <source>No feature of {layer} can be placed in {crs}. Check the layer's CRS and geometries.</source>
   <translation>{layer} 的要素都无法转换到 {crs}。请检查图层的坐标系和几何图形。</translation>
  </message>
  <message>
   <source>Invalid geometries repaired in {layer}: {count}.</source>
   <translation>已修复 {layer} 中的 {count} 个无效几何图形。</translation>
  </message>
  <message>
   <source>Features of {layer} without a usable geometry are left out: {ids}.</source>
   <translation>{layer} 中没有可用几何图形的要素已略去：{ids}。</translation>
  </message>
  <message>
   <source>{layer} is cut short or damaged. Copy or export it again.</source>
   <translation>{layer} 不完整或已损坏。请重新复制或导出。</translation>
  </message>
  <message>
   <source>{layer} has no features. Check its filter and selection.</source>
   <translation>{layer} 没有要素。请检查过滤条件和选择集。</translation>
  </message>
  <message>
   <source>{layer} is rotated, so it is resampled to a north-up grid.</source>
   <translation>{layer} 带有旋转，已重采样为正北朝上的格网。</translation>
  </message>
  <message>
   <source>{path} was not written whole. Free some disk space, or choose another place. Earlier files are unchanged.</source>
   <translation>{path} 未能完整写入。请释放磁盘空间或另选位置。原有文件未改动。</translation>
  </message>
  <message>
   <source>{layer} cannot be read. Check that the file is whole, or export it as a GeoTIFF.</source>
   <translation>无法读取 {layer}。请检查文件是否完整，或将其导出为 GeoTIFF。</translation>
  </message>
  <message>
   <source>{layer} has no position on the map. Georeference it, or warp it to a GeoTIFF.</source>
   <translation>{layer} 没有地理位置。请先配准，或将其纠正为 GeoTIFF。</translation>
  </message>
  <message>
   <source>{layer} is a colour picture. Give the single-band raster that holds the values.</source>
   <translation>{layer} 是彩色图片。请提供存有数值的单波段栅格。</translation>
  </message>
  <message>
   <source>{layer} has no CRS of its own; {file} is used.</source>
   <translation>{layer} 自身没有坐标系，使用 {file}。</translation>
  </message>
  <message>
   <source>{layer} is in longitude and latitude but names no datum; WGS 84 is used.</source>
   <translation>{layer} 使用经纬度但未注明基准，按 WGS 84 处理。</translation>
  </message>
  <message>
   <source>{layer} holds {value}, which is taken as no data.</source>
   <translation>{layer} 含有数值 {value}，按无数据处理。</translation>
  </message>
  <message>
   <source>{layer} is a map service without cell values. Download the data as a GeoTIFF.</source>
   <translation>{layer} 是没有像元值的地图服务。请将数据下载为 GeoTIFF。</translation>
  </message>
  <message>
   <source>The features cannot be laid on the grid.</source>
   <translation>无法将要素栅格化。</translation>
  </message>
  <message>
   <source>Polygons of {layer} with equal areas and different codes overlap on {area}. The code that sorts first is used there.</source>
   <translation>{layer} 中面积相等而代码不同的多边形重叠了 {area}。重叠处采用排序靠前的代码。</translation>
  </message>
  <message>
   <source>Polygons of {layer} too small for the grid, which take one cell each: {count}.</source>
   <translation>{layer} 中有 {count} 个多边形小于格网，各占一个像元。</translation>
  </message>
  <message>
   <source>No polygon of {layer} lies in the study area. Check its CRS, filter and selection.</source>
   <translation>{layer} 没有多边形位于研究区内。请检查其坐标系、过滤条件和选择集。</translation>
  </message>
  <message>
   <source>{layer} must be a raster. Choose another layer.</source>
   <translation>{layer} 必须是栅格。请另选图层。</translation>
  </message>
  <message>
   <source>{layer} has several bands; the first is used.</source>
   <translation>{layer} 有多个波段，使用第一个。</translation>
  </message>
  <message>
   <source>{layer} must be a vector layer or a table. Choose another layer.</source>
   <translation>{layer} 必须是矢量图层或表格。请另选图层。</translation>
  </message>
  <message>
   <source>[{parameter}]: {value} cannot be opened. Check the path, and that QGIS can load it.</source>
   <translation>[{parameter}]：无法打开 {value}。请检查路径，并确认 QGIS 能够加载。</translation>
  </message>
  <message>
   <source>{path} cannot be written. Check the free space, or end the name in .tif.</source>
   <translation>无法写入 {path}。请检查剩余空间，或以 .tif 结尾。</translation>
  </message>
  <message>
   <source>{file} counts its dates from 1904, and they are read so.</source>
   <translation>{file} 使用 1904 日期系统，已按此读取。</translation>
  </message>
  <message>
   <source>{path} cannot be saved in the encoding {encoding}. Choose UTF-8.</source>
   <translation>{path} 无法以 {encoding} 编码保存。请选择 UTF-8。</translation>
  </message>
  <message>
   <source>{first} and {second} would share a file or its style: {path}. Give each a name of its own.</source>
   <translation>{first} 与 {second} 会共用同一文件或样式文件：{path}。请分别命名。</translation>
  </message>
  <message>
   <source>[{output}] would overwrite the input {layer}. Choose another name.</source>
   <translation>[{output}] 会覆盖输入数据 {layer}。请另取名称。</translation>
  </message>
  <message>
   <source>{path} cannot be replaced while the layer “{layer}” has it open: {reason}. Remove that layer from the project, or choose another name.</source>
   <translation>图层“{layer}”正打开着 {path}，无法替换：{reason}。请从工程中移除该图层，或另取文件名。</translation>
  </message>
  <message>
   <source>{path} is replaced, and also holds: {layers}. The earlier file is kept as {copy}. To add to a GeoPackage instead, choose Save to GeoPackage, or write ogr:dbname='file.gpkg' table="name" (geom).</source>
   <translation>{path} 将被替换，而其中还有：{layers}。原文件保留为 {copy}。如要向 GeoPackage 中添加图层，请选择“保存到 GeoPackage”，或写作 ogr:dbname='file.gpkg' table="name" (geom)。</translation>
  </message>
  <message>
   <source>The style of [{output}] could not be saved with it.</source>
   <translation>[{output}] 的样式未能随之保存。</translation>
  </message>
  <message>
   <source>{path} was written, but cannot be loaded.</source>
   <translation>{path} 已写入，但无法加载。</translation>
  </message>
  <message>
   <source>A raster cannot be saved as {path}. End the name in .tif.</source>
   <translation>栅格不能保存为 {path}。请以 .tif 结尾。</translation>
  </message>
  <message>
   <source>The disk is full. Free some space, or choose another place.</source>
   <translation>磁盘已满。请释放空间，或另选位置。</translation>
  </message>
  <message>
   <source>Close it in other programs, or choose another place.</source>
   <translation>请在其他程序中关闭它，或另选位置。</translation>
  </message>
  <message>
   <source>Check the free space and your rights to it, or choose another place.</source>
   <translation>请检查剩余空间和访问权限，或另选位置。</translation>
  </message>
  <message>
   <source>{path} cannot be written: {reason}.</source>
   <translation>无法写入 {path}：{reason}。</translation>
  </message>
  <message>
   <source>Unfinished files of an interrupted run were removed from {path}.</source>
   <translation>已从 {path} 中删除此前中断的运行留下的未完成文件。</translation>
  </message>
  <message>
   <source>it is a folder</source>
   <translation>这是一个文件夹</translation>
  </message>
  <message>
   <source>The finished files are kept in {path}.</source>
   <translation>已完成的文件保存在 {path}。</translation>
  </message>
  <message>
   <source>A layer cannot be saved as {path}. End the name in .gpkg, .shp, .csv or .xlsx.</source>
   <translation>图层不能保存为 {path}。请以 .gpkg、.shp、.csv 或 .xlsx 结尾。</translation>
  </message>
  <message>
   <source>“{value}” cannot be saved in {path} as {encoding}. Choose UTF-8.</source>
   <translation>“{value}”无法以 {encoding} 编码保存到 {path}。请选择 UTF-8。</translation>
  </message>
  <message>
   <source>A shapefile cuts long field names: {names}. Nonpoint reads them in full while {file} stays beside it; a GeoPackage keeps them.</source>
   <translation>Shapefile 会截断过长的字段名：{names}。只要 {file} 与其放在一起，Nonpoint 就能读出完整名称；GeoPackage 不会截断。</translation>
  </message>
  <message>
   <source>{path} cannot be written. Check the free space, close it in other programs, or choose another place.</source>
   <translation>无法写入 {path}。请检查剩余空间，在其他程序中关闭它，或另选位置。</translation>
  </message>
  <message>
   <source>[SCHEDULER] needs the Python package distributed, which this QGIS lacks. Install the cluster's version of it into QGIS's Python, or leave [SCHEDULER] empty.</source>
   <translation>[SCHEDULER] 需要 Python 包 distributed，但此 QGIS 中没有。请在 QGIS 的 Python 中安装与集群相同的版本，或将 [SCHEDULER] 留空。</translation>
  </message>
  <message>
   <source>[SCHEDULER]: “{value}” is not an address. Write one such as tcp://127.0.0.1:8786.</source>
   <translation>[SCHEDULER]：“{value}”不是有效地址。请写成 tcp://127.0.0.1:8786 这样的形式。</translation>
  </message>
  <message>
   <source>silent for {count} s</source>
   <translation>已 {count} 秒无响应</translation>
  </message>
  <message>
   <source>[SCHEDULER]: no Dask scheduler answers at {address} ({reason}). Start it, or check the address.</source>
   <translation>[SCHEDULER]：{address} 处没有 Dask 调度器应答（{reason}）。请启动它，或检查地址。</translation>
  </message>
  <message>
   <source>QGIS has Python {version}, but these in the cluster have another: {machines}. Start them with Python {version}.</source>
   <translation>QGIS 使用 Python {version}，但集群中的以下节点使用其他版本：{machines}。请用 Python {version} 启动它们。</translation>
  </message>
  <message>
   <source>[SCHEDULER]: {address} has no workers. Start some with: dask worker {address}</source>
   <translation>[SCHEDULER]：{address} 没有工作进程。请用此命令启动：dask worker {address}</translation>
  </message>
  <message>
   <source>These workers cannot read and write in {path}: {workers}. Set [SCRATCH] to a folder that all of them have at the same path.</source>
   <translation>以下工作进程无法读写 {path}：{workers}。请将 [SCRATCH] 设为它们都能以相同路径访问的文件夹。</translation>
  </message>
  <message>
   <source>These workers lack NumPy or this copy of the plugin, {path}: {workers}. Share it at the same path, and restart them.</source>
   <translation>以下工作进程缺少 NumPy 或这份插件 {path}：{workers}。请以相同路径共享，并重启它们。</translation>
  </message>
  <message>
   <source>The tiles run on the Dask scheduler at {address}. Workers: {count}.</source>
   <translation>各分块在 {address} 处的 Dask 调度器上运行。工作进程数：{count}。</translation>
  </message>
  <message>
   <source>{path} is read on this machine, since not every worker has that file and this version of GDAL.</source>
   <translation>{path} 在本机读取，因为并非每个工作进程都有该文件和此版本的 GDAL。</translation>
  </message>
  <message>
   <source>Shapes and results go through this machine, since not every worker has this version of GDAL.</source>
   <translation>矢量图形和结果经由本机处理，因为并非每个工作进程都有此版本的 GDAL。</translation>
  </message>
  <message>
   <source>the scheduler is gone</source>
   <translation>调度器已断开</translation>
  </message>
  <message>
   <source>no worker is left</source>
   <translation>已没有工作进程</translation>
  </message>
  <message>
   <source>The cluster at {address} could not finish a tile: {reason}. Nothing was written. Check its workers' logs and memory, and run again.</source>
   <translation>{address} 处的集群未能完成某个分块：{reason}。未写出任何内容。请检查工作进程的日志和内存后重新运行。</translation>
  </message>
  <message>
   <source>{layer} gives {cells} million cells, which need about {needed} GB; {available} GB are free, and at most 2,147 million cells can be numbered. Set [CELL_SIZE] to {size} m or more, or clip the layer.</source>
   <translation>{layer} 共有 {cells} 百万个像元，约需 {needed} GB 内存；现有可用内存 {available} GB，且像元数不能超过 21.47 亿。请将 [CELL_SIZE] 设为 {size} m 或更大，或裁剪图层。</translation>
  </message>
  <message>
   <source>{first} to {last}</source>
   <translation>{first} 至 {last}</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has no year that is 90% complete, and river loads are for a mean year. Give a longer series, or [ANNUAL_RAIN] instead.</source>
   <translation>[RAIN_SERIES] 中没有完整度达到 90% 的年份，而河流负荷按多年平均计算。请给出更长的序列，或改用 [ANNUAL_RAIN]。</translation>
  </message>
  <message>
   <source>These gauges lack most days, so their land mostly takes the nearest other gauge's rain: {gauges}.</source>
   <translation>这些雨量站缺测大部分日期，其控制的土地主要采用最近的其他站的降雨：{gauges}。</translation>
  </message>
  <message>
   <source>These gauges lack so many days, which are taken from the nearest gauge that has them, scaled by their ratio if they share a year: {gauges}.</source>
   <translation>这些雨量站缺测的天数如下，缺测日取自最近的有记录的站；两站同期记录满一年时按比值缩放：{gauges}。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] lacks these few days, which count as dry: {dates}.</source>
   <translation>[RAIN_SERIES] 缺少这几天，按无雨计：{dates}。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has gaps: {dates}. The same dates of the nearest year stand in, so that they are no drought. They are never compared with measurements.</source>
   <translation>[RAIN_SERIES] 有缺测时段：{dates}。已用最近年份的同期降雨代替，以免被当作干旱。这些时段不与实测值比较。</translation>
  </message>
  <message>
   <source>{table} has no temperature in these months of any year: {months}. Give a whole year; or remove the temperatures, and give [MEAN_TEMP].</source>
   <translation>{table} 在任何年份的这些月份都没有气温：{months}。请提供完整一年；或删去气温，改填 [MEAN_TEMP]。</translation>
  </message>
  <message>
   <source>A thermometer of {table} lacks whole seasons, so it takes those of the others.</source>
   <translation>{table} 中有气温站缺少整个季节，因此借用其他站的季节变化。</translation>
  </message>
  <message>
   <source>{table} has temperatures from {first} to {last}, and none on the days of the rain. Its monthly means stand in, so snow and its melt are rough.</source>
   <translation>{table} 的气温为 {first} 至 {last}，与降雨的日期没有重叠。已用其月平均值代替，因此积雪和融雪较粗略。</translation>
  </message>
  <message>
   <source>{table} has gaps in its temperatures: {dates}. The usual ones for the time of year stand in.</source>
   <translation>{table} 的气温有缺测时段：{dates}。已用同期的常年气温代替。</translation>
  </message>
  <message>
   <source>{table} lacks a temperature on these few days, which follow the days beside them: {dates}.</source>
   <translation>{table} 缺少这几天的气温，已按前后日期插补：{dates}。</translation>
  </message>
  <message>
   <source>Factor on evaporation</source>
   <translation>蒸发系数</translation>
  </message>
  <message>
   <source>Factor on the soil's capacity</source>
   <translation>土壤蓄水容量系数</translation>
  </message>
  <message>
   <source>Flashiness</source>
   <translation>产流陡峭度</translation>
  </message>
  <message>
   <source>Delay of quick flow and rivers (days)</source>
   <translation>快速流和河道的滞时（天）</translation>
  </message>
  <message>
   <source>Temperature from which snow melts (°C)</source>
   <translation>融雪起始气温（°C）</translation>
  </message>
  <message>
   <source>Delay of slow flow (days)</source>
   <translation>慢速流的滞时（天）</translation>
  </message>
  <message>
   <source>No skill is claimed for {pollutant}: that needs {stations} {stations|station|stations} in {groups} {groups|group or river system|groups or river systems}.</source>
   <translation>{pollutant} 不作精度评价：这需要分属 {groups} 个分组或水系的 {stations} 个站点。</translation>
  </message>
  <message>
   <source>These stations are left out for {pollutant}, since their segment has no modelled load, or no flow to go with a concentration: {stations}.</source>
   <translation>以下站点不参与 {pollutant} 的率定，因为其河段没有模拟负荷，或只有浓度而无流量：{stations}。</translation>
  </message>
  <message>
   <source>These stations measure over 10 times, or under a tenth of, the uncalibrated {pollutant}: {stations}. Check their units and segments.</source>
   <translation>以下站点的 {pollutant} 实测值超过未率定值的 10 倍或不足其十分之一：{stations}。请检查其单位和所在河段。</translation>
  </message>
  <message>
   <source>These stations measure over 3 times, or under a third of, the modelled flow: {stations}. Check that it is a mean in m³/s, and their segments.</source>
   <translation>以下站点的实测流量超过模拟流量的 3 倍或不足其三分之一：{stations}。请确认它是以 m³/s 计的平均值，并检查所在河段。</translation>
  </message>
  <message>
   <source>These stations drain most of the land of a station in another group, so the held-out skill is too high: {stations}. Put them in one group.</source>
   <translation>以下站点的汇水区占另一分组中某站点汇水区的大部分，因此留出检验的精度偏高：{stations}。请将它们归入同一分组。</translation>
  </message>
  <message>
   <source>These stations measure less water than storm runoff and outfalls alone give, which no water factor changes: {stations}. Check the rain, the soil groups, and any withdrawals.</source>
   <translation>以下站点的实测水量少于降雨径流与排污口水量之和，而水量系数不改变这两项：{stations}。请检查降雨、土壤水文组和取水情况。</translation>
  </message>
  <message>
   <source>The mean flow of these stations is so many times that of the fitted model's mean year: {stations}. If their years were wetter or drier than the weather's, their loads are off alike. Trim the weather to those years.</source>
   <translation>这些站的平均流量与率定后模型平均年份的流量之比为：{stations}。若其年份比气象记录的年份偏丰或偏枯，其负荷也会相应偏离。请把气象记录截取为这些年份。</translation>
  </message>
  <message>
   <source>The fit would give these sources more NH3-N than TN, so their NH3-N is held at their TN: {sources}. A source may be missing from the inventory.</source>
   <translation>拟合会使以下污染源的 NH3-N 超过 TN，因此将其 NH3-N 限制为 TN：{sources}。清单中可能遗漏了污染源。</translation>
  </message>
  <message>
   <source>No station can be compared with a modelled load or flow. Check [STATIONS] and [LEDGER].</source>
   <translation>没有站点能与模拟的负荷或流量比较。请检查 [STATIONS] 和 [LEDGER]。</translation>
  </message>
  <message>
   <source>{station}: the flows cover only {months} {months|month|months} of the year, and are taken to stand for all of it.</source>
   <translation>{station}：流量只覆盖一年中的 {months} 个月，现以其代表全年。</translation>
  </message>
  <message>
   <source>{station}: the flows cover only {share}% of the days in their months, and stand for the rest. If those are storm days, the flow and loads are far too high; if they miss the floods, too low. Give every day.</source>
   <translation>{station}：流量只覆盖所在月份 {share}% 的天数，并代表其余各天。若这些是暴雨日，流量和负荷会严重偏高；若漏掉洪水，则会偏低。请提供逐日数据。</translation>
  </message>
  <message>
   <source>{station}: the flow is over 20 times that of any other day on {days}, which gives {share}% of the water. It is used; empty it if it is a code or a slip.</source>
   <translation>{station}：{days} 的流量超过其他任何一天的 20 倍，占总水量的 {share}%。该值已被使用；若是缺测代码或笔误，请清空。</translation>
  </message>
  <message>
   <source>{station} has {pollutant} on only {count} {count|day|days}, which tells little of a year.</source>
   <translation>{station} 只有 {count} 天的 {pollutant} 数据，难以代表全年。</translation>
  </message>
  <message>
   <source>{station}: {pollutant} is over 20 times that of any other day on {days}. It is used; check it.</source>
   <translation>{station}：{days} 的 {pollutant} 超过其他任何一天的 20 倍。该值已被使用，请核对。</translation>
  </message>
  <message>
   <source>{station}: the samples of {pollutant} miss the high flows, which carry {share}% of the water. The load is probably too low, and its interval too narrow. Sample some floods.</source>
   <translation>{station}：{pollutant} 的水样未覆盖高流量，而高流量占水量的 {share}%。负荷很可能偏低，区间也偏窄。请加测洪水过程。</translation>
  </message>
  <message>
   <source>{station}: the samples of {pollutant} favour floods, at {times} times the mean flow, so the estimate is biased towards the concentrations of floods.</source>
   <translation>{station}：{pollutant} 的水样偏重洪水期，采样时流量为平均流量的 {times} 倍，因此估计值偏向洪水期浓度。</translation>
  </message>
  <message>
   <source>{station}: {method} is biased for {pollutant}. On the sampled days it gives {times} times the measured load, so do not use it here.</source>
   <translation>{station}：{method} 对 {pollutant} 的估计有偏。在采样日上，其结果是实测负荷的 {times} 倍，此处请勿采用。</translation>
  </message>
  <message>
   <source>{station}: the estimators disagree on {pollutant}, in kg a year: {loads}. At least one is biased; look at the chart of concentration against flow.</source>
   <translation>{station}：各估算方法对 {pollutant} 的结果不一致（kg/a）：{loads}。至少一种方法有偏差，请查看浓度与流量关系图。</translation>
  </message>
  <message>
   <source>Flow-weighted mean within strata of flow</source>
   <translation>按流量分层的流量加权平均法</translation>
  </message>
  <message>
   <source>Flow-weighted mean</source>
   <translation>流量加权平均</translation>
  </message>
  <message>
   <source>Beale's ratio</source>
   <translation>Beale 比率</translation>
  </message>
  <message>
   <source>Regression on flow and season</source>
   <translation>对流量和季节的回归</translation>
  </message>
  <message>
   <source>[FACTORS] was fitted while TN was counted in another way, so its factors for TN are not used. Calibrate again with this [NITROGEN] and these loss shares.</source>
   <translation>[FACTORS] 是在以另一种方式计算 TN 时拟合的，因此不使用其中 TN 的系数。请用当前的 [NITROGEN] 和流失系数重新率定。</translation>
  </message>
  <message>
   <source>[FACTORS] has the covariate {name}, which this run's segments lack. Give it by seg_id in [SEGMENT_VALUES], or calibrate without it.</source>
   <translation>[FACTORS] 含有协变量 {name}，而本次运行的河段没有该字段。请在 [SEGMENT_VALUES] 中按 seg_id 给出，或去掉它重新率定。</translation>
  </message>
  <message>
   <source>[FACTORS] was fitted by Nonpoint 0.2.0, whose erosion and storm runoff differ. Calibrate again.</source>
   <translation>[FACTORS] 由 Nonpoint 0.2.0 拟合，其侵蚀和降雨径流算法不同。请重新率定。</translation>
  </message>
  <message>
   <source>[FACTORS] has {pollutant}, which this run does not carry.</source>
   <translation>[FACTORS] 含有 {pollutant}，而本次运行不计算它。</translation>
  </message>
  <message>
   <source>[FACTORS] has {pollutant} factors for sources that this run lacks: {sources}. Check that it was calibrated on these inputs.</source>
   <translation>[FACTORS] 中以下污染源的 {pollutant} 系数在本次运行中没有对应项：{sources}。请确认率定使用的是同一组输入。</translation>
  </message>
  <message>
   <source>These sources have no {pollutant} factor of their own: {sources}.</source>
   <translation>以下污染源没有自己的 {pollutant} 系数：{sources}。</translation>
  </message>
  <message>
   <source>The fit of {subject} did not converge in {steps} {steps|step|steps}. Check the stations' units and places, use fewer [COVARIATES], or raise [MAX_STEPS].</source>
   <translation>{subject}的拟合在 {steps} 步内未收敛。请检查站点的单位和位置、减少 [COVARIATES]，或增大 [MAX_STEPS]。</translation>
  </message>
  <message>
   <source>{station}: each load of {pollutant} is taken as one day's, and divided by that day's flow.</source>
   <translation>{station}：{pollutant} 的每个负荷按一天的负荷计，并除以当天的流量。</translation>
  </message>
  <message>
   <source>{station}: daily loads of {pollutant} without a flow are left out: {count}. Give those days in [FLOWS].</source>
   <translation>{station}：{pollutant} 的日负荷因缺少流量而舍弃：{count} 个。请在 [FLOWS] 中给出这些日期。</translation>
  </message>
  <message>
   <source>{station} has no TN, so that is taken as TKN plus nitrate.</source>
   <translation>{station} 没有总氮，故以凯氏氮与硝酸盐氮之和代替。</translation>
  </message>
  <message>
   <source>Only the {most} largest {most|source gets|sources get} a factor of {most|its|their} own.</source>
   <translation>只有最大的 {most} 个污染源有各自的系数。</translation>
  </message>
  <message>
   <source>These sources are only in [SCENARIO_LEDGER], so they have no factor of their own: {sources}. A land use takes that of all land.</source>
   <translation>这些污染源只出现在 [SCENARIO_LEDGER] 中，没有自己的率定系数：{sources}。其中的土地利用类型采用全部土地的系数。</translation>
  </message>
  <message>
   <source>the flows</source>
   <translation>流量</translation>
  </message>
  <message>
   <source>{station} has no daily flow, so the flows noted with its samples stand for the year. They tend to miss floods.</source>
   <translation>{station} 没有日流量，因此以采样时记录的流量代表全年。这些流量往往漏掉洪水。</translation>
  </message>
  <message>
   <source>{station} has no flows, or too few on its sampling days, so it gets a plain mean concentration and no load. That is too low for what rises in storms, such as TP and sediment.</source>
   <translation>{station} 没有流量，或采样日的流量太少，因此只给出算术平均浓度而无负荷。对 TP、泥沙等随洪水升高的指标，该浓度偏低。</translation>
  </message>
  <message>
   <source>The samples are dated only to the month, so each takes its month's mean flow. Give the days if you can.</source>
   <translation>水样的日期只精确到月，因此各自采用当月的平均流量。请尽量给出具体日期。</translation>
  </message>
  <message>
   <source>{station}: no sample of {pollutant} ({sampled}) falls on a day with flow ({gauged}). Check the dates.</source>
   <translation>{station}：{pollutant} 的水样（{sampled}）均不在有流量的日期（{gauged}）。请检查日期。</translation>
  </message>
  <message>
   <source>{station}: samples of {pollutant} on days without flow are left out: {count}.</source>
   <translation>{station}：采样日无流量而未计入的 {pollutant} 水样数：{count}。</translation>
  </message>
  <message>
   <source>{station}: a regression needs {least} dated {least|sample|samples} of {pollutant} over all seasons, so the stratified mean is used.</source>
   <translation>{station}：回归法需要 {pollutant} 至少 {least} 个带日期且覆盖各季节的水样，因此改用分层平均法。</translation>
  </message>
  <message>
   <source>{station}: the mean year is that of the flows from {first} to {last}, on {count} {count|day|days}.</source>
   <translation>{station}：多年平均值取自 {first} 至 {last} 的流量，共 {count} 天。</translation>
  </message>
  <message>
   <source>Road</source>
   <translation>道路</translation>
  </message>
  <message>
   <source>Roof</source>
   <translation>屋面</translation>
  </message>
  <message>
   <source>Green space</source>
   <translation>绿地</translation>
  </message>
  <message>
   <source>[LANDUSE_TABLE] gives no lci for {codes}. Fill in lci, or name a class to inherit from.</source>
   <translation>[LANDUSE_TABLE] 未给出 {codes} 的 lci。请填写 lci，或在 class 中指定要继承的类别。</translation>
  </message>
  <message>
   <source>[LANDUSE_TABLE] lacks values that this run needs: {gaps}. Fill them in, or name a class to inherit from.</source>
   <translation>[LANDUSE_TABLE] 缺少本次运行所需的数值：{gaps}。请填写，或在 class 中指定要继承的类别。</translation>
  </message>
  <message>
   <source>No cell of the study area has both land use and soil. Check the extents of [LANDUSE] and [SOIL], or set [SOIL_DEFAULT].</source>
   <translation>研究区内没有同时具备土地利用和土壤数据的像元。请检查 [LANDUSE] 和 [SOIL] 的范围，或设置 [SOIL_DEFAULT]。</translation>
  </message>
  <message>
   <source>LCI</source>
   <translation>土地利用指标（LCI）</translation>
  </message>
  <message>
   <source>The land-cover score divided by 10</source>
   <translation>土地覆被评分除以 10</translation>
  </message>
  <message>
   <source>Standard deviation of LCI</source>
   <translation>LCI 标准差</translation>
  </message>
  <message>
   <source>For `robustness`</source>
   <translation>用于 `robustness`</translation>
  </message>
  <message>
   <source>Curve number on soil {group}</source>
   <translation>{group} 类土壤的曲线数</translation>
  </message>
  <message>
   <source>Open water has 100. A column `cn` gives all four</source>
   <translation>开阔水面为 100。用一列 `cn` 可同时给出四个值</translation>
  </message>
  <message>
   <source>Runoff coefficient on soil {group}</source>
   <translation>{group} 类土壤的径流系数</translation>
  </message>
  <message>
   <source>For ROI; by default CN / 100</source>
   <translation>用于 ROI；默认为 CN / 100</translation>
  </message>
  <message>
   <source>{pollutant} EMC</source>
   <translation>{pollutant} 次降雨径流平均浓度</translation>
  </message>
  <message>
   <source>Event mean concentration in storm runoff</source>
   <translation>降雨径流的场次平均浓度</translation>
  </message>
  <message>
   <source>{pollutant} in baseflow</source>
   <translation>基流 {pollutant} 浓度</translation>
  </message>
  <message>
   <source>For `riverloads`</source>
   <translation>用于 `riverloads`</translation>
  </message>
  <message>
   <source>{pollutant} in topsoil</source>
   <translation>表土 {pollutant} 含量</translation>
  </message>
  <message>
   <source>{pollutant} export</source>
   <translation>{pollutant} 输出系数</translation>
  </message>
  <message>
   <source>In `riverloads`, a year's load that replaces all others of that land use</source>
   <translation>在 `riverloads` 中，取代该土地利用类型其他所有负荷的年负荷</translation>
  </message>
  <message>
   <source>Cover factor C</source>
   <translation>植被覆盖与管理因子 C</translation>
  </message>
  <message>
   <source>For RUSLE</source>
   <translation>用于 RUSLE</translation>
  </message>
  <message>
   <source>Practice factor P</source>
   <translation>水土保持措施因子 P</translation>
  </message>
  <message>
   <source>For RUSLE; 1 if empty</source>
   <translation>用于 RUSLE；为空时取 1</translation>
  </message>
  <message>
   <source>Fertiliser nitrogen</source>
   <translation>化肥氮</translation>
  </message>
  <message>
   <source>Pure N applied in a year</source>
   <translation>每年施用的折纯氮</translation>
  </message>
  <message>
   <source>Fertiliser phosphorus</source>
   <translation>化肥磷</translation>
  </message>
  <message>
   <source>Pure P applied in a year; P₂O₅ × 0.436</source>
   <translation>每年施用的折纯磷；P₂O₅ × 0.436</translation>
  </message>
  <message>
   <source>In `riverloads`, the share of what is applied that reaches the water. It replaces all other loads of that land use</source>
   <translation>在 `riverloads` 中，施用量中进入水体的比例。它取代该土地利用类型的其他所有负荷</translation>
  </message>
  <message>
   <source>Loss share of nitrogen</source>
   <translation>氮流失系数</translation>
  </message>
  <message>
   <source>Loss share of phosphorus</source>
   <translation>磷流失系数</translation>
  </message>
  <message>
   <source>Code {code} has a new class, but its filled cells still hold the old class's values and override it. Empty them to inherit.</source>
   <translation>代码 {code} 的类别已更改，但已填写的单元格仍是原类别的数值，并会覆盖新类别。清空这些单元格即可继承新值。</translation>
  </message>
  <message>
   <source>Code {code} has CN 100 on every soil, so it is taken as open water.</source>
   <translation>代码 {code} 在各类土壤上的 CN 均为 100，按开阔水面处理。</translation>
  </message>
  <message>
   <source>The monitored EMCs of {surface} go to: {codes}.</source>
   <translation>{surface} 的实测 EMC 用于：{codes}。</translation>
  </message>
  <message>
   <source>No land use has the monitored surface {surface}. Name it in the surface column of the land-use table.</source>
   <translation>没有土地利用类型属于实测下垫面 {surface}。请在土地利用表的 surface 列中指定。</translation>
  </message>
  <message>
   <source>[EMC_TABLE] names no surface, so its values go to all land, in place of the land-use table's.</source>
   <translation>[EMC_TABLE] 未注明下垫面，其数值用于全部土地，并取代土地利用表中的值。</translation>
  </message>
  <message>
   <source>EMCs that you did not give are screening values: NOAA N-SPECT defaults, and US EPA NURP medians for COD.</source>
   <translation>未给出的 EMC 采用筛查值：NOAA N-SPECT 默认值；COD 采用美国环保署 NURP 中位数。</translation>
  </message>
  <message>
   <source>Dissolved {pollutant}</source>
   <translation>溶解态 {pollutant}</translation>
  </message>
  <message>
   <source>[{parameter}]: this run does not carry {value}. It has: {pollutants}.</source>
   <translation>[{parameter}]：本次运行不计算 {value}。本次计算的是：{pollutants}。</translation>
  </message>
  <message>
   <source>No {pollutant} load is given, because these land uses have no emc_{key}: {codes}.</source>
   <translation>未计算 {pollutant} 负荷，因为以下土地利用类型缺少 emc_{key}：{codes}。</translation>
  </message>
  <message>
   <source>There is no {pollutant} EMC for {codes}. Give it in an emc_{key} column of the land-use table, or for all land in [EMC], or name other [POLLUTANTS].</source>
   <translation>{codes} 缺少 {pollutant} 的 EMC。请在土地利用表的 emc_{key} 列中给出，或在 [EMC] 中为全部土地给出，或在 [POLLUTANTS] 中改选其他污染物。</translation>
  </message>
  <message>
   <source>No published EMC exists for {codes}, so one is borrowed and is likely too low. Give your own in the land-use table.</source>
   <translation>{codes} 没有已发表的 EMC，借用的数值很可能偏低。请在土地利用表中给出自己的数值。</translation>
  </message>
  <message>
   <source>{source} gives rates of {column} that look like another unit: {rates}. They are read as kg of pure nutrient on a hectare in a year. Multiply kg/亩 by 15, and check any 万 or tonnes.</source>
   <translation>{source} 给出的 {column} 像是用了别的单位：{rates}。这些值按每年每公顷纯养分千克数读取。kg/亩 请乘以 15，并核对“万”和“吨”。</translation>
  </message>
  <message>
   <source>No fertiliser rate is known for: {codes}. Set [COUNTRY], give {column} in [LANDUSE_TABLE] or [FIELDS], or give each zone's tonnage in [STATISTICS].</source>
   <translation>以下地类没有施肥量：{codes}。请设置 [COUNTRY]，在 [LANDUSE_TABLE] 或 [FIELDS] 中给出 {column}，或在 [STATISTICS] 中给出各分区的施用总量。</translation>
  </message>
  <message>
   <source>[LANDUSE_TABLE] puts fertiliser on land with no crops, and it counts: {codes}. Check {column} and class.</source>
   <translation>[LANDUSE_TABLE] 为没有作物的土地给出了化肥，且已计入：{codes}。请核对 {column} 和 class。</translation>
  </message>
  <message>
   <source>These have fertiliser but no class, and are taken as arable land: {codes}.</source>
   <translation>以下代码有化肥但没有地类，按耕地处理：{codes}。</translation>
  </message>
  <message>
   <source>The land's TN follows what is put on it, by a formula that was fitted to 884 rural basins of the United States. A change in fertiliser reaches the river only over years.</source>
   <translation>土地的 TN 随投入量计算，所用公式由美国 884 个农村流域拟合而得。施肥量的变化要经过多年才会反映到河流中。</translation>
  </message>
  <message>
   <source>{share}% of the land lies in catchments that receive more than 101 kg of nitrogen a hectare, up to {most}. That is beyond 95% of the basins that fitted the formula, so calibrate TN before you report it.</source>
   <translation>{share}% 的土地位于每公顷氮投入超过 101 kg 的集水区内，最高达 {most}。这超出了拟合该公式的流域中 95% 的范围，请先率定 TN 再写入报告。</translation>
  </message>
  <message>
   <source>Some catchments are over 60% cropland. There the formula rests on the drained fields of the American Midwest; fitted without them, it scored only 0.56 on them.</source>
   <translation>部分集水区的耕地超过 60%。此时公式依据的是美国中西部的暗管排水农田；不用这些流域拟合时，公式在它们上的得分只有 0.56。</translation>
  </message>
  <message>
   <source>The formula for nitrogen was never tested on paddies. Where you have a loss share for them, give tn_loss_pct.</source>
   <translation>氮公式从未在水田上检验过。如有水田的流失系数，请给出 tn_loss_pct。</translation>
  </message>
  <message>
   <source>{column} replaces every other pathway for: {codes}.</source>
   <translation>对以下类型，{column} 代替其他所有途径：{codes}。</translation>
  </message>
  <message>
   <source>Some cropland has {column}, but these have none and are counted by concentrations, which may give far more: {codes}. Give each a row in [LANDUSE_TABLE].</source>
   <translation>部分耕地有 {column}，但以下地类没有，仍按浓度计算，结果可能高得多：{codes}。请在 [LANDUSE_TABLE] 中为每一类各写一行。</translation>
  </message>
  <message>
   <source>{column} is read in percent, and is very small for: {codes}. For a fiftieth, write 2.</source>
   <translation>{column} 按百分数读取，以下地类的值很小：{codes}。五十分之一应写作 2。</translation>
  </message>
  <message>
   <source>These have both {column} and {export}, and only the first counts: {codes}.</source>
   <translation>以下地类同时有 {column} 和 {export}，只采用前者：{codes}。</translation>
  </message>
  <message>
   <source>Some manure falls on land whose TN is an export coefficient or open water's, and adds nothing to it.</source>
   <translation>部分粪肥落在 TN 采用输出系数的土地或水面上，不会增加其负荷。</translation>
  </message>
  <message>
   <source>No bank would gain from becoming {cover}. Widen the strips or choose another [STRIP_CLASS].</source>
   <translation>没有哪处河岸改为{cover}后会有效益。请加宽缓冲带，或另选 [STRIP_CLASS]。</translation>
  </message>
  <message>
   <source>[COST_TABLE] has no cost for these land uses on the banks: {codes}. Add a row for each.</source>
   <translation>[COST_TABLE] 缺少河岸上以下土地利用类型的费用：{codes}。请各添加一行。</translation>
  </message>
  <message>
   <source>[BUDGET] is too small for any strip: the cheapest needs {cost}.</source>
   <translation>[BUDGET] 不足以建设任何缓冲带：最少需要 {cost}。</translation>
  </message>
  <message>
   <source>{table} needs at least three known classes, with differing LCI and tn_kgha, to fit a line.</source>
   <translation>{table} 至少需要三个 LCI 和 tn_kgha 不尽相同的已知类别才能拟合直线。</translation>
  </message>
  <message>
   <source>LCI = {intercept} + {slope} × TN (kg/ha/a); R² = {fit} over {count} {count|class|classes}.</source>
   <translation>LCI = {intercept} + {slope} × TN（kg/ha/a）；R² = {fit}，共 {count} 个类别。</translation>
  </message>
  <message>
   <source>LCI does not rise clearly with TN load in this table, so the fitted values mean little.</source>
   <translation>此表中 LCI 并未随总氮负荷明显上升，拟合值意义不大。</translation>
  </message>
  <message>
   <source>In [LANDUSE_TABLE], {code} has {tn} kg/ha/a of TN and would get an LCI of {lci}. Check its area, counts and quota.</source>
   <translation>[LANDUSE_TABLE] 中，{code} 的 TN 为 {tn} kg/ha/a，将得到 LCI {lci}。请检查其面积、数量和定额。</translation>
  </message>
  <message>
   <source>{code}: {tn} kg/ha/a of TN gives an LCI of {lci}.</source>
   <translation>{code}：总氮负荷 {tn} kg/ha/a，LCI 为 {lci}。</translation>
  </message>
  <message>
   <source>The LCI of {code} is extrapolated: the known classes run only from {lowest} to {highest} kg/ha/a.</source>
   <translation>{code} 的 LCI 是外推值：已知类别的范围只有 {lowest} 至 {highest} kg/ha/a。</translation>
  </message>
  <message>
   <source>The target is already met: the highest R-PPI among the chosen segments is {highest}.</source>
   <translation>已经达标：所选河段中最高的 R-PPI 为 {highest}。</translation>
  </message>
  <message>
   <source>These segments cannot reach the target by cuts alone: {ids}.</source>
   <translation>以下河段仅靠削减无法达标：{ids}。</translation>
  </message>
  <message>
   <source>No cell that drains to a river has both land use and soil. Check that [LANDUSE] and [SOIL] cover the same land as the DEM, or set [SOIL_DEFAULT].</source>
   <translation>汇入河流的像元中没有同时具备土地利用和土壤数据的。请检查 [LANDUSE] 和 [SOIL] 是否与 DEM 覆盖同一区域，或设置 [SOIL_DEFAULT]。</translation>
  </message>
  <message>
   <source>no land use</source>
   <translation>无土地利用数据</translation>
  </message>
  <message>
   <source>{area} ({share}% of the study area) reaches no river and has no PPI. By land use, with the share of each: {parts}. {cure}</source>
   <translation>{area}（研究区的 {share}%）不汇入任何河流，没有 PPI。按土地利用及各自占比：{parts}。{cure}</translation>
  </message>
  <message>
   <source>To include it, add its streams to [RIVERS] or, beside the sea or a lake, use [COAST] or [LAKES].</source>
   <translation>如要纳入，请将其水系加入 [RIVERS]；临海或临湖时可使用 [COAST] 或 [LAKES]。</translation>
  </message>
  <message>
   <source>To include it, lower [STREAM_AREA] or, beside the sea or a lake, use [COAST] or [LAKES].</source>
   <translation>如要纳入，请减小 [STREAM_AREA]；临海或临湖时可使用 [COAST] 或 [LAKES]。</translation>
  </message>
  <message>
   <source>{section} in {month}</source>
   <translation>{section}（{month}）</translation>
  </message>
  <message>
   <source>The model has no source in any month that fails, so no practice can change those. Add the outfalls, people and livestock in [INVENTORY] or [STATISTICS].</source>
   <translation>在所有超标月份，模型中都没有污染源，因此任何措施都无法改变它们。请在 [INVENTORY] 或 [STATISTICS] 中补充排污口、人口和畜禽。</translation>
  </message>
  <message>
   <source>There are too few {kind} for the min_size of: {practices}.</source>
   <translation>{kind}的数量达不到以下措施的 min_size：{practices}。</translation>
  </message>
  <message>
   <source>Least cost</source>
   <translation>最小成本</translation>
  </message>
  <message>
   <source>No practice suits any land or source that may be used. Check the classes of the land-use table, [EXCLUDE], [FIELDS] and their drains, and suits and the limits in [PRACTICE_TABLE].</source>
   <translation>没有任何措施适用于可用的土地或污染源。请检查土地利用表的地类、[EXCLUDE]、[FIELDS] 及其暗管排水，以及 [PRACTICE_TABLE] 中的 suits 和各项限值。</translation>
  </message>
  <message>
   <source>The cut of {cut} kg of {pollutant} at {place} cannot be met. The plan removes the most that can be, {removed} kg, whatever that costs; the cost curve shows cheaper ones.</source>
   <translation>在{place}削减 {cut} kg {pollutant} 的目标无法达到。方案不计成本地实现了最大削减量 {removed} kg；更经济的方案见成本曲线。</translation>
  </message>
  <message>
   <source>The plan is empty: no practice both helps and fits the budget.</source>
   <translation>方案为空：没有既有效又在预算之内的措施。</translation>
  </message>
  <message>
   <source>These have no figure for {pollutant}, and filter none of it: {practices}.</source>
   <translation>以下措施没有 {pollutant} 的去除率，对其不起拦截作用：{practices}。</translation>
  </message>
  <message>
   <source>{place} (no count or flow that it suits lies there)</source>
   <translation>{place}（该处没有其适用的污染源的数量或流量）</translation>
  </message>
  <message>
   <source>These lie on nothing that their practice suits, so they remove and cost nothing: {places}. Move them, or change suits in [PRACTICE_TABLE].</source>
   <translation>以下各项所在之处均不适用其措施，因此不产生削减量和费用：{places}。请移动它们，或修改 [PRACTICE_TABLE] 的 suits。</translation>
  </message>
  <message>
   <source>Parts of these lie on land that their practice does not suit, and are neither treated nor priced: {places}.</source>
   <translation>以下各项有一部分位于不适用其措施的土地上，该部分不计效果和费用：{places}。</translation>
  </message>
  <message>
   <source>These overlap a practice of their family in [EXISTING], and count only for the rest: {places}.</source>
   <translation>以下要素与 [EXISTING] 中的同族措施重叠，只计其余部分：{places}。</translation>
  </message>
  <message>
   <source>These overlap a conversion, or an earlier practice of their family, and count only for the rest: {places}.</source>
   <translation>以下各项与土地转换或同类的前序措施重叠，只计其余部分：{places}。</translation>
  </message>
  <message>
   <source>These strips lie on converted land, which takes the strip's class and is paid for twice: {places}.</source>
   <translation>以下缓冲带位于已转换的土地上，该土地取缓冲带的类别，且费用计算两次：{places}。</translation>
  </message>
  <message>
   <source>A basin without size_ha takes its size_pct of the land that drains to it.</source>
   <translation>未给出 size_ha 的湿地或塘，面积按其汇水面积的 size_pct 计。</translation>
  </message>
  <message>
   <source>These are larger than the land that drains to them: {places}. Check their place and size.</source>
   <translation>以下设施的面积大于其汇水面积：{places}。请检查其位置和规模。</translation>
  </message>
  <message>
   <source>No place is within the limits of: {practices}.</source>
   <translation>没有任何位置满足以下措施的适用条件：{practices}。</translation>
  </message>
  <message>
   <source>On some land, the practices would leave less {pollutant} than forest sends there, so they remove only as much as forest would.</source>
   <translation>在部分土地上，措施实施后的 {pollutant} 会低于森林的输出量，因此其削减量以改为森林时为限。</translation>
  </message>
  <message>
   <source>An export coefficient of {pollutant} is not split by pathway, so a field practice takes its share of all of it. To prevent that, leave export out of acts_on.</source>
   <translation>{pollutant} 的输出系数不区分途径，因此田间措施按比例削减其全部负荷。如不需要，请从 acts_on 中去掉 export。</translation>
  </message>
  <message>
   <source>segment {id}</source>
   <translation>河段 {id}</translation>
  </message>
  <message>
   <source>the mouths</source>
   <translation>河口</translation>
  </message>
  <message>
   <source>These sources would send more NH3-N than TN, so their NH3-N is lowered: {sources}. Check their figures and factors for both.</source>
   <translation>以下污染源的 NH3-N 会超过 TN，因此已调低其 NH3-N：{sources}。请检查两者的数值和率定系数。</translation>
  </message>
  <message>
   <source>These [LAKES] lie mostly beyond the basin, so they receive its loads and keep none of them: {lakes}. To judge the rivers by the limits for lakes, set [WATER_BODY] to lake.</source>
   <translation>[LAKES] 中的以下湖泊大部分位于流域之外，因此作为受纳水体，不滞留负荷：{lakes}。如需按湖泊限值评价河流，请将 [WATER_BODY] 设为 lake。</translation>
  </message>
  <message>
   <source>A river only touches these [LAKES] and does not flow through them, so they keep nothing: {lakes}. If it does flow through, draw its course in [RIVERS].</source>
   <translation>河流只是触及 [LAKES] 中的以下湖泊，并未流经，因此它们不滞留负荷：{lakes}。若确实流经，请在 [RIVERS] 中画出河道。</translation>
  </message>
  <message>
   <source>No river of the study area crosses these [LAKES], so they keep nothing: {lakes}. A lower [STREAM_AREA], or [RIVERS], can reach them.</source>
   <translation>研究区内没有河流穿过 [LAKES] 中的这些湖库，因此它们不起滞留作用：{lakes}。可减小 [STREAM_AREA] 或给出 [RIVERS]。</translation>
  </message>
  <message>
   <source>Storm runoff</source>
   <translation>降雨径流</translation>
  </message>
  <message>
   <source>Baseflow</source>
   <translation>基流</translation>
  </message>
  <message>
   <source>Eroded soil</source>
   <translation>侵蚀土壤</translation>
  </message>
  <message>
   <source>Export coefficient</source>
   <translation>输出系数</translation>
  </message>
  <message>
   <source>Deposition</source>
   <translation>大气沉降</translation>
  </message>
  <message>
   <source>Inventory</source>
   <translation>污染源清单</translation>
  </message>
  <message>
   <source>{pathway} has no {pollutant} value for {codes}, so that load is left out. Give {column}, or name a class to inherit from.</source>
   <translation>{codes} 的{pathway}没有 {pollutant} 的取值，该部分负荷未计入。请给出 {column}，或指定一个可继承的类别。</translation>
  </message>
  <message>
   <source>{pollutant} leaves out these pathways, which have no value for it: {pathways}.</source>
   <translation>{pollutant} 未计入以下途径，因为没有相应的取值：{pathways}。</translation>
  </message>
  <message>
   <source>These {pollutant} loads, in kg/ha/a, are far outside the middle half of those measured on such land in the United States: {loads}. Check the rain, R, K and the land-use table.</source>
   <translation>以下 {pollutant} 负荷（kg/ha/a）远在美国同类土地实测值的四分位区间之外：{loads}。请检查降雨、R、K 和土地利用表。</translation>
  </message>
  <message>
   <source>Crop farming</source>
   <translation>种植业</translation>
  </message>
  <message>
   <source>Livestock</source>
   <translation>畜禽养殖</translation>
  </message>
  <message>
   <source>Aquaculture</source>
   <translation>水产养殖</translation>
  </message>
  <message>
   <source>Rural households</source>
   <translation>农村生活</translation>
  </message>
  <message>
   <source>Towns and their sewage</source>
   <translation>城镇生活与建设用地</translation>
  </message>
  <message>
   <source>Industry and outfalls</source>
   <translation>工业与排污口</translation>
  </message>
  <message>
   <source>Natural land and water</source>
   <translation>自然用地与水域</translation>
  </message>
  <message>
   <source>[RAIN_RASTER] scales the gauge by {lowest} to {highest}, and by under 0.5 or over 2 on {share}% of the area. Storms scaled that far are not realistic: check the units, or use a gauge with a closer climate.</source>
   <translation>[RAIN_RASTER] 对雨量站的缩放系数为 {lowest} 至 {highest}，其中 {share}% 的面积小于 0.5 或大于 2。如此缩放得到的降雨并不真实：请检查单位，或改用气候更接近的雨量站。</translation>
  </message>
  <message>
   <source>[RAIN_RASTER] scales the series by its mean annual rain, but [RAIN_SERIES] has no whole year with rain. Give a longer series, or only one of the two.</source>
   <translation>[RAIN_RASTER] 需按年均降雨量缩放序列，但 [RAIN_SERIES] 没有完整且有雨的年份。请提供更长的序列，或只使用两者之一。</translation>
  </message>
  <message>
   <source>The events fit into years that start in month {month}, so those are the years counted.</source>
   <translation>各场降雨落在从 {month} 月开始的年度内，因此按这种年度计算。</translation>
  </message>
  <message>
   <source>Gauge {name} lists nothing through many wet days at the others, so it is left out for that time.</source>
   <translation>雨量站 {name} 在其他站的许多雨日里没有任何记录，因此该时段不计入该站。</translation>
  </message>
  <message>
   <source>Rain is the mean of {count} {count|gauge|gauges}: {names}.</source>
   <translation>降雨量取 {count} 个雨量站的平均值：{names}。</translation>
  </message>
  <message>
   <source>Years left out of the mean, with over 10% of their record missing: {years}.</source>
   <translation>以下年份缺测超过 10%，未计入平均值：{years}。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has no two readings within an hour, but rain classes need hourly rain. Give an hourly record, or [RAIN_CLASSES].</source>
   <translation>[RAIN_SERIES] 中没有间隔在一小时以内的记录，而雨强分级需要逐小时降雨。请提供逐小时记录或 [RAIN_CLASSES]。</translation>
  </message>
  <message>
   <source>No year of [RAIN_SERIES] has 90% of its hours, so events a year cannot be counted. Give a whole year, or [RAIN_CLASSES].</source>
   <translation>[RAIN_SERIES] 中没有哪一年的小时记录达到 90%，无法统计年均场次。请提供完整年份或 [RAIN_CLASSES]。</translation>
  </message>
  <message>
   <source>Days on which no gauge reports some of the hours, which count as dry: {count}.</source>
   <translation>部分时段所有雨量站均缺测的天数（这些时段按无雨计）：{count}。</translation>
  </message>
  <message>
   <source>No year of the rain series is 90% complete. Results are totals for its {count} {count|day|days} from {first} to {last} ({rain} mm of rain), not yearly figures. If the days that it leaves out were dry, set [BLANK_RAIN] to dry.</source>
   <translation>降雨序列中没有任何一年的完整度达到 90%。结果是 {first} 至 {last} 共 {count} 天（降雨 {rain} mm）的合计，不是年值。如果未列出的日期无雨，请将 [BLANK_RAIN] 设为 dry。</translation>
  </message>
  <message>
   <source>Missing days in the years used count as dry: {count}.</source>
   <translation>所用年份中有 {count} 个缺测日，按无雨计。</translation>
  </message>
  <message>
   <source>Mean annual rain: {rain} mm. Years used: {count}.</source>
   <translation>年均降雨量：{rain} mm。所用年数：{count}。</translation>
  </message>
  <message>
   <source>A mean annual rain of {rain} mm is unusual. Check the unit: [RAIN_UNIT] may be mm, inch or tenth_mm.</source>
   <translation>年均降雨量 {rain} mm 不太寻常。请检查单位：[RAIN_UNIT] 可取 mm、inch 或 tenth_mm。</translation>
  </message>
  <message>
   <source>Storm runoff is estimated from annual rain on {days} wet {days|day|days} ([WET_DAYS]), and may be 0.4 to 1.7 times what a [RAIN_SERIES] would give.</source>
   <translation>降雨径流由年降水量和 {days} 个雨日（[WET_DAYS]）估算，可能是使用 [RAIN_SERIES] 所得结果的 0.4 至 1.7 倍。</translation>
  </message>
  <message>
   <source>Diffuse sources</source>
   <translation>面源</translation>
  </message>
  <message>
   <source>Margin of safety</source>
   <translation>安全余量</translation>
  </message>
  <message>
   <source>Reserve</source>
   <translation>预留量</translation>
  </message>
  <message>
   <source>High flows</source>
   <translation>高流量区</translation>
  </message>
  <message>
   <source>Moist conditions</source>
   <translation>丰水区</translation>
  </message>
  <message>
   <source>Mid-range flows</source>
   <translation>中流量区</translation>
  </message>
  <message>
   <source>Dry conditions</source>
   <translation>枯水区</translation>
  </message>
  <message>
   <source>Low flows</source>
   <translation>低流量区</translation>
  </message>
  <message>
   <source>a slope of {value}%, not {limits}</source>
   <translation>坡度为 {value}%，应为 {limits}</translation>
  </message>
  <message>
   <source>a size of {value} {unit}, not {limits}</source>
   <translation>规模为 {value} {unit}，应为 {limits}</translation>
  </message>
  <message>
   <source>{value} ha drain to it, not {limits}</source>
   <translation>汇水面积为 {value} ha，应为 {limits}</translation>
  </message>
  <message>
   <source>its field has no drains</source>
   <translation>所在地块没有暗管排水</translation>
  </message>
  <message>
   <source>too little of it lies along a river</source>
   <translation>沿河的部分太少</translation>
  </message>
  <message>
   <source>a pool of {value}% of the land above, not {limits}</source>
   <translation>水面占汇水面积的 {value}%，应为 {limits}</translation>
  </message>
  <message>
   <source>it lies on built land or open water</source>
   <translation>位于建设用地或水面上</translation>
  </message>
  <message>
   <source>These lie outside the limits of their practice, and are evaluated all the same: {places}. Move them, or change the limits in [PRACTICE_TABLE].</source>
   <translation>以下要素不满足其措施的适用条件，但仍予评估：{places}。请移动它们，或修改 [PRACTICE_TABLE] 中的适用条件。</translation>
  </message>
  <message>
   <source>Wet season</source>
   <translation>丰水期</translation>
  </message>
  <message>
   <source>Normal season</source>
   <translation>平水期</translation>
  </message>
  <message>
   <source>Dry season</source>
   <translation>枯水期</translation>
  </message>
  <message>
   <source>Wet years</source>
   <translation>丰水年</translation>
  </message>
  <message>
   <source>Normal years</source>
   <translation>平水年</translation>
  </message>
  <message>
   <source>Dry years</source>
   <translation>枯水年</translation>
  </message>
  <message>
   <source>Negative capacity in {reaches}: the water arrives too far above the target to reach it even with no load at all.</source>
   <translation>{reaches} 的水环境容量为负：来水浓度远高于目标，即使没有任何负荷也无法达标。</translation>
  </message>
  <message>
   <source>The cut is larger than the whole non-point load in: {reaches}.</source>
   <translation>以下河段的削减量超过了全部非点源负荷：{reaches}。</translation>
  </message>
  <message>
   <source>After the non-point cut, the river is still over its usable capacity: {reaches}.</source>
   <translation>非点源削减之后，河流仍超出可利用容量：{reaches}。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has no day with over 2 mm. Check it and [RAIN_UNIT].</source>
   <translation>[RAIN_SERIES] 中没有超过 2 mm 的降雨日。请检查它和 [RAIN_UNIT]。</translation>
  </message>
  <message>
   <source>The guide asks for 30 years of daily rain. Years used: {years}.</source>
   <translation>指南要求 30 年的日降雨资料。所用年数：{years}。</translation>
  </message>
  <message>
   <source>These store only the design rain on the land that can drain to them: {practices}.</source>
   <translation>以下设施的调蓄量不超过其可汇水面积上的设计降雨量：{practices}。</translation>
  </message>
  <message>
   <source>The facilities are larger than these blocks: {names}. Check their units.</source>
   <translation>以下地块的设施面积大于地块面积：{names}。请检查单位。</translation>
  </message>
  <message>
   <source>There is no {pollutant} EMC for the surface {surface}. Give one in [UNSAMPLED_EMC], or name other [POLLUTANTS].</source>
   <translation>下垫面 {surface} 缺少 {pollutant} 的 EMC。请在 [UNSAMPLED_EMC] 中给出，或在 [POLLUTANTS] 中改选其他污染物。</translation>
  </message>
  <message>
   <source>The surface {surface} has no samples of {pollutants}, so built-in screening values are used.</source>
   <translation>下垫面 {surface} 没有 {pollutants} 的样品，采用内置筛查值。</translation>
  </message>
  <message>
   <source>The wash-off implies {value} mg/L of {pollutant} in runoff, where about {usual} is usual. That is implausible, and so is any verdict that rests on it. Take the loads from surfaceloads or riverloads instead.</source>
   <translation>该冲刷量相当于径流中 {pollutant} 浓度为 {value} mg/L，而通常约为 {usual}。这不合理，据此得出的结论也不可信。请改用 surfaceloads 或 riverloads 的负荷。</translation>
  </message>
  <message>
   <source>Of {count} {count|plan|plans}, “{plan}” leaves the lowest PPI sum, and the figures and the map are for that plan.</source>
   <translation>在 {count} 个方案中，“{plan}”的 PPI 总和最低，数字和地图均对应该方案。</translation>
  </message>
  <message>
   <source>Of {count} {count|plan|plans}, “{plan}” leaves the least {pollutant}, and the figures and the map are for that plan.</source>
   <translation>在 {count} 个方案中，“{plan}”剩余的 {pollutant} 最少，数字和地图均对应该方案。</translation>
  </message>
  <message>
   <source>The scenario covers {area} that has no land use in the baseline. That land is left out of both.</source>
   <translation>方案中有 {area} 在现状中没有土地利用数据，这部分土地在两者中均不计入。</translation>
  </message>
  <message>
   <source>“{plan}” changes nothing: its land use scores the same as the baseline's.</source>
   <translation>“{plan}”没有带来任何变化：其土地利用的得分与现状相同。</translation>
  </message>
  <message>
   <source>A practice is taken to remove the same share of a load in every month, in floods and in frost too.</source>
   <translation>假定每项措施在各月（包括洪水期和冰冻期）去除相同比例的负荷。</translation>
  </message>
  <message>
   <source>These fail only in the model, at sections whose samples lack them, so the plan leaves them out: {verdicts}. To aim at one, write [CUT] as {pollutant}=sections.</source>
   <translation>这些指标仅在模型中不达标，且该断面的监测数据未包含它们，因此方案不予考虑：{verdicts}。若要针对其中一项，请把 [CUT] 写成 {pollutant}=sections。</translation>
  </message>
  <message>
   <source>No section fails in a pollutant that a plan can change, so there is nothing to plan. Check [SECTIONS], [SAMPLES] and [PASS_RATE].</source>
   <translation>没有断面在方案能改变的指标上不达标，因此无需制定方案。请检查 [SECTIONS]、[SAMPLES] 和 [PASS_RATE]。</translation>
  </message>
  <message>
   <source>{section} fails on {pollutant} in {failed} of {months} {months|month|months}, and may in {spare}.</source>
   <translation>{section} 的 {pollutant} 在 {months} 个月中有 {failed} 个月超标，允许超标 {spare} 个月。</translation>
  </message>
  <message>
   <source>No plan from these practices makes {section} pass on {pollutant}. This one does the most that can be, whatever that costs, and it would take a further cut of {cut}%. Add practices to [PRACTICE_TABLE], or ease the target.</source>
   <translation>这些措施的任何组合都无法使 {section} 的 {pollutant} 达标。本方案不计成本、尽量削减，仍需再削减 {cut}%。请在 [PRACTICE_TABLE] 中增加措施，或放宽目标。</translation>
  </message>
  <message>
   <source>Segments {ids} drain through another of [SEGMENT_IDS], whose load already holds theirs.</source>
   <translation>河段 {ids} 汇入 [SEGMENT_IDS] 中的另一河段，后者的负荷已包含其负荷。</translation>
  </message>
  <message>
   <source>The budget goes to {pollutant} at {place}.</source>
   <translation>预算用于削减{place}的 {pollutant}。</translation>
  </message>
  <message>
   <source>A limit in [CUT] holds only for the modelled mean year, and the samples fail in single months at: {sections}. To make those pass, set [CUT] to sections.</source>
   <translation>[CUT] 中的限值只针对模拟的平均年，而这些断面的实测值在个别月份超标：{sections}。要使其达标，请把 [CUT] 设为 sections。</translation>
  </message>
  <message>
   <source>[CUT]: {pollutant} has no limit. Give one in [LIMITS].</source>
   <translation>[CUT]：{pollutant} 没有限值。请在 [LIMITS] 中给出。</translation>
  </message>
  <message>
   <source>GB 3838 has no limit for TN in rivers, so the plan aims at the limit for lakes and reservoirs.</source>
   <translation>GB 3838 对河流的 TN 没有限值，因此方案以湖库限值为目标。</translation>
  </message>
  <message>
   <source>At {place}, {pollutant} is to fall by {cut} of {load} kg a year.</source>
   <translation>在{place}，每年 {load} kg 的 {pollutant} 须削减 {cut}。</translation>
  </message>
  <message>
   <source>At {place}, the {load} kg of {pollutant} need no cut.</source>
   <translation>在{place}，{load} kg 的 {pollutant} 无需削减。</translation>
  </message>
  <message>
   <source>Nothing needs cutting in the mean year. Check [CUT] and [LIMIT_CLASS]. Single months may still fail; for those, set [CUT] to sections.</source>
   <translation>平均年无需削减。请检查 [CUT] 和 [LIMIT_CLASS]。个别月份仍可能超标；针对这些月份，请把 [CUT] 设为 sections。</translation>
  </message>
  <message>
   <source>[CUT] and [SEGMENT_IDS] make {count} {count|target|targets}; the limit is {most}. Name fewer segments.</source>
   <translation>[CUT] 和 [SEGMENT_IDS] 共构成 {count} 个目标，上限为 {most}。请减少河段数。</translation>
  </message>
  <message>
   <source>The practices in [EXISTING] already keep this from the mouths, and the plan starts from what is left: {shares}.</source>
   <translation>[EXISTING] 中的措施已使河口负荷减少如下比例，方案以剩余负荷为起点：{shares}。</translation>
  </message>
  <message>
   <source>The study is calibrated, and measured loads already show the practices that stood at the time. Those in [EXISTING] are then credited twice; list only the newer ones.</source>
   <translation>研究已经率定，实测负荷已反映当时已有的措施。[EXISTING] 中的这些措施会被重复计算；请只列出此后新建的措施。</translation>
  </message>
  <message>
   <source>No land that drains to a river has land use, soil, rain and a water yield. Check the extents of the inputs.</source>
   <translation>汇入河流的土地中，没有一处同时具备土地利用、土壤、降雨和产水量。请检查各输入的范围。</translation>
  </message>
  <message>
   <source>The land yields only {depth} mm a year. Below 150 mm the daily balance follows measured flows poorly, even when it is fitted.</source>
   <translation>土地每年仅产水 {depth} mm。低于 150 mm 时，即使经过率定，逐日水量平衡也难以再现实测流量。</translation>
  </message>
  <message>
   <source>The daily balance was never tried in the tropics. Give [WATER_YIELD], or fit it to measured flows.</source>
   <translation>逐日水量平衡从未在热带检验过。请给出 [WATER_YIELD]，或用实测流量率定。</translation>
  </message>
  <message>
   <source>Most of the rain falls in summer. In two such basins the daily balance ran too dry, one by 28%. Give [WATER_YIELD], or fit it to measured flows.</source>
   <translation>降雨大多集中在夏季。在两个此类流域中，逐日水量平衡的水量偏少，其中一个偏少 28%。请给出 [WATER_YIELD]，或用实测流量率定。</translation>
  </message>
  <message>
   <source>{area} lacks land use, soil, rain or a water yield. It adds no water and no load, so flows and loads are too low.</source>
   <translation>有 {area} 缺少土地利用、土壤、降雨或产水量，不产生水量和负荷，因此流量和负荷偏低。</translation>
  </message>
  <message>
   <source>Mean storm runoff is {storm} mm a year, and baseflow {base} mm.</source>
   <translation>平均降雨径流为每年 {storm} mm，基流为 {base} mm。</translation>
  </message>
  <message>
   <source>Storm runoff exceeds the water yield on some land, so the rivers carry {depth} mm a year instead of {wanted}. Check the yield and the curve numbers.</source>
   <translation>部分土地的降雨径流大于产水量，因此河流的年径流深为 {depth} mm，而非 {wanted}。请检查产水量和径流曲线数。</translation>
  </message>
  <message>
   <source>The land yields no water. Check the rain, [RAIN_UNIT] and the water yield.</source>
   <translation>土地不产水。请检查降雨、[RAIN_UNIT] 和产水量。</translation>
  </message>
  <message>
   <source>No pathway or source has a value for {pollutant}. Give emc_{key} in the land-use table, or name other [POLLUTANTS].</source>
   <translation>没有任何途径或污染源具有 {pollutant} 的取值。请在土地利用表中给出 emc_{key}，或在 [POLLUTANTS] 中指定其他污染物。</translation>
  </message>
  <message>
   <source>[FACTORS] multiplies the water yield by {factor}, to {depth} mm, which is more than the rain of {rain} mm. Check the stations' flows and the rain, and calibrate again.</source>
   <translation>[FACTORS] 将产水量乘以 {factor}，得到 {depth} mm，大于 {rain} mm 的降水量。请检查站点流量和降水量，并重新率定。</translation>
  </message>
  <message>
   <source>[FACTORS] multiplies the water yield by {factor}, to {depth} mm a year.</source>
   <translation>[FACTORS] 将产水量乘以 {factor}，得到每年 {depth} mm。</translation>
  </message>
  <message>
   <source>No river drains [RETENTION_AREA], so rivers retain nothing.</source>
   <translation>没有河流的汇水面积达到 [RETENTION_AREA]，因此河道不起滞留作用。</translation>
  </message>
  <message>
   <source>The built-in baseflow concentrations hold some manure and sewage, so a full inventory counts a part twice.</source>
   <translation>内置的基流浓度已含部分畜禽粪污和生活污水，因此完整的污染源清单会有部分重复计算。</translation>
  </message>
  <message>
   <source>Some land uses have no lci, so the loads are not compared with PPI.</source>
   <translation>部分土地利用类型没有 lci，因此未将负荷与 PPI 比较。</translation>
  </message>
  <message>
   <source>Concentrations and factors that you did not give are screening values from the United States. The report lists their sources.</source>
   <translation>未由用户给出的浓度和因子均为美国的筛查值，其来源见报告。</translation>
  </message>
  <message>
   <source>Erosion replaces your TSS EMC for: {codes}. To keep a load of your own, give tss_kgha.</source>
   <translation>对以下类型，侵蚀量代替了用户给出的 TSS EMC：{codes}。如需采用自己的负荷，请给出 tss_kgha。</translation>
  </message>
  <message>
   <source>Temperature falls by 6.5 °C a kilometre, so the land is {lowest} to {highest} °C warmer than its gauges.</source>
   <translation>气温每升高一千米下降 6.5 °C，因此土地的气温比其测站高 {lowest} 至 {highest} °C。</translation>
  </message>
  <message>
   <source>The land has {count} response {count|unit|units}, so similar ones are merged.</source>
   <translation>土地共有 {count} 个响应单元，因此合并了相近的单元。</translation>
  </message>
  <message>
   <source>a water yield of {depth} mm a year</source>
   <translation>每年 {depth} mm 的产水量</translation>
  </message>
  <message>
   <source>a potential evaporation of {depth} mm a year</source>
   <translation>每年 {depth} mm 的潜在蒸发</translation>
  </message>
  <message>
   <source>No evaporation makes the daily balance give {known}. Check that figure, the rain and the temperatures.</source>
   <translation>任何蒸发量都不能使逐日水量平衡得到{known}。请检查该数值、降雨和气温。</translation>
  </message>
  <message>
   <source>The factor on evaporation is {kc}, to give {known}.</source>
   <translation>蒸发系数取 {kc}，以得到{known}。</translation>
  </message>
  <message>
   <source>It takes a factor of {kc} on evaporation to give {known}, where 0.4 to 2 is believable. Check that figure, the rain and the temperatures.</source>
   <translation>蒸发系数须为 {kc} 才能得到{known}，而可信范围是 0.4 至 2。请检查该数值、降雨和气温。</translation>
  </message>
  <message>
   <source>The daily balance runs {count} response {count|unit|units} from {first} to {last}, with {settings}.</source>
   <translation>逐日水量平衡计算 {count} 个响应单元，时段为 {first} 至 {last}，参数为 {settings}。</translation>
  </message>
  <message>
   <source>{scenario} changes the fertiliser, but the study's loads come from concentrations, which know none. Save the study with [NITROGEN] set to inputs, or with loss shares in [LANDUSE_TABLE].</source>
   <translation>{scenario} 改变了施肥量，但研究的负荷由浓度算得，与施肥无关。请将 [NITROGEN] 设为 inputs，或在 [LANDUSE_TABLE] 中给出流失系数，再保存研究。</translation>
  </message>
  <message>
   <source>These do not follow the fertiliser in this study, so fert_pct leaves them as they are: {pollutants}. For TP, give tp_loss_pct.</source>
   <translation>本研究中以下污染物不随施肥量计算，因此 fert_pct 不改变它们：{pollutants}。如需改变 TP，请给出 tp_loss_pct。</translation>
  </message>
  <message>
   <source>{scenario} changes sources that the study does not have: {kinds}. Give them in [INVENTORY] or [STATISTICS].</source>
   <translation>{scenario} 改变了研究中没有的污染源：{kinds}。请在 [INVENTORY] 或 [STATISTICS] 中提供。</translation>
  </message>
  <message>
   <source>Design flow</source>
   <translation>设计流量</translation>
  </message>
  <message>
   <source>Mean year</source>
   <translation>平均年</translation>
  </message>
  <message>
   <source>For its months to pass</source>
   <translation>使各月达标</translation>
  </message>
  <message>
   <source>{section} has no year of flows, and so no design flow. Give [FLOWS] or [DESIGN_FLOW].</source>
   <translation>{section} 没有完整一年的流量，因此没有设计流量。请提供 [FLOWS] 或 [DESIGN_FLOW]。</translation>
  </message>
  <message>
   <source>The design flow of {section} is the lowest monthly mean of fewer than ten years: {count}. A longer record would likely give a lower one.</source>
   <translation>{section} 的设计流量取自不足十年的最枯月平均流量，年数：{count}。更长的记录可能得出更小的值。</translation>
  </message>
  <message>
   <source>The flows of {section} lack some months of the year, so the model's are used.</source>
   <translation>{section} 的流量缺少一年中的某些月份，因此采用模型的流量。</translation>
  </message>
  <message>
   <source>{section} is a lake, whose capacity is that of a mean year, so it has no design flow.</source>
   <translation>{section} 是湖库，其纳污能力按平均年计，因此没有设计流量。</translation>
  </message>
  <message>
   <source>The design flow of {section} is {flow} m³/s, from its measured flows.</source>
   <translation>{section} 的设计流量为 {flow} m³/s，取自实测流量。</translation>
  </message>
  <message>
   <source>The design flow of {section} is {flow} m³/s, from the model, whose low flows are uncertain.</source>
   <translation>{section} 的设计流量为 {flow} m³/s，取自模型，而模型的枯水流量不确定性较大。</translation>
  </message>
  <message>
   <source>At the design flow and in the zones of the duration curve, these outfalls count with their busiest month: {outfalls}.</source>
   <translation>在设计流量和历时曲线的各流量区，这些排污口按其排放最多的月份计：{outfalls}。</translation>
  </message>
  <message>
   <source>At {section}, the outfalls alone send more {pollutant} than may be allocated, under: {conditions}. Each is cut by the same share there, and diffuse sources get nothing.</source>
   <translation>在 {section}，仅排污口排放的{pollutant}就已超过可分配量，出现于：{conditions}。此时各排污口按相同比例削减，面源的分配量为零。</translation>
  </message>
  <message>
   <source>No pollutant in the samples of {section} has a limit, so they judge nothing.</source>
   <translation>{section} 的监测指标都没有限值，因此不参与评价。</translation>
  </message>
  <message>
   <source>{section} has samples in too few months to stand for a year: {counts}. Its verdict holds only for those; give twelve or more.</source>
   <translation>{section} 有监测数据的月份太少，不能代表全年：{counts}。评价结果只适用于这些月份；请提供十二个月以上的数据。</translation>
  </message>
  <message>
   <source>Months of {section} that lie outside the weather take the sources of a mean such month: {count}.</source>
   <translation>{section} 有些月份不在气象记录内，其来源构成取该月的多年平均，月数：{count}。</translation>
  </message>
  <message>
   <source>{section} fails on {pollutant}, which the model does not carry. It has no sources, and no plan changes it.</source>
   <translation>{section} 的 {pollutant} 不达标，但模型不模拟该指标，因此没有来源解析，方案也无法改变它。</translation>
  </message>
  <message>
   <source>At {section}, the model has no source of {pollutant} in these failing months, so no plan changes them: {months}. Look for one that the inventory lacks.</source>
   <translation>在 {section}，模型在这些超标月份没有 {pollutant} 的来源，因此方案无法改变它们：{months}。请查找清单遗漏的污染源。</translation>
  </message>
  <message>
   <source>At {section}, the samples' {pollutant} is {times} times the model's, so its sources and the zones' kilograms are uncertain. Check the samples' unit, look for a source that the inventory lacks, and calibrate.</source>
   <translation>在 {section}，实测 {pollutant} 是模拟值的 {times} 倍，因此来源解析和各分区的千克数都不可靠。请检查监测数据的单位，查找清单遗漏的污染源，并进行率定。</translation>
  </message>
  <message>
   <source>These sections have no samples with a limit, and the model gives them no months: {sections}. Give [SAMPLES], or save the study with a daily rain series and a temperature. Check their targets too.</source>
   <translation>这些断面没有带限值的监测数据，模型也无法给出其逐月浓度：{sections}。请提供 [SAMPLES]，或用逐日降雨序列和气温保存研究；并检查其目标。</translation>
  </message>
  <message>
   <source>These sections have no samples, so their verdicts are modelled, and uncertain at low flows: {sections}.</source>
   <translation>这些断面没有监测数据，评价结果来自模拟，枯水期不确定性较大：{sections}。</translation>
  </message>
  <message>
   <source>The study has no daily weather, so every month has the sources of the mean year. With a rain series and a temperature, dry and wet months would differ.</source>
   <translation>研究没有逐日气象数据，因此各月的来源构成都取平均年。提供降雨序列和气温后，枯水月与丰水月才会不同。</translation>
  </message>
  <message>
   <source>There are no [ZONES], so the cuts are shared among the sub-basins of River loads.</source>
   <translation>没有 [ZONES]，因此削减量按“河流负荷”的子流域分配。</translation>
  </message>
  <message>
   <source>Sub-basin {id}</source>
   <translation>子流域 {id}</translation>
  </message>
  <message>
   <source>At {section}, a fit to the first half did worse on the second than no fit: a monthly NSE of {fitted} against {unfitted}. To do without this fit, untick [FIT_FLOW].</source>
   <translation>在 {section}，用前一半数据拟合后，在后一半上的表现比不拟合更差：月 NSE 为 {fitted}，不拟合为 {unfitted}。若不采用本次拟合，请取消勾选 [FIT_FLOW]。</translation>
  </message>
  <message>
   <source>At {section}, the measured flow is {times} times what such land and weather usually give. Before you trust the fit, check [FLOW_UNIT] and the section's place.</source>
   <translation>在{section}，实测流量是此类土地和气象条件下常见流量的 {times} 倍。在相信率定结果之前，请检查 [FLOW_UNIT] 和断面位置。</translation>
  </message>
  <message>
   <source>At {section}, the mean flow is {times} times the measured one. Check [FLOW_UNIT], the section's place and the rain, and look for dams or withdrawals.</source>
   <translation>在{section}，平均流量是实测值的 {times} 倍。请检查 [FLOW_UNIT]、断面位置和降雨，并留意是否有水坝或取水。</translation>
  </message>
  <message>
   <source>The model does not carry these, so their samples are not used: {pollutants}.</source>
   <translation>模型不计算这些污染物，因此未使用其水样：{pollutants}。</translation>
  </message>
  <message>
   <source>The samples of {station} run from {first} to {last}, and none lies in a month of the weather. Give weather of those years.</source>
   <translation>{station} 的水样为 {first} 至 {last}，都不在气象记录的月份内。请给出这些年份的气象数据。</translation>
  </message>
  <message>
   <source>[FLOWS] shares no day with the rain, which runs from {first} to {last}, at: {stations}. Give weather and flows of the same years.</source>
   <translation>降雨的时段为 {first} 至 {last}，[FLOWS] 在这些站与之没有共同的日期：{stations}。请给出相同年份的气象和流量。</translation>
  </message>
  <message>
   <source>Most of the flows are from the first year of the weather, whose soil and groundwater start from a guess.</source>
   <translation>流量大多来自气象记录的第一年，而该年的土壤水和地下水从估计值起算。</translation>
  </message>
  <message>
   <source>The first year of the weather only settles the soil and the groundwater, and is neither fitted nor scored.</source>
   <translation>气象记录的第一年只用于使土壤水和地下水稳定，不参与率定和评分。</translation>
  </message>
  <message>
   <source>{section} drains {whole}, but only {inside} lie in [BOUNDARY], so its flow cannot be fitted. Fit it on a study without [BOUNDARY], and copy [FLOW_FIT] from there; or untick [FIT_FLOW].</source>
   <translation>{section} 的汇水面积为 {whole}，但只有 {inside} 在 [BOUNDARY] 内，因此无法拟合其流量。请在没有 [BOUNDARY] 的研究上拟合，再复制其 [FLOW_FIT]；或取消勾选 [FIT_FLOW]。</translation>
  </message>
  <message>
   <source>No land above {section} has land use, soil and rain, so its flow cannot be fitted. Check the extents of the inputs.</source>
   <translation>{section} 以上没有同时具备土地利用、土壤和降雨的土地，因此无法率定其流量。请检查各输入的范围。</translation>
  </message>
  <message>
   <source>The flows at {section} come to {depth} mm a year over its {area}, which is more than the rain of {rain} mm. Check [FLOW_UNIT], that the section is on the right river, and that the DEM holds all the land above it.</source>
   <translation>{section} 的流量折合到其 {area} 上为每年 {depth} mm，超过了 {rain} mm 的降雨。请检查 [FLOW_UNIT]、断面是否位于正确的河流上，以及 DEM 是否包含其上游的全部土地。</translation>
  </message>
  <message>
   <source>The fit ended at a bound, with {name} = {value} ({meaning}; {lowest} to {highest}). The model may miss something, such as a dam or withdrawals. Check the flows' unit, the section's place and the rain.</source>
   <translation>率定停在了取值边界，{name} = {value}（{meaning}；{lowest} 至 {highest}）。模型可能遗漏了某些因素，如水坝或取水。请检查流量的单位、断面位置和降雨。</translation>
  </message>
  <message>
   <source>The flows cover only {count} {count|day|days} after the weather's first year, too few to try the fit on days that it never saw. It claims no skill.</source>
   <translation>气象记录第一年之后只有 {count} 天的流量，不足以在未参与率定的日期上检验。因此不给出精度。</translation>
  </message>
  <message>
   <source>The flows cover under two years, so the fit is tried on other seasons than it saw. Its scores are rough.</source>
   <translation>流量不足两年，因此检验所用的季节与率定所用的不同。其评分较粗略。</translation>
  </message>
  <message>
   <source>[FLOWS] shares only {count} {count|day|days} with the rain, and a fit needs {least}. The flows are only compared.</source>
   <translation>[FLOWS] 与降雨只有 {count} 天重叠，而率定需要 {least} 天。流量仅用于比较。</translation>
  </message>
  <message>
   <source>[FACTORS] was fitted before this fit changed the water. Calibrate the loads again.</source>
   <translation>[FACTORS] 是在本次率定改变水量之前得到的。请重新率定负荷。</translation>
  </message>
  <message>
   <source>[FACTORS] scales the water, which this fit has now set, so it is not used. Calibrate the loads again.</source>
   <translation>[FACTORS] 会缩放水量，而水量现已由本次率定确定，因此未使用它。请重新率定负荷。</translation>
  </message>
  <message>
   <source>Lakes keep the same share of a load in every month. They neither store floods nor are operated.</source>
   <translation>湖泊每个月滞留相同比例的负荷。它们既不调蓄洪水，也没有调度。</translation>
  </message>
  <message>
   <source>These reaches have no cell with a load, so their allowance is not allocated: {reaches}.</source>
   <translation>以下河段没有带负荷的单元，其允排量未分配：{reaches}。</translation>
  </message>
  <message>
   <source>{count} {count|cell|cells} must cut more than washes off {count|it. It is|them. They are} marked in over_load.</source>
   <translation>有 {count} 个单元的削减量超过其冲刷负荷，已在 over_load 中标出。</translation>
  </message>
  <message>
   <source>No [MEASURES] are given, so each reach is judged as it is today.</source>
   <translation>未提供 [MEASURES]，各河段按现状判断。</translation>
  </message>
  <message>
   <source>The cells hold {own} t for {reaches}, but the capacity was computed with {used} t. The verdict rests on the latter, and measures remove the same share of it. To judge these cells, run capacity with them.</source>
   <translation>单元中 {reaches} 的负荷为 {own} t，而纳污能力是按 {used} t 计算的。结论以后者为准，措施按相同比例削减。如要评判这些单元，请用它们运行 capacity。</translation>
  </message>
  <message>
   <source>Over the runoff of {rain} mm of rain a year, this load is {value} mg/L of {pollutant}.</source>
   <translation>按年降水量 {rain} mm 的径流计，该负荷相当于 {pollutant} 浓度 {value} mg/L。</translation>
  </message>
  <message>
   <source>That rain is the least that the rain classes hold. [ANNUAL_RAIN] would give a truer, lower concentration.</source>
   <translation>该雨量是各降雨等级所含的最小值。给出 [ANNUAL_RAIN] 可得到更真实、更低的浓度。</translation>
  </message>
  <message>
   <source>These columns of {table} are known from their publisher: {columns}.</source>
   <translation>{table} 的下列各列已按发布机构的格式识别：{columns}。</translation>
  </message>
  <message>
   <source>Every row of {table} has {values} in {column}, which is not what this input needs. Export the data again.</source>
   <translation>{table} 每一行的 {column} 都是 {values}，不是此输入所需的数据。请重新导出。</translation>
  </message>
  <message>
   <source>Rows of {table} with {values} in {column} are left out: {count}.</source>
   <translation>{table} 中 {column} 为 {values} 的行已舍弃：{count} 行。</translation>
  </message>
  <message>
   <source>{table}, {column}: {codes} is taken as missing, in {count} {count|row|rows}.</source>
   <translation>{table}，{column}：{codes} 视为缺测，共 {count} 行。</translation>
  </message>
  <message>
   <source>{table}, {column}: {codes} is taken as 0, in {count} {count|row|rows}.</source>
   <translation>{table}，{column}：{codes} 视为 0，共 {count} 行。</translation>
  </message>
  <message>
   <source>{layer} has a border of zeros on {share}% of it, which counts as data. If it is left from clipping, add 0 as no data in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 有占 {share}% 的零值边框，现按有效数据处理。若是裁剪所留，请在“图层属性 ▸ 透明度”中将 0 设为无数据。</translation>
  </message>
  <message>
   <source>{layer} has a border of zeros on {share}% of it, which is taken as no data. If those zeros are real, give the raster another no-data value.</source>
   <translation>{layer} 有占 {share}% 的零值边框，现按无数据处理。若这些零值是真实的，请为栅格设置其他无数据值。</translation>
  </message>
  <message>
   <source>“{value}” is not a kind of factor. Use one of: {names}.</source>
   <translation>“{value}”不是率定系数的类型。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>a {kind} factor takes no name, since it holds for all. For “{name}” alone, write source.</source>
   <translation>{kind} 系数适用于全部对象，不能有名称。若只针对“{name}”，请填写 source。</translation>
  </message>
  <message>
   <source>the water factor holds for every pollutant. Leave this cell empty.</source>
   <translation>产水量系数适用于所有污染物。请将此单元格留空。</translation>
  </message>
  <message>
   <source>this factor is also in {place}. Keep one of them.</source>
   <translation>该系数也出现在{place}。请只保留一个。</translation>
  </message>
  <message>
   <source>“{value}” is not a pathway. Use one of: {names}.</source>
   <translation>“{value}”不是有效的途径。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>{table} holds several years, so each source's mean year is used: {years}.</source>
   <translation>{table} 含有多个年份，因此使用各污染源的年平均值：{years}。</translation>
  </message>
  <message>
   <source>{value} is no seg_id of {table}. Take both from the same run.</source>
   <translation>{value} 不是 {table} 中的 seg_id。二者须来自同一次运行。</translation>
  </message>
  <message>
   <source>[FIXED]: {names} is no source of {table}. Write none, or some of: {sources}.</source>
   <translation>[FIXED]：{names} 不是 {table} 中的污染源。请填写 none，或从以下名称中选择：{sources}。</translation>
  </message>
  <message>
   <source>These sources keep their loads, as [FIXED] says: {sources}.</source>
   <translation>按 [FIXED] 的设置，以下污染源的负荷保持不变：{sources}。</translation>
  </message>
  <message>
   <source>{table} has no loads of {pollutant}. Give it a column {column}.</source>
   <translation>{table} 没有{pollutant}的负荷。请添加 {column} 列。</translation>
  </message>
  <message>
   <source>Rows of {table} without {pollutant}, which count as 0: {count}.</source>
   <translation>{table} 中缺少 {pollutant} 而按 0 计的行数：{count}。</translation>
  </message>
  <message>
   <source>{ledger} gives {entering} kg of {pollutant} and {segments} gives {stated}, or they differ by segment. The ledger is used; take both from the same run.</source>
   <translation>{ledger} 的 {pollutant} 为 {entering} kg，而 {segments} 为 {stated}，或二者在各河段上不一致。现采用台账；二者须来自同一次运行。</translation>
  </message>
  <message>
   <source>{value} is repeated from {place}. Give each segment its own id.</source>
   <translation>{value} 与{place}重复。每个河段须有唯一的编号。</translation>
  </message>
  <message>
   <source>The segments of {table} are linked along their main paths, so the minor branch of a split starts a river of its own.</source>
   <translation>{table} 的河段沿主流相连，因此分汊处的支汊另成一条河流。</translation>
  </message>
  <message>
   <source>These in down_id are no seg_id of {table}, so the rivers end there: {ids}.</source>
   <translation>down_id 中以下编号不是 {table} 的 seg_id，河流将在该处终止：{ids}。</translation>
  </message>
  <message>
   <source>these segments form a cycle: {ids}. Correct one down_id, or leave it empty at a mouth.</source>
   <translation>以下河段构成了环路：{ids}。请改正其中一个 down_id，河口处则留空。</translation>
  </message>
  <message>
   <source>{table} is calibrated already, and factors do not stack. Take it from a run of riverloads without [FACTORS], or with [USE_FACTORS] off.</source>
   <translation>{table} 已经率定过，而系数不能叠加。请使用未给出 [FACTORS] 或已关闭 [USE_FACTORS] 的 riverloads 结果。</translation>
  </message>
  <message>
   <source>Segments of {table} without flow, which retain nothing and get no concentration: {ids}.</source>
   <translation>{table} 中以下河段没有流量，不起滞留作用，也没有浓度：{ids}。</translation>
  </message>
  <message>
   <source>{table} has no {stem}_pass, so retention starts from the built-in velocities, in rivers that drain {area} km² or more.</source>
   <translation>{table} 没有 {stem}_pass，因此滞留量以内置速率为起点，适用于汇水面积不小于 {area} km² 的河流。</translation>
  </message>
  <message>
   <source>The covariate {name} of {table} does not vary. Remove it from [COVARIATES].</source>
   <translation>{table} 的协变量 {name} 没有变化。请将其从 [COVARIATES] 中去掉。</translation>
  </message>
  <message>
   <source>Segments without {name}, which take its mean: {count}.</source>
   <translation>缺少 {name} 而取其平均值的河段数：{count}。</translation>
  </message>
  <message>
   <source>{table} does not list this run's segments; these differ: {ids}. Make it from a run with the same terrain and settings.</source>
   <translation>{table} 所列河段与本次运行不符，不同之处：{ids}。请用地形和设置相同的运行结果制作该表。</translation>
  </message>
  <message>
   <source>{table} needs a seg_id column; or points, or lon and lat, with lines in [SEGMENTS].</source>
   <translation>{table} 需要 seg_id 列；或者需要点位或经纬度，且 [SEGMENTS] 为线图层。</translation>
  </message>
  <message>
   <source>its seg_id is unknown</source>
   <translation>其 seg_id 不存在</translation>
  </message>
  <message>
   <source>no segment within [SNAP_DISTANCE]</source>
   <translation>[SNAP_DISTANCE] 内没有河段</translation>
  </message>
  <message>
   <source>it has no place</source>
   <translation>没有位置</translation>
  </message>
  <message>
   <source>it drains {own} km², the segment {other}</source>
   <translation>其汇水面积为 {own} km²，而河段为 {other}</translation>
  </message>
  <message>
   <source>A station without area_km2 goes to the nearest segment, which near a confluence may be the wrong river.</source>
   <translation>没有 area_km2 的站点归入最近的河段，在汇流处附近可能归错河流。</translation>
  </message>
  <message>
   <source>These stations' areas do not fit their seg_id: {stations}. Check both.</source>
   <translation>以下站点的面积与其 seg_id 不符：{stations}。请检查二者。</translation>
  </message>
  <message>
   <source>These fit no segment and are left out: {stations}. Check their places and area_km2, raise [SNAP_DISTANCE], or give seg_id.</source>
   <translation>这些点位不对应任何河段，已略去：{stations}。请检查其位置和 area_km2，增大 [SNAP_DISTANCE]，或给出 seg_id。</translation>
  </message>
  <message>
   <source>{value} is repeated from {place}. Give a station one row, or one for each year with a year column; stationloads makes those from samples.</source>
   <translation>{value} 与{place}重复。每个站点只能有一行，或加年份列后每年一行；stationloads 可由水样生成这些行。</translation>
  </message>
  <message>
   <source>In {layer}, these stations have more than one {column}: {stations}. Give each one.</source>
   <translation>{layer} 中以下站点有多个 {column}：{stations}。每个站点只能有一个。</translation>
  </message>
  <message>
   <source>{table} has a row for each station and year, so each station's mean year is used.</source>
   <translation>{table} 按站点和年份分行，因此采用各站点的多年平均值。</translation>
  </message>
  <message>
   <source>{table} measures nothing that [LEDGER] holds, which is {pollutants}. Give a column such as tn_kg, tn_mgl or flow_m3s. Its columns are: {columns}.</source>
   <translation>{table} 没有测量 [LEDGER] 所含的任何污染物（{pollutants}）。请提供 tn_kg、tn_mgl 或 flow_m3s 等列。现有的列：{columns}。</translation>
  </message>
  <message>
   <source>[LEDGER] has no {pollutants}, so that is not calibrated.</source>
   <translation>[LEDGER] 中没有 {pollutants}，因此不予率定。</translation>
  </message>
  <message>
   <source>river {id}</source>
   <translation>河流 {id}</translation>
  </message>
  <message>
   <source>Stations without a group are held out by river system, since one above another shares its errors.</source>
   <translation>没有分组的站点按水系留出，因为上下游站点的误差相互关联。</translation>
  </message>
  <message>
   <source>These stations share a segment, so all are compared with one load and held out together: {stations}. Keep one, or shorten [SEGMENT_LENGTH].</source>
   <translation>以下站点位于同一河段，因此与同一负荷比较，并一同留出：{stations}。请只保留一个，或减小 [SEGMENT_LENGTH]。</translation>
  </message>
  <message>
   <source>These stations have no flow, load or concentration: {stations}.</source>
   <translation>以下站点没有流量、负荷或浓度：{stations}。</translation>
  </message>
  <message>
   <source>A concentration without a flow is taken as the flow-weighted mean, and multiplied by the modelled flow.</source>
   <translation>没有流量的浓度按流量加权平均浓度处理，并乘以模拟流量。</translation>
  </message>
  <message>
   <source>{table}: {column} is read in percent, so its largest change is only {value}%. For a fifth less, write -20.</source>
   <translation>{table}：{column} 按百分数读取，因此最大变化仅为 {value}%。若要减少五分之一，请写 -20。</translation>
  </message>
  <message>
   <source>{table} has columns that change nothing known: {columns}. Name them rain_pct, temp_c, fert_pct, livestock, population, or one of: {kinds}.</source>
   <translation>{table} 中有些列不对应任何已知的变化：{columns}。请命名为 rain_pct、temp_c、fert_pct、livestock、population，或以下之一：{kinds}。</translation>
  </message>
  <message>
   <source>In {table}, {column} changes every source of these kinds: {kinds}.</source>
   <translation>{table} 中的 {column} 改变这些类别的全部污染源：{kinds}。</translation>
  </message>
  <message>
   <source>Each figure of {table} is a change from the study: -20 is a fifth less.</source>
   <translation>{table} 的每个数字都是相对于研究的变化量：-20 表示减少五分之一。</translation>
  </message>
  <message>
   <source>Set [{parameter}] to one of the fields of {layer}: {fields}.</source>
   <translation>请将 [{parameter}] 设为 {layer} 的以下字段之一：{fields}。</translation>
  </message>
  <message>
   <source>[{parameter}] is not set; the field {field} is used.</source>
   <translation>未设置 [{parameter}]，使用字段 {field}。</translation>
  </message>
  <message>
   <source>Features of {layer} with no value in {field} are left out: {count}.</source>
   <translation>{layer} 中有 {count} 个要素的 {field} 为空，已略去。</translation>
  </message>
  <message>
   <source>{layer} holds values such as {values}, which are not class codes. If it was resampled, do that again by nearest neighbour.</source>
   <translation>{layer} 含有 {values} 等数值，不是分类代码。若曾重采样，请改用最邻近法重做。</translation>
  </message>
  <message>
   <source>{layer} holds {code} on {area} of the study area. No class has that code, so it is taken as no data.</source>
   <translation>{layer} 在研究区内有 {area} 取值为 {code}。没有类别使用该代码，按无数据处理。</translation>
  </message>
  <message>
   <source>{layer} does not overlap the study area, or has no data there. Check its CRS and extent, or choose another layer.</source>
   <translation>{layer} 与研究区不重叠，或在研究区内没有数据。请检查其坐标系和范围，或另选图层。</translation>
  </message>
  <message>
   <source>{layer} covers {share}% of the study area.</source>
   <translation>{layer} 覆盖研究区的 {share}%。</translation>
  </message>
  <message>
   <source>[CELL_SIZE] is not set; polygons are laid on cells of {size} m.</source>
   <translation>未设置 [CELL_SIZE]，多边形按 {size} m 的像元栅格化。</translation>
  </message>
  <message>
   <source>[{parameter}]: “{value}” is not understood. Write each as name=number, with commas between.</source>
   <translation>[{parameter}]：无法理解“{value}”。请写成“名称=数值”，并用逗号分隔。</translation>
  </message>
  <message>
   <source>[{parameter}]: there is no coefficient {name}. Use one of: {names}.</source>
   <translation>[{parameter}]：没有名为 {name} 的系数。可用的有：{names}。</translation>
  </message>
  <message>
   <source>These in {layer} put fertiliser on land with no crops, and it counts: {places}. Check them against [LANDUSE].</source>
   <translation>{layer} 中的以下地块为没有作物的土地给出了化肥，且已计入：{places}。请对照 [LANDUSE] 核对。</translation>
  </message>
  <message>
   <source>{table} gives each zone's farmland these kg/ha of {column}: {rates}.</source>
   <translation>按 {table}，各分区农用地的 {column}（kg/ha）为：{rates}。</translation>
  </message>
  <message>
   <source>These in {layer} have fertiliser, but no crops in the study area, so it is left out: {places}. Check the classes of [LANDUSE_TABLE].</source>
   <translation>{layer} 中的以下分区有化肥，但在研究区内没有作物，故未计入：{places}。请检查 [LANDUSE_TABLE] 中的地类。</translation>
  </message>
  <message>
   <source>The nitrogen of livestock is spread on farmland as it is excreted, so they send no TN of their own, and manure stores do not lower it. Their other loads stay.</source>
   <translation>畜禽的氮按排泄量施于农用地，因此畜禽不再单独排放 TN，粪污贮存设施也不能削减 TN。其他污染物的负荷不变。</translation>
  </message>
  <message>
   <source>These have no farmland within 5 km, so their manure stays on their own land: {places}.</source>
   <translation>以下污染源 5 km 内没有农用地，其粪肥留在自身所在的土地上：{places}。</translation>
  </message>
  <message>
   <source>[COUNTRY]: the survey of fertiliser has no “{value}”. Give n_kgha in [LANDUSE_TABLE] instead, or use one of: {names}.</source>
   <translation>[COUNTRY]：施肥调查中没有“{value}”。请改在 [LANDUSE_TABLE] 中给出 n_kgha，或使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>{table}: {column} is converted to kg of pure nutrient on a hectare.</source>
   <translation>{table}：{column} 已换算为每公顷纯养分千克数。</translation>
  </message>
  <message>
   <source>{table} has two columns named {column}. Remove or rename one.</source>
   <translation>{table} 有两列都名为 {column}。请删除或重命名其中一列。</translation>
  </message>
  <message>
   <source>The fields of {layer} go by their numbers. To name them, add a column called field or name.</source>
   <translation>{layer} 的地块以编号称呼。如需命名，请添加名为 field 或 name 的列。</translation>
  </message>
  <message>
   <source>These in {layer} overlap a field that is smaller, or as large and earlier, which takes that land: {places}.</source>
   <translation>{layer} 中以下地块与面积更小、或面积相同而排在前面的地块重叠，重叠部分归后者：{places}。</translation>
  </message>
  <message>
   <source>Fields of {layer} that hold no cell of the study area, and are left out: {count}, such as {names}. If they are smaller than a cell, set a smaller [CELL_SIZE].</source>
   <translation>{layer} 中不含研究区任何像元而未计入的地块：{count} 个，如 {names}。如果它们小于一个像元，请设置更小的 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>{table} gives fertiliser only by the weight of the product (实物量), whose nutrient content is unknown: {columns}. Give it as pure nutrient (折纯量).</source>
   <translation>{table} 只给出了化肥实物量，其养分含量未知：{columns}。请给出折纯量。</translation>
  </message>
  <message>
   <source>The unit of the column {column} of {table} is not clear. Write it as (t), (kg) or (lb).</source>
   <translation>{table} 的 {column} 列单位不明确。请写成 (t)、(kg) 或 (lb)。</translation>
  </message>
  <message>
   <source>In {table}, tons are taken as tonnes of 1,000 kg. For those of 2,000 lb, write short tons.</source>
   <translation>{table} 中的 tons 按 1,000 千克的吨计。如为 2,000 磅的短吨，请写 short tons。</translation>
  </message>
  <message>
   <source>{table} gives the same fertiliser in two columns: {columns}. Keep the one in pure nutrient (折纯量).</source>
   <translation>{table} 用两列给出了同一种化肥：{columns}。请保留折纯量的那一列。</translation>
  </message>
  <message>
   <source>{table} states no unit for its fertiliser, which is taken as tonnes.</source>
   <translation>{table} 没有注明化肥的单位，按吨处理。</translation>
  </message>
  <message>
   <source>The fertiliser in {table} is taken as pure nutrient (折纯), with phosphate as P₂O₅, of which 43.6% is P.</source>
   <translation>{table} 中的化肥按折纯量处理，磷肥以 P₂O₅ 计，其中 P 占 43.6%。</translation>
  </message>
  <message>
   <source>The compound fertiliser in {table} is split equally into N, P₂O₅ and K₂O.</source>
   <translation>{table} 中的复合肥按 N、P₂O₅ 和 K₂O 各占三分之一折算。</translation>
  </message>
  <message>
   <source>{table} gives only the total of some fertiliser. It is taken to be 49% N and 27% P₂O₅, as China's was in 2020 (recalled by a model).</source>
   <translation>{table} 的部分化肥只有总量。按中国 2020 年的比例，取 N 占 49%、P₂O₅ 占 27%（由模型凭记忆给出）。</translation>
  </message>
  <message>
   <source>These in {table} give a load, a flow or a kind with its count, so {columns} would count them twice and is not used: {places}. Give another source a feature of its own.</source>
   <translation>{table} 中以下各项已给出负荷、流量或类型及数量，再计 {columns} 会重复，因此未使用：{places}。其他污染源请单独建一个要素。</translation>
  </message>
  <message>
   <source>These in {table} report NH3-N but no TN, so their TN is taken as their NH3-N, which is too low: {places}. Give their TN.</source>
   <translation>{table} 中的以下记录有 NH3-N 而没有 TN，因此以 NH3-N 作为 TN，结果偏低：{places}。请提供其 TN。</translation>
  </message>
  <message>
   <source>These in {table} would have more NH3-N than TN, so their NH3-N is lowered to their TN: {places}. Check both.</source>
   <translation>{table} 中以下记录的 NH3-N 会超过 TN，因此将 NH3-N 调低到 TN：{places}。请核对两者。</translation>
  </message>
  <message>
   <source>“{value}” is not a known kind. Use one of {kinds}, or add a row for it in [QUOTAS].</source>
   <translation>“{value}”不是已知的类型。请使用 {kinds} 之一，或在 [QUOTAS] 中为它增加一行。</translation>
  </message>
  <message>
   <source>there is no quota for {kind}. Name what is counted in a kind column, or give the load in tn_kg.</source>
   <translation>{kind} 没有产污系数。请在 kind 列中写明统计对象，或在 tn_kg 中给出负荷。</translation>
  </message>
  <message>
   <source>{kind} has no quota for {pollutants}, so that load is left out. Give it in [QUOTAS].</source>
   <translation>{kind} 没有 {pollutants} 的产污系数，该部分负荷未计入。请在 [QUOTAS] 中给出。</translation>
  </message>
  <message>
   <source>a concentration needs a flow. Give it in flow_m3d.</source>
   <translation>有浓度就需要有流量。请在 flow_m3d 中给出。</translation>
  </message>
  <message>
   <source>These in {table} have a load or concentration of 0, which is taken as a blank: {places}. For a source that discharges nothing, empty its count and flow.</source>
   <translation>{table} 中以下记录的负荷或浓度为 0，按空白处理：{places}。若污染源确实不排放，请清空其数量和流量。</translation>
  </message>
  <message>
   <source>These in {table} have a flow but no load, and only dilute the river: {places}.</source>
   <translation>{table} 中以下各项有流量而无负荷，只起稀释作用：{places}。</translation>
  </message>
  <message>
   <source>{table} gives no value for these, so they count as 0 and any flow dilutes the river: {pollutants}. Fill them in.</source>
   <translation>{table} 未给出以下各项的值，因此按 0 计，其流量会稀释河水：{pollutants}。请补齐。</translation>
  </message>
  <message>
   <source>{table} gives no source. It needs kind and count; a column for each kind, such as pigs; a load in tn_kg; or flow_m3d with tn_mgl. Its columns are: {columns}.</source>
   <translation>{table} 未给出任何污染源。需要 kind 和 count 两列；或每种类型一列，如“猪”；或 tn_kg 中的负荷；或 flow_m3d 与 tn_mgl。现有的列为：{columns}。</translation>
  </message>
  <message>
   <source>These in {table} have no count, load or flow, and add nothing: {places}.</source>
   <translation>{table} 中以下各项没有数量、负荷或流量，不产生负荷：{places}。</translation>
  </message>
  <message>
   <source>animals in stock</source>
   <translation>存栏量</translation>
  </message>
  <message>
   <source>animals sold in a year</source>
   <translation>年出栏量</translation>
  </message>
  <message>
   <source>residents</source>
   <translation>人口</translation>
  </message>
  <message>
   <source>tonnes produced in a year</source>
   <translation>年产量（吨）</translation>
  </message>
  <message>
   <source>In {table}, {column} counts {kind} as {basis}.</source>
   <translation>{table} 中，{column} 按{basis}统计 {kind}。</translation>
  </message>
  <message>
   <source>The column {column} of {table} counts {stated}, but the quota of {kind} is for {basis}. Give the days that one is kept in the days column of [QUOTAS].</source>
   <translation>{table} 的 {column} 列统计的是{stated}，而 {kind} 的产污系数针对{basis}。请在 [QUOTAS] 的 days 列中给出饲养天数。</translation>
  </message>
  <message>
   <source>Each {kind} that is sold is taken to have been kept for {days} {days|day|days}.</source>
   <translation>每头（只）出栏的 {kind} 按饲养 {days} 天计。</translation>
  </message>
  <message>
   <source>In {table}, {column} is not used, since {other} counts the people.</source>
   <translation>{table} 中的 {column} 未被使用，因为 {other} 已统计了人口。</translation>
  </message>
  <message>
   <source>In {table}, {column} is at most {value}, and holds fractions of a person or an animal. If it is in 万 or in thousands, say so in its header.</source>
   <translation>{table} 中 {column} 的最大值仅为 {value}，且不是整数。如果其单位是万或千，请在表头注明。</translation>
  </message>
  <message>
   <source>In {table}, {part} is a part of {whole}, and counts once.</source>
   <translation>{table} 中，{part} 是 {whole} 的一部分，只计一次。</translation>
  </message>
  <message>
   <source>it is more than {whole}, of which it is a part. Check both, and their units.</source>
   <translation>它是 {whole} 的一部分，数值却更大。请检查两列及其单位。</translation>
  </message>
  <message>
   <source>{table} counts {kind} in two columns, {columns}. Keep one, or add them up if they are different animals. Begin a column that is a part of another with #.</source>
   <translation>{table} 有两列都在统计 {kind}：{columns}。请保留一列；若是不同的动物，请相加。属于另一列一部分的列，请以 # 开头。</translation>
  </message>
  <message>
   <source>{table} has both the stock and the sales of {kind}. {column} counts only where the other is empty or 0.</source>
   <translation>{table} 同时有 {kind} 的存栏量和出栏量。{column} 只在另一列为空或为 0 时采用。</translation>
  </message>
  <message>
   <source>“{value}” names no months. Write them as 6-9 or 11,12,1, or give twelve shares.</source>
   <translation>“{value}”不是月份。请写成 6-9 或 11,12,1，或给出十二个份额。</translation>
  </message>
  <message>
   <source>{layer} has no places. Give points or polygons, or add the columns lon and lat.</source>
   <translation>{layer} 没有位置信息。请提供点或面，或增加“经度”和“纬度”两列。</translation>
  </message>
  <message>
   <source>points or polygons</source>
   <translation>点或面</translation>
  </message>
  <message>
   <source>No removal is known for the treated share of: {kinds}. Give it in the column treat of [QUOTAS].</source>
   <translation>这些污染源已处理部分的去除率未知：{kinds}。请在 [QUOTAS] 的 treat 列中给出。</translation>
  </message>
  <message>
   <source>These in {layer} are in an earlier layer of [INVENTORY] too, and count only once: {places}.</source>
   <translation>{layer} 中的以下要素也出现在 [INVENTORY] 前面的图层中，只计一次：{places}。</translation>
  </message>
  <message>
   <source>These in {layer} have the same place and figures as an earlier feature, and count again: {places}. Remove any that is a copy.</source>
   <translation>{layer} 中的以下要素与前面的要素位置和数值相同，已重复计入：{places}。若是副本，请删除。</translation>
  </message>
  <message>
   <source>These in {layer} lie outside the study area and are left out: {places}. If they belong to it, move them or check the CRS.</source>
   <translation>{layer} 中以下各项位于研究区之外，未计入：{places}。若它们属于研究区，请移动其位置或检查坐标系。</translation>
  </message>
  <message>
   <source>These in {layer} drain to no river, and go to segment 0: {places}. Move an outfall onto its river.</source>
   <translation>{layer} 中以下各项不汇入任何河流，记入河段 0：{places}。请将排污口移到其受纳河流上。</translation>
  </message>
  <message>
   <source>These in {layer} count livestock on land that is mapped as livestock_farm, whose runoff is counted too: {places}. Keep one of the two.</source>
   <translation>{layer} 中以下各项统计的畜禽位于 livestock_farm 地块上，而该地块的径流负荷也已计入：{places}。请只保留其中之一。</translation>
  </message>
  <message>
   <source>These in {layer} count only for their part in the study area: {places}.</source>
   <translation>{layer} 中以下各项只计入位于研究区内的部分：{places}。</translation>
  </message>
  <message>
   <source>Town residents and outfalls are both counted. Leave out the residents whose sewage leaves by one of those outfalls.</source>
   <translation>城镇人口和排污口都被计入。请扣除其污水经这些排污口排放的居民。</translation>
  </message>
  <message>
   <source>[QUOTAS] has a row for {kind}, which no feature of [INVENTORY] in the study area counts.</source>
   <translation>[QUOTAS] 中有 {kind} 一行，但研究区内 [INVENTORY] 的要素均未统计它。</translation>
  </message>
  <message>
   <source>{practice} suits {names}, which this study does not have. Check the spelling.</source>
   <translation>{practice} 适用于 {names}，而本研究中没有这些类型。请检查拼写。</translation>
  </message>
  <message>
   <source>These in {table} are no known pollutant, and are left out: {names}.</source>
   <translation>{table} 中下列项目不是已知的污染物，已舍弃：{names}。</translation>
  </message>
  <message>
   <source>{table} has a row for each pollutant. Those of one outfall and year are joined, and its flow counts once.</source>
   <translation>{table} 每种污染物占一行。同一排放口同一年的各行已合并，其水量只计一次。</translation>
  </message>
  <message>
   <source>{place} is for the kind {kind} too. Keep one, or give this one a name of its own.</source>
   <translation>{place}也属于类型 {kind}。请只保留一行，或为此行另起名称。</translation>
  </message>
  <message>
   <source>“{value}” is not what a quota counts. Write stock, sold, people or tonnes.</source>
   <translation>“{value}”不是排污系数的统计口径。请写 stock、sold、people 或 tonnes。</translation>
  </message>
  <message>
   <source>“{value}” is not a sector. Use one of: {names}.</source>
   <translation>“{value}”不是行业类别。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>{table} gives no share for {kind}, so all of its load is taken to reach the river.</source>
   <translation>{table} 未给出 {kind} 的入河系数，因此按全部入河计算。</translation>
  </message>
  <message>
   <source>{table} lists sources for several years, so only the latest year of each is used. These are left out: {places}. For another year, filter the layer.</source>
   <translation>{table} 列有多个年份的污染源，因此各污染源只使用最近一年。未使用的有：{places}。如需其他年份，请筛选图层。</translation>
  </message>
  <message>
   <source>The sources of {table} are of different years, and all count together: {years}. Remove any that has closed or is listed under another name.</source>
   <translation>{table} 中的污染源属于不同年份，已一并计入：{years}。请删除已关闭或以其他名称重复列出的污染源。</translation>
  </message>
  <message>
   <source>{table} has no figures for any zone of [ZONES], which are: {zones}. Give it a column with those names, or set [ZONE_FIELD] to the field that it uses.</source>
   <translation>{table} 没有 [ZONES] 中任何分区的数据，这些分区是：{zones}。请添加含这些名称的一列，或把 [ZONE_FIELD] 设为表中所用的字段。</translation>
  </message>
  <message>
   <source>These rows of {table} match no zone and are left out: {names}. If one is a zone, spell it as [ZONES] does.</source>
   <translation>{table} 的这些行不对应任何分区，已被略去：{names}。如果其中有分区，请按 [ZONES] 中的写法书写。</translation>
  </message>
  <message>
   <source>{table} gives {zone} two figures for “{heading}”: {first} and {second}. Keep one, or tell them apart by a year column.</source>
   <translation>{table} 对 {zone} 的“{heading}”给出了两个数：{first} 和 {second}。请保留一个，或用年份列加以区分。</translation>
  </message>
  <message>
   <source>The latest figures in {table} are of different years, and all count together: {years}.</source>
   <translation>{table} 中各项的最新数据属于不同年份，将一并计入：{years}。</translation>
  </message>
  <message>
   <source>{table} holds several years, and the latest is used: {year}.</source>
   <translation>{table} 含有多个年份，采用最新的一年：{year}。</translation>
  </message>
  <message>
   <source>{table} has no column that counts a source, such as pigs sold or 乡村人口. Its columns are: {columns}.</source>
   <translation>{table} 没有统计污染源的列，如“生猪出栏”或“乡村人口”。它的列有：{columns}。</translation>
  </message>
  <message>
   <source>These columns of {table} are used: {columns}.</source>
   <translation>采用 {table} 的这些列：{columns}。</translation>
  </message>
  <message>
   <source>These columns of {table} count no known source, and are not used: {columns}.</source>
   <translation>{table} 的这些列不是已知的污染源，未被使用：{columns}。</translation>
  </message>
  <message>
   <source>These zones have no figures in {table}, and count no source from it: {zones}.</source>
   <translation>这些分区在 {table} 中没有数据，不计入该表的任何污染源：{zones}。</translation>
  </message>
  <message>
   <source>no value is above 1, so it may hold fractions. Give percentages, such as 85.</source>
   <translation>没有大于 1 的值，可能填的是小数。请给出百分数，如 85。</translation>
  </message>
  <message>
   <source>In {table}, {column} is the share already treated of: {kinds}.</source>
   <translation>{table} 中的 {column} 是以下污染源的现状处理率：{kinds}。</translation>
  </message>
  <message>
   <source>it is empty. Give a curve number in cn or a depth in runoff_mm.</source>
   <translation>此处为空。请在 cn 中填写曲线数，或在 runoff_mm 中填写径流深。</translation>
  </message>
  <message>
   <source>Runoff depths are taken from the column {column}.</source>
   <translation>径流深取自 {column} 列。</translation>
  </message>
  <message>
   <source>GB/T 21010 codes are read with their leading zeros restored: {codes}.</source>
   <translation>GB/T 21010 代码已补回前导零：{codes}。</translation>
  </message>
  <message>
   <source>The GB/T 21010 codes {codes} differ between editions: 101 is a railway in 2007 but paddy (0101) in 2017. Store them as text with their leading zeros, or give each a class in [LANDUSE_TABLE].</source>
   <translation>GB/T 21010 代码 {codes} 在不同版本中含义不同：101 在 2007 版中是铁路用地，在 2017 版中是水田（0101）。请以保留前导零的文本存储，或在 [LANDUSE_TABLE] 中逐一指定类别。</translation>
  </message>
  <message>
   <source>GB/T 21010 codes 11 and 12 are read as water and other land. If they are 011 and 012, cropland, say so in [LANDUSE_TABLE].</source>
   <translation>GB/T 21010 代码 11 和 12 按水域和其他土地读取。若实为耕地 011 和 012，请在 [LANDUSE_TABLE] 中注明。</translation>
  </message>
  <message>
   <source>{code} is not a GB/T 21010 sub-class, so it is taken as {name}. Give it a class in [LANDUSE_TABLE] if that is wrong.</source>
   <translation>{code} 不是 GB/T 21010 的二级类，按 {name} 处理。如不正确，请在 [LANDUSE_TABLE] 中为其指定类别。</translation>
  </message>
  <message>
   <source>The land use seems to hold planning codes (用地用海), such as {examples}. They collide with GB/T 21010's: 1001 is industry there but railway here, and 1101 warehouses but river. Give these a class in [LANDUSE_TABLE]: {codes}.</source>
   <translation>土地利用数据似乎使用了用地用海分类代码，如 {examples}。它们与 GB/T 21010 冲突：1001 在前者是工业用地，在后者是铁路用地；1101 分别是物流仓储用地和河流水面。请在 [LANDUSE_TABLE] 中为以下代码指定类别：{codes}。</translation>
  </message>
  <message>
   <source>Code {code} holds both livestock sheds and greenhouses, and is scored as farm buildings. Livestock pollutes far more: mark the farms in [OVERLAY], or give the code the class livestock_farm.</source>
   <translation>代码 {code} 同时包含畜禽圈舍和温室大棚，按农业建筑评分。畜禽养殖的污染大得多：请在 [OVERLAY] 中标出养殖场，或将该代码的类别设为 livestock_farm。</translation>
  </message>
  <message>
   <source>Code {code} holds orchards and tea as well as young forest, and is taken as degraded forest. Orchards and tea pollute far more: mark them in [OVERLAY], or give the code the class orchard.</source>
   <translation>代码 {code} 除幼林外还包括果园和茶园，现按退化林地处理。果园和茶园的污染大得多：请在 [OVERLAY] 中标出，或将该代码的类别设为 orchard。</translation>
  </message>
  <message>
   <source>“{value}” is not a built-in class. Use one of: {classes}.</source>
   <translation>“{value}”不是内置类别。请使用以下之一：{classes}。</translation>
  </message>
  <message>
   <source>0 is not a curve number. For open water write 100, or leave it empty and set class to water.</source>
   <translation>0 不是有效的曲线数。开阔水面请填 100，或留空并将 class 设为 water。</translation>
  </message>
  <message>
   <source>Concentrations must be in mg/L. Divide by 1,000 and rename the column.</source>
   <translation>浓度的单位必须是 mg/L。请除以 1,000 并修改列名。</translation>
  </message>
  <message>
   <source>“{value}” is not a known SWAT land use. Give its class or values.</source>
   <translation>“{value}”不是已知的 SWAT 土地利用类型。请给出其 class 或各项数值。</translation>
  </message>
  <message>
   <source>“{value}” is not a surface. Write road, roof or green.</source>
   <translation>“{value}”不是下垫面类型。请填写 road、roof 或 green。</translation>
  </message>
  <message>
   <source>{table} has an lci above 1. LCI is the panel score divided by 10; only point-like sources such as farms exceed 1.</source>
   <translation>{table} 中有大于 1 的 lci。LCI 是评分除以 10，只有养殖场等近似点源的类别才会超过 1。</translation>
  </message>
  <message>
   <source>{layer} declares {code} as no data, but it is also a class. If the class is meant, untick the value in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 将 {code} 声明为无数据，但它也是一个类别。若确为该类别，请在“图层属性 ▸ 透明度”中取消勾选此值。</translation>
  </message>
  <message>
   <source>Values that [LANDUSE_TABLE] does not give are built-in defaults. The scores behind LCI are unchecked, and the crosswalks are model-labelled.</source>
   <translation>[LANDUSE_TABLE] 未给出的数值采用内置默认值。LCI 所依据的评分未经核对，类别对照表由模型标注。</translation>
  </message>
  <message>
   <source>If it is a published product, its codes fit: {schemes}.</source>
   <translation>如果它是公开发布的产品，其代码符合：{schemes}。</translation>
  </message>
  <message>
   <source>No built-in scheme has all its codes.</source>
   <translation>没有哪个内置分类体系包含其全部代码。</translation>
  </message>
  <message>
   <source>{layer} has codes that neither [SCHEME] {scheme} nor [LANDUSE_TABLE] knows: {codes}. {hint} Choose the right [SCHEME], or add the codes to a table; nonpoint:landusetable drafts one.</source>
   <translation>{layer} 含有 [SCHEME] {scheme} 和 [LANDUSE_TABLE] 均未定义的代码：{codes}。{hint}请选择正确的 [SCHEME]，或把这些代码加入表中；可用 nonpoint:landusetable 生成草表。</translation>
  </message>
  <message>
   <source>Unknown codes of {layer} that lie outside the study area are taken as no data: {codes}.</source>
   <translation>{layer} 中位于研究区之外的未知代码按无数据处理：{codes}。</translation>
  </message>
  <message>
   <source>Say what the polygons of {layer} are: name a field of codes, or one class for all, in [{parameter}] / [{other}].</source>
   <translation>请说明 {layer} 的多边形是什么：在 [{parameter}] / [{other}] 中指定代码字段，或为全部多边形指定一个地类。</translation>
  </message>
  <message>
   <source>{layer}: {problem} A code of [SCHEME] or [LANDUSE_TABLE] also works.</source>
   <translation>{layer}：{problem}也可以使用 [SCHEME] 或 [LANDUSE_TABLE] 中的代码。</translation>
  </message>
  <message>
   <source>Features of {layer} that take no cell of the study area: {ids}.</source>
   <translation>{layer} 中未占据研究区任何像元的要素：{ids}。</translation>
  </message>
  <message>
   <source>{layer} replaces the land use on {area}.</source>
   <translation>{layer} 替换了 {area} 的土地利用。</translation>
  </message>
  <message>
   <source>this code has more than one TN load. Give one tn_kgha, or counts, not both.</source>
   <translation>该代码有多个总氮负荷。请只给出一个 tn_kgha，或只给出数量，不要同时给出。</translation>
  </message>
  <message>
   <source>{name} is taken as the mass of its nitrogen or phosphorus. If it is the ion's, write its unit like mg/L as NO3.</source>
   <translation>{name} 按其所含氮或磷的质量计。若是离子的质量，请把单位写成 mg/L as NO3 的形式。</translation>
  </message>
  <message>
   <source>{name} is taken as {pollutant}, since nothing says that the samples were filtered.</source>
   <translation>没有信息表明水样经过过滤，因此 {name} 按 {pollutant} 计。</translation>
  </message>
  <message>
   <source>{pollutant} is measured only as its dissolved part, which stands for it here.</source>
   <translation>{pollutant} 只测了溶解态，此处以溶解态代表它。</translation>
  </message>
  <message>
   <source>These parts are kept apart from the totals: {pollutants}.</source>
   <translation>以下形态与总量分开计算：{pollutants}。</translation>
  </message>
  <message>
   <source>“{unit}” is not a known unit. Use mg/L or µg/L.</source>
   <translation>无法识别单位“{unit}”。请使用 mg/L 或 µg/L。</translation>
  </message>
  <message>
   <source>it is not clear which value this mark is for. Name the column after its pollutant, as in TN_flag, or write &lt;0.01 in the value's own cell.</source>
   <translation>无法确定此标记属于哪个数值。请按污染物命名该列（如 TN_flag），或在数值所在单元格中写 &lt;0.01。</translation>
  </message>
  <message>
   <source>The column {column} takes its unit from the title.</source>
   <translation>{column} 列的单位取自标题。</translation>
  </message>
  <message>
   <source>The column {column} names no unit and is taken as mg/L.</source>
   <translation>{column} 列未注明单位，按 mg/L 处理。</translation>
  </message>
  <message>
   <source>it has no unit. Add a unit column.</source>
   <translation>没有单位。请添加单位列。</translation>
  </message>
  <message>
   <source>These in {table} have no unit of concentration, and are left out: {names}.</source>
   <translation>{table} 中下列项目的单位不是浓度单位，已舍弃：{names}。</translation>
  </message>
  <message>
   <source>{table} has no concentration of a known pollutant. It measures: {names}. Export nutrients or solids too.</source>
   <translation>{table} 没有已知污染物的浓度。其监测项目为：{names}。请同时导出营养盐或悬浮物。</translation>
  </message>
  <message>
   <source>These in {table} are no concentration of a known pollutant, and are left out: {names}.</source>
   <translation>{table} 中下列项目不是已知污染物的浓度，已舍弃：{names}。</translation>
  </message>
  <message>
   <source>A value such as &lt;0.01 counts as {share} times that limit. ND takes the lowest limit stated for its pollutant, or 0 if none is.</source>
   <translation>&lt;0.01 之类的数值按该检出限的 {share} 倍计。ND 采用该污染物已注明的最低检出限；若均未注明则按 0 计。</translation>
  </message>
  <message>
   <source>In {table}, these lie above the laboratory's range, and count as its upper end: {places}.</source>
   <translation>{table} 中下列数值超出测定上限，按上限计：{places}。</translation>
  </message>
  <message>
   <source>{place}: values such as {value} are taken as missing: {count}.</source>
   <translation>{place}：{value} 之类的值按缺测处理，个数：{count}。</translation>
  </message>
  <message>
   <source>{place}: values just below zero count as 0: {count}.</source>
   <translation>{place}：略小于零的数值按 0 计：{count} 个。</translation>
  </message>
  <message>
   <source>{table} has no column such as emc_tn. Give the table that nonpoint:emc writes.</source>
   <translation>{table} 没有 emc_tn 之类的列。请使用 nonpoint:emc 输出的表。</translation>
  </message>
  <message>
   <source>[{parameter}]: “{value}” is not understood. Write mg/L as TN=2.5, TP=0.3.</source>
   <translation>[{parameter}]：无法理解“{value}”。请以 mg/L 为单位写成 TN=2.5, TP=0.3。</translation>
  </message>
  <message>
   <source>this is not a unit of flow, or not the header's. Use m3/s, L/s, m3/d or cfs.</source>
   <translation>这不是流量单位，或与表头的单位不符。请使用 m3/s、L/s、m3/d 或 cfs。</translation>
  </message>
  <message>
   <source>{table} states another unit than [FLOW_UNIT], which is {unit}. Leave that empty.</source>
   <translation>{table} 注明的单位与 [FLOW_UNIT]（{unit}）不同。请将该项留空。</translation>
  </message>
  <message>
   <source>“{unit}” is not a known unit of flow. Convert it, or set [FLOW_UNIT].</source>
   <translation>“{unit}”不是已知的流量单位。请换算，或设置 [FLOW_UNIT]。</translation>
  </message>
  <message>
   <source>The column {column} names no unit and is taken as m³/s.</source>
   <translation>{column} 列未注明单位，按 m³/s 处理。</translation>
  </message>
  <message>
   <source>this time has another flow in {place}. Keep one, add a time column, or name the stations' column in [FLOW_STATION_FIELD].</source>
   <translation>该时刻在{place}另有不同的流量。请保留一个、添加时间列，或在 [FLOW_STATION_FIELD] 中指定站点列。</translation>
  </message>
  <message>
   <source>{table} has monthly flows, which hide floods. Loads that are estimated from them will be too low.</source>
   <translation>{table} 是月流量，反映不出洪水。据此估算的负荷会偏低。</translation>
  </message>
  <message>
   <source>{table} has no flow column. Give it in [FLOW_FIELD], or name one after each station. Its columns are: {columns}.</source>
   <translation>{table} 没有流量列。请在 [FLOW_FIELD] 中指定，或每站一列、以站名为列名。现有的列：{columns}。</translation>
  </message>
  <message>
   <source>The flows of {gauge} are taken as those of {station}.</source>
   <translation>{gauge} 的流量按 {station} 的流量处理。</translation>
  </message>
  <message>
   <source>{table} names none of the sampled stations: {stations}. Give their names in a station column of both tables.</source>
   <translation>{table} 中没有任何一个采样站点：{stations}。请在两张表的 station 列中给出站点名称。</translation>
  </message>
  <message>
   <source>These stations of {table} have no samples and no place, so their flows are not used: {stations}.</source>
   <translation>{table} 中这些站既没有水样也没有位置，因此未使用其流量：{stations}。</translation>
  </message>
  <message>
   <source>{table} names no pollutant. Write it in a title above the values, or set [VALUE_FIELD] like TN=value.</source>
   <translation>{table} 未注明污染物。请写在数值上方的标题中，或按 TN=value 的形式设置 [VALUE_FIELD]。</translation>
  </message>
  <message>
   <source>In {table}, {pollutant} is over 200 times its median in: {places}. It is used; check its unit.</source>
   <translation>{table} 中以下各处的 {pollutant} 超过其中位数的 200 倍：{places}。这些值仍被使用，请检查其单位。</translation>
  </message>
  <message>
   <source>{table} has no concentration column. Name each like TN (mg/L), or set [VALUE_FIELD] like TN=column. For a row for each pollutant, set [POLLUTANT_FIELD]. Its columns are: {columns}.</source>
   <translation>{table} 没有浓度列。请按 TN (mg/L) 的形式命名各列，或按 TN=列名 的形式设置 [VALUE_FIELD]。若每种污染物占一行，请设置 [POLLUTANT_FIELD]。现有的列：{columns}。</translation>
  </message>
  <message>
   <source>Suspended sediment stands for TSS.</source>
   <translation>以含沙量代表 TSS。</translation>
  </message>
  <message>
   <source>Stations of {table} that share a name are told apart by {column}.</source>
   <translation>{table} 中同名的站点按 {column} 区分。</translation>
  </message>
  <message>
   <source>{table} has loads by month. Give concentrations, or loads by day.</source>
   <translation>{table} 给出的是逐月负荷。请提供浓度或逐日负荷。</translation>
  </message>
  <message>
   <source>{table} gives a day more than once. If it holds several stations, name their column in [STATION_FIELD].</source>
   <translation>{table} 中同一天出现了不止一次。若含多个站点，请在 [STATION_FIELD] 中指定站点列。</translation>
  </message>
  <message>
   <source>{table} has no event column, so each date is one event.</source>
   <translation>{table} 没有场次列，因此每个日期算作一场降雨。</translation>
  </message>
  <message>
   <source>{table} has no concentration column. Name each after its pollutant and unit, such as TN (mg/L).</source>
   <translation>{table} 没有浓度列。请用污染物和单位命名各列，如 TN (mg/L)。</translation>
  </message>
  <message>
   <source>this zone has no area, though others do. Give it for all or for none.</source>
   <translation>其他功能区有面积，而该功能区没有。请全部填写或全部留空。</translation>
  </message>
  <message>
   <source>{table} has no rain_mm column, so events count equally instead of by their rain.</source>
   <translation>{table} 没有 rain_mm 列，因此各场次等权平均，而不按雨量加权。</translation>
  </message>
  <message>
   <source>this event has more than one rain depth. Give the event's total, once or on every row.</source>
   <translation>该场次有多个不同的雨量。请填写该场总雨量，填一次或每行都填均可。</translation>
  </message>
  <message>
   <source>this event has no rain depth, though others do. Fill it in.</source>
   <translation>其他场次有雨量，而该场次没有。请填写。</translation>
  </message>
  <message>
   <source>{table} needs a volume column, or flow and time columns, to weight its samples.</source>
   <translation>{table} 需要径流体积列，或流量列和时间列，才能对样品加权。</translation>
  </message>
  <message>
   <source>Each sample's flow is taken to last halfway to the samples before and after it.</source>
   <translation>每个样品的流量代表其前后各半个采样间隔。</translation>
  </message>
  <message>
   <source>two samples of this event have the same time. Correct one.</source>
   <translation>该场次有两个样品时间相同。请更正其一。</translation>
  </message>
  <message>
   <source>this event has no runoff in any sample. Remove it.</source>
   <translation>该场次所有样品的径流均为零。请将其删除。</translation>
  </message>
  <message>
   <source>The column {column} is read as times of day, such as 0850.</source>
   <translation>{column} 列按时刻读取，如 0850。</translation>
  </message>
  <message>
   <source>The column {column} is read as times of day, so 150 is 1:50. If it holds elapsed time, name it minutes.</source>
   <translation>列 {column} 按时刻读取，即 150 表示 1:50。如果它是历时，请将列名改为 minutes。</translation>
  </message>
  <message>
   <source>The column {column} is read as elapsed time. If it holds times of day, write them as 8:50.</source>
   <translation>列 {column} 按历时读取。如果它是时刻，请写成 8:50 的形式。</translation>
  </message>
  <message>
   <source>In {table}, a row without a station takes that of the row above, as in merged cells.</source>
   <translation>{table} 中没有站名的行沿用上一行的站名，即按合并单元格处理。</translation>
  </message>
  <message>
   <source>{table} has several sheets with the same columns, and all are read: {sheets}.</source>
   <translation>{table} 有多个列相同的工作表，已全部读取：{sheets}。</translation>
  </message>
  <message>
   <source>The sheets of {table} have no station column, so each one's title names its station.</source>
   <translation>{table} 的工作表没有站点列，因此以各工作表的名称作为站名。</translation>
  </message>
  <message>
   <source>“{value}” is no class of GB 3838. Write one of {classes}; or leave it empty, and give a limit in a column such as tp_mgl.</source>
   <translation>“{value}”不是 GB 3838 的水质类别。请写 {classes} 之一；或留空，并在 tp_mgl 等列中给出限值。</translation>
  </message>
  <message>
   <source>{table} holds measured loads, so its concentrations are not taken as limits.</source>
   <translation>{table} 含有实测负荷，因此其中的浓度不作为限值。</translation>
  </message>
  <message>
   <source>These columns of {table} are not used: {columns}. Name a limit as tp_mgl or tp_ugl, and a design flow as design_m3s or design_cfs.</source>
   <translation>{table} 的这些列未被使用：{columns}。限值请命名为 tp_mgl 或 tp_ugl，设计流量请命名为 design_m3s 或 design_cfs。</translation>
  </message>
  <message>
   <source>{table} has no name column, so its sections are numbered.</source>
   <translation>{table} 没有名称列，因此按序号命名断面。</translation>
  </message>
  <message>
   <source>{value} is repeated from {place}. Give each section its own name.</source>
   <translation>{value} 与{place}重复。请给每个断面不同的名称。</translation>
  </message>
  <message>
   <source>The measurements of {station} are taken as those of {section}.</source>
   <translation>{station} 的实测值被视为{section}的实测值。</translation>
  </message>
  <message>
   <source>The measurements name none of the sections of {layer}: {sections}. They name: {stations}. Use the same names; or, to pool them all at one section, set [SAMPLE_STATION_FIELD] to none.</source>
   <translation>实测数据没有提到 {layer} 中的任何断面：{sections}。其中的站名是：{stations}。请使用相同的名称；若要把它们合并到一个断面，请把 [SAMPLE_STATION_FIELD] 设为 none。</translation>
  </message>
  <message>
   <source>These stations match no section of {layer}, so their measurements are not used: {stations}.</source>
   <translation>这些站不对应 {layer} 中的任何断面，因此未使用其实测值：{stations}。</translation>
  </message>
  <message>
   <source>These sections lie in a lake that no river of the study flows through, so they are taken as river sections: {sections}. For the lake's own concentration, the DEM must hold its outlet.</source>
   <translation>这些断面位于没有河流穿过的湖库中，因此按河流断面处理：{sections}。要得到湖库自身的浓度，DEM 须包含其出口。</translation>
  </message>
  <message>
   <source>{section} lies in {lake}, and stands for its outflow.</source>
   <translation>{section} 位于 {lake} 中，代表其出流。</translation>
  </message>
  <message>
   <source>Each section stands for the lower end of its segment: {sections}.</source>
   <translation>每个断面代表其所在河段的下端：{sections}。</translation>
  </message>
  <message>
   <source>{table} has no station column, so all its samples are of one station.</source>
   <translation>{table} 没有站点列，因此所有水样都属于同一站点。</translation>
  </message>
  <message>
   <source>These stations are not in {layer}: {stations}.</source>
   <translation>以下站点不在 {layer} 中：{stations}。</translation>
  </message>
  <message>
   <source>The title “{title}” names more than one unit. Give all values in one.</source>
   <translation>标题“{title}”中有不止一种单位。请把所有数值统一为一种单位。</translation>
  </message>
  <message>
   <source>{pollutant} as {species} is converted to {element}, at {share} of its mass.</source>
   <translation>以 {species} 计的 {pollutant} 已换算为以 {element} 计，系数为 {share}。</translation>
  </message>
  <message>
   <source>The longitudes and latitudes of {table} are taken as WGS 84.</source>
   <translation>{table} 的经纬度按 WGS 84 处理。</translation>
  </message>
  <message>
   <source>{layer} names a CRS that is not known. Write it like [EPSG:4326].</source>
   <translation>{layer} 指定的坐标系无法识别。请写成 [EPSG:4326] 的形式。</translation>
  </message>
  <message>
   <source>{layer} has its latitude first, and is taken as {place}.</source>
   <translation>{layer} 的纬度在前，按 {place} 处理。</translation>
  </message>
  <message>
   <source>{layer} is not a place. Write the longitude and then the latitude, such as 117.15, 40.62. For other coordinates, add their CRS, such as 512700, 4496600 [EPSG:32650].</source>
   <translation>{layer} 不是一个地点。请先写经度再写纬度，如 117.15, 40.62。其他坐标请加上坐标系，如 512700, 4496600 [EPSG:32650]。</translation>
  </message>
  <message>
   <source>{layer} is taken as {place} in WGS 84.</source>
   <translation>{layer} 按 WGS 84 下的 {place} 处理。</translation>
  </message>
  <message>
   <source>[CUT]: “{value}” mixes sections with cuts of the mean year. Plan for one or the other.</source>
   <translation>[CUT]：“{value}”混用了断面达标和平均年的削减目标。请二者择一。</translation>
  </message>
  <message>
   <source>[CUT]: “{value}” is not understood. Write TP=30% for a share, TN=500 for kg a year, TP=limit, or sections.</source>
   <translation>[CUT]：无法理解“{value}”。按比例请写 TP=30%，按每年千克数请写 TN=500，或写 TP=limit、sections。</translation>
  </message>
  <message>
   <source>[CUT]: “{value}” is not allowed. Give each pollutant one cut, above 0 and at most 100%.</source>
   <translation>[CUT]：不允许“{value}”。每种污染物只能有一个削减目标，须大于 0 且不超过 100%。</translation>
  </message>
  <message>
   <source>Give either [CUT], such as TP=30%, or [BUDGET].</source>
   <translation>请给出 [CUT]（如 TP=30%）或 [BUDGET] 二者之一。</translation>
  </message>
  <message>
   <source>[SEGMENT_IDS]: {ids} is no seg_id of this study's rivers. Take them from the segments of River loads.</source>
   <translation>[SEGMENT_IDS]：{ids} 不是本研究河流的 seg_id。请从“河流负荷”的河段中选取。</translation>
  </message>
  <message>
   <source>{practice} does not suit a town. Use one of: {names}.</source>
   <translation>{practice} 不适用于城镇。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>“{value}” is not a known practice. Use one of {names}, or add it to [PRACTICE_TABLE].</source>
   <translation>“{value}”不是已知的措施。请使用 {names} 之一，或将其加入 [PRACTICE_TABLE]。</translation>
  </message>
  <message>
   <source>a basin takes k in m/a, as in tn_k, and any other kind a percentage, as in tn_pct.</source>
   <translation>湿地和塘使用以 m/a 计的 k（如 tn_k），其他类型使用百分数（如 tn_pct）。</translation>
  </message>
  <message>
   <source>{value} is taken as a percentage. For 30%, write 30.</source>
   <translation>{value} 按百分数处理。30% 请写成 30。</translation>
  </message>
  <message>
   <source>the removal lies outside its low and high, which are widened to hold it.</source>
   <translation>去除率在其低值和高值之外，已扩大该范围以包含它。</translation>
  </message>
  <message>
   <source>only a field practice, a strip or a basin can name pathways. Empty the cell.</source>
   <translation>只有田间措施、缓冲带或塘和湿地才能指定途径。请清空该单元格。</translation>
  </message>
  <message>
   <source>{lower} is above {upper}, so the practice fits nowhere. Correct one.</source>
   <translation>{lower} 大于 {upper}，该措施将无处可用。请更正其中之一。</translation>
  </message>
  <message>
   <source>“{value}” is not known. Use one of: {names}.</source>
   <translation>无法识别“{value}”。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>Give [EXCHANGE_RATE], or its costs in [PRACTICE_TABLE].</source>
   <translation>请给出 [EXCHANGE_RATE]，或在 [PRACTICE_TABLE] 中给出其费用。</translation>
  </message>
  <message>
   <source>Convert them, or set [CURRENCY].</source>
   <translation>请换算这些费用，或设置 [CURRENCY]。</translation>
  </message>
  <message>
   <source>{practice} has costs in {stated}, but the run is in {wanted}, and currencies are never mixed.</source>
   <translation>{practice} 的费用以 {stated} 计，而本次运行以 {wanted} 计，不同货币不能混用。</translation>
  </message>
  <message>
   <source>Costs in {table} without a currency are taken as {currency}.</source>
   <translation>{table} 中未注明货币的费用按 {currency} 计。</translation>
  </message>
  <message>
   <source>{practice} needs a kind: one of {kinds}.</source>
   <translation>{practice} 需要指定 kind，取 {kinds} 之一。</translation>
  </message>
  <message>
   <source>{practice} cannot be priced by {unit}. Use one of: {units}.</source>
   <translation>{practice} 不能按 {unit} 计价。请使用以下之一：{units}。</translation>
  </message>
  <message>
   <source>{practice} needs a value in {column}.</source>
   <translation>{practice} 需要在 {column} 中给出取值。</translation>
  </message>
  <message>
   <source>an earlier row names {practice} too. Keep one.</source>
   <translation>前面已有一行是 {practice}。请只保留一行。</translation>
  </message>
  <message>
   <source>[EXCHANGE_RATE] needs the [CURRENCY] that it converts to.</source>
   <translation>给出 [EXCHANGE_RATE] 时须同时给出目标货币 [CURRENCY]。</translation>
  </message>
  <message>
   <source>A strip takes both banks where its line follows a river.</source>
   <translation>缓冲带的线沿河段走向之处，按两岸计算。</translation>
  </message>
  <message>
   <source>size_ha differs from size, and it is size_ha that counts, for: {places}.</source>
   <translation>以下要素的 size_ha 与 size 不同，以 size_ha 为准：{places}。</translation>
  </message>
  <message>
   <source>These were reshaped, so their size changes in proportion: {places}.</source>
   <translation>以下要素经过整形，其规模按比例变化：{places}。</translation>
  </message>
  <message>
   <source>These lie outside the study area, so they remove and cost nothing: {places}.</source>
   <translation>以下各项位于研究区之外，不产生削减量和费用：{places}。</translation>
  </message>
  <message>
   <source>These lie beside a river and treat only their own slope: {places}. To treat the river, move them onto its segment.</source>
   <translation>以下设施位于河流旁，只处理所在坡面的来水：{places}。如要处理河水，请将其移到河段上。</translation>
  </message>
  <message>
   <source>These are far smaller than a cell, but are treated and priced as one: {places}. Use a smaller [CELL_SIZE].</source>
   <translation>以下要素远小于一个像元，但按一个像元治理和计价：{places}。请使用更小的 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>“{value}” is a change of land use, and has no cost. To price it, add a convert row to [PRACTICE_TABLE].</source>
   <translation>“{value}”是土地利用变更，不计费用。如需计价，请在 [PRACTICE_TABLE] 中增加一行 convert。</translation>
  </message>
  <message>
   <source>a line or a polygon</source>
   <translation>线或面</translation>
  </message>
  <message>
   <source>a point or a polygon</source>
   <translation>点或面</translation>
  </message>
  <message>
   <source>draw {practice} as {shape}.</source>
   <translation>请将 {practice} 绘制为{shape}。</translation>
  </message>
  <message>
   <source>a polygon</source>
   <translation>面</translation>
  </message>
  <message>
   <source>{layer} names several plans, but [PLAN_FIELD] is not set, so all are built together.</source>
   <translation>{layer} 含有多个方案，但未设置 [PLAN_FIELD]，因此按全部同时实施计算。</translation>
  </message>
  <message>
   <source>The name of these is that of another practice. Only the field practice counts; check their size_ha too: {places}.</source>
   <translation>以下要素的名称是另一项措施的名称。只以 practice 字段为准，并请核对其 size_ha：{places}。</translation>
  </message>
  <message>
   <source>Check its unit and its no-data value.</source>
   <translation>请检查其单位和无数据值。</translation>
  </message>
  <message>
   <source>{layer} has {count} {count|band|bands}, which cannot be told from months, seasons or years. Give one band for the mean year, or twelve for its months.</source>
   <translation>{layer} 有 {count} 个波段，无法判断是月份、季节还是年份。请提供一个多年平均的波段，或十二个逐月波段。</translation>
  </message>
  <message>
   <source>The 12 bands of {layer} are taken as the months of the mean year, and added up.</source>
   <translation>{layer} 的 12 个波段按平均年的各月处理，并已求和。</translation>
  </message>
  <message>
   <source>The 12 bands of {layer} are taken as the months of the mean year, and averaged.</source>
   <translation>{layer} 的 12 个波段按平均年的各月处理，并已取平均。</translation>
  </message>
  <message>
   <source>{layer} is taken as NDVI times 10,000.</source>
   <translation>{layer} 按 NDVI 乘以 10,000 处理。</translation>
  </message>
  <message>
   <source>Give NDVI from -1 to 1, or times 10,000.</source>
   <translation>请提供 -1 到 1 的 NDVI，或其乘以 10,000 的值。</translation>
  </message>
  <message>
   <source>{quantity} comes from {origin}.</source>
   <translation>{quantity}取自{origin}。</translation>
  </message>
  <message>
   <source>{quantity} has gaps on {area}, which are filled from {origin}.</source>
   <translation>{quantity}在 {area} 的范围内缺值，已用{origin}补齐。</translation>
  </message>
  <message>
   <source>{layer} has no valid cell. Check its no-data value in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 没有有效像元。请在“图层属性 ▸ 透明度”中检查无数据值。</translation>
  </message>
  <message>
   <source>If it means no data, add it in Layer Properties ▸ Transparency.</source>
   <translation>若表示无数据，请在“图层属性 ▸ 透明度”中添加。</translation>
  </message>
  <message>
   <source>For open water, write 100.</source>
   <translation>开阔水面请填 100。</translation>
  </message>
  <message>
   <source>Most lines of {layer} lie outside their polygons in {catchments}. Take both from the same run.</source>
   <translation>{layer} 的大多数线不在 {catchments} 中对应的多边形内。两者须来自同一次运行。</translation>
  </message>
  <message>
   <source>Segments without a polygon in {catchments}, which get no R-PPI: {ids}.</source>
   <translation>以下河段在 {catchments} 中没有多边形，因而没有 R-PPI：{ids}。</translation>
  </message>
  <message>
   <source>{table} joins the files of several stations. Give one, or a table with a station column.</source>
   <translation>{table} 合并了多个站点的文件。请只给一个，或改用带站点列的表格。</translation>
  </message>
  <message>
   <source>{table} has a sheet for each year, and all are read: {sheets}.</source>
   <translation>{table} 每年一个工作表，已全部读取：{sheets}。</translation>
  </message>
  <message>
   <source>{table} has no header, so its columns are numbered from 1.</source>
   <translation>{table} 没有表头，各列从 1 开始编号。</translation>
  </message>
  <message>
   <source>Rows of {table} that hold a total or a remark are left out: {rows}.</source>
   <translation>{table} 中的合计行或备注行已略去：{rows}。</translation>
  </message>
  <message>
   <source>{table}, row {number} has a value on {date}, which does not exist. Check that no cell has slipped.</source>
   <translation>{table} 第 {number} 行在 {date} 有数值，但该日期不存在。请检查单元格是否错位。</translation>
  </message>
  <message>
   <source>a row for each month</source>
   <translation>每月一行</translation>
  </message>
  <message>
   <source>{table} has a column for each month, but names no year. Write it in a title above them, or in a year column.</source>
   <translation>{table} 每月一列，但没有注明年份。请写在表头上方的标题中，或写在年份列中。</translation>
  </message>
  <message>
   <source>a column for each month</source>
   <translation>每月一列</translation>
  </message>
  <message>
   <source>{table} has no rows below its header.</source>
   <translation>{table} 的表头下方没有数据行。</translation>
  </message>
  <message>
   <source>{table} is read as: {layout}.</source>
   <translation>{table} 的读取格式：{layout}。</translation>
  </message>
  <message>
   <source>{table}, row {number} does not fit the layout of the other rows. Correct or remove it.</source>
   <translation>{table} 第 {number} 行与其他行的格式不符。请更正或删除。</translation>
  </message>
  <message>
   <source>The column {column} of {table} is taken to name the station. If it does not, set [{parameter}] to none.</source>
   <translation>{table} 的 {column} 列被视为站点名称。若不是，请将 [{parameter}] 设为 none。</translation>
  </message>
  <message>
   <source>All rows of {table} are taken to be of one station. If one of these columns names several, give it in [{parameter}]: {columns}.</source>
   <translation>{table} 的所有行都视为同一站点。若下列某列区分了多个站点，请在 [{parameter}] 中指定：{columns}。</translation>
  </message>
  <message>
   <source>the dates have no year. Add a year column.</source>
   <translation>日期没有年份。请添加年份列。</translation>
  </message>
  <message>
   <source>{value} is not a date. Correct it.</source>
   <translation>{value} 不是有效日期，请更正。</translation>
  </message>
  <message>
   <source>this is not a month, as the first row's is. Write it as 2021-01, or give every row a day.</source>
   <translation>此处不像第一行那样是月份。请写成 2021-01，或为每一行给出具体日期。</translation>
  </message>
  <message>
   <source>“{value}” could be January, or October as a spreadsheet saves it. Write it as 2021-10.</source>
   <translation>“{value}”可能是 1 月，也可能是被电子表格改写的 10 月。请写成 2021-10。</translation>
  </message>
  <message>
   <source>Dual soil groups are taken as drained: A/D is A.</source>
   <translation>双重土壤组按已排水处理：A/D 取 A。</translation>
  </message>
  <message>
   <source>Dual soil groups are taken as undrained: A/D is D.</source>
   <translation>双重土壤组按未排水处理：A/D 取 D。</translation>
  </message>
  <message>
   <source>Code 14 of {layer} is D/D in HYSOGs but A/D in HiHydroSoil, which differ when drained. Say which in a [SOIL_TABLE].</source>
   <translation>{layer} 的代码 14 在 HYSOGs 中是 D/D，在 HiHydroSoil 中是 A/D，已排水时两者不同。请在 [SOIL_TABLE] 中注明。</translation>
  </message>
  <message>
   <source>Each unit of {table} takes the group of its largest component, in its top layer.</source>
   <translation>{table} 的每个制图单元取其最大组分表层的土壤组。</translation>
  </message>
  <message>
   <source>{table} is half of SWAT's soil data. Join usersoil to the soil lookup on SNAM, with Join attributes by field value, and give the result.</source>
   <translation>{table} 只是 SWAT 土壤数据的一半。请用“按字段值连接属性”，以 SNAM 将 usersoil 连接到土壤索引表，再输入其结果。</translation>
  </message>
  <message>
   <source>“{value}” is not a soil group. Write A, B, C, D or a dual group such as B/D.</source>
   <translation>“{value}”不是水文土壤组。请填写 A、B、C、D 或 B/D 之类的双重组。</translation>
  </message>
  <message>
   <source>There is no soil. Give [SOIL], or choose one group for all land in [SOIL_DEFAULT].</source>
   <translation>没有土壤数据。请给出 [SOIL]，或在 [SOIL_DEFAULT] 中为全部土地选择一个土壤组。</translation>
  </message>
  <message>
   <source>All land is taken as soil group {group}.</source>
   <translation>全部土地按 {group} 类土壤处理。</translation>
  </message>
  <message>
   <source>{layer} has values that are not soil groups: {codes}. Use A-D, 1-4 or dual groups, or map each value to a group in [SOIL_TABLE], with the columns code and group.</source>
   <translation>{layer} 含有不是水文土壤组的值：{codes}。请使用 A-D、1-4 或双重组，或在 [SOIL_TABLE] 中用 code 和 group 两列给出对应关系。</translation>
  </message>
  <message>
   <source>The numbers 1-4 in {layer} are taken as soil groups A-D.</source>
   <translation>{layer} 中的数字 1-4 按土壤组 A-D 处理。</translation>
  </message>
  <message>
   <source>{area} without soil is taken as group {group}.</source>
   <translation>缺少土壤数据的 {area} 按 {group} 类处理。</translation>
  </message>
  <message>
   <source>{area} has no soil, and so no result. [SOIL_DEFAULT] fills such gaps.</source>
   <translation>有 {area} 缺少土壤数据，因而没有结果。可用 [SOIL_DEFAULT] 填补。</translation>
  </message>
  <message>
   <source>[STUDY]: {path} has the key “{key}”, which is not known.</source>
   <translation>[STUDY]：{path} 含有未知的键“{key}”。</translation>
  </message>
  <message>
   <source>Correct it to “{key}”, or remove it.</source>
   <translation>请改为“{key}”，或将其删除。</translation>
  </message>
  <message>
   <source>Remove it, or update the plugin.</source>
   <translation>请将其删除，或更新插件。</translation>
  </message>
  <message>
   <source>[STUDY]: {path} is not a study, or is damaged ({reason}). Save it again with [SAVE_STUDY].</source>
   <translation>[STUDY]：{path} 不是研究文件，或已损坏（{reason}）。请用 [SAVE_STUDY] 重新保存。</translation>
  </message>
  <message>
   <source>[STUDY]: {path} cannot be opened: {reason}. Check the path.</source>
   <translation>[STUDY]：无法打开 {path}：{reason}。请检查路径。</translation>
  </message>
  <message>
   <source>[STUDY]: {path} has format version {version}, and this Nonpoint reads up to {known}. Update the plugin.</source>
   <translation>[STUDY]：{path} 的格式版本为 {version}，而本版 Nonpoint 最高支持 {known}。请更新插件。</translation>
  </message>
  <message>
   <source>These lines of {layer} lie off the DEM and cut nothing: {ids}. Check the layer's CRS.</source>
   <translation>{layer} 中以下线不在 DEM 范围内，未切开任何地方：{ids}。请检查图层的坐标系。</translation>
  </message>
  <message>
   <source>Lines of {layer} used only as far as the DEM reaches: {ids}.</source>
   <translation>{layer} 中以下线只使用了 DEM 范围内的部分：{ids}。</translation>
  </message>
  <message>
   <source>{layer} runs from {lowest} to {highest} m, which no land does. If heights are in feet, set [Z_UNIT] to ft. If one of these values means no data, add it in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 的高程为 {lowest} 至 {highest} m，不可能是真实地形。若高程单位为英尺，请将 [Z_UNIT] 设为 ft；若其中某值表示无数据，请在“图层属性 ▸ 透明度”中添加。</translation>
  </message>
  <message>
   <source>{share}% of {layer} is exactly 0 and counts as land. If it is sea or a collar, add 0 as no data in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 有 {share}% 的像元恰为 0，按陆地处理。若为海面或边框，请在“图层属性 ▸ 透明度”中将 0 设为无数据。</translation>
  </message>
  <message>
   <source>{layer} states its unit of height: {metres} m.</source>
   <translation>{layer} 注明的高程单位为 {metres} m。</translation>
  </message>
  <message>
   <source>The units of {layer} suggest that its heights are not in metres. Set [Z_UNIT] to m or ft.</source>
   <translation>从 {layer} 的单位看，其高程可能不是以米计。请将 [Z_UNIT] 设为 m 或 ft。</translation>
  </message>
  <message>
   <source>Heights are taken as metres.</source>
   <translation>高程按米处理。</translation>
  </message>
  <message>
   <source>{layer} is rotated or mirrored, and directions cannot be resampled. Give a north-up grid.</source>
   <translation>{layer} 经过旋转或镜像，而流向不能重采样。请提供正北朝上的栅格。</translation>
  </message>
  <message>
   <source>{layer} and {other} have no land in common. Check their CRSs and extents.</source>
   <translation>{layer} 与 {other} 没有共同的陆地。请检查它们的坐标系和范围。</translation>
  </message>
  <message>
   <source>River lengths are measured on the ellipsoid, between the centres of the cells of {layer}.</source>
   <translation>河长在椭球面上按 {layer} 的像元中心量测。</translation>
  </message>
  <message>
   <source>On the cells of {layer}, slopes and distances over land are up to {error}% off in some directions. Areas and river lengths are true. If [DEM] reaches far beyond the basin, clip it.</source>
   <translation>在 {layer} 的像元上，坡度和坡面距离在某些方向上的误差可达 {error}%。面积和河长是真实的。若 [DEM] 远超出流域，请将其裁剪。</translation>
  </message>
  <message>
   <source>The CRS of {layer} does not measure truly, so its cells are carried onto an equal-area grid, with every flow path kept. Rows before: {rows}. Rows after: {even}.</source>
   <translation>{layer} 的坐标系不能真实量测，因此其像元被移到等积格网上，每条流路都保持不变。其 {rows} 行变为 {even} 行。</translation>
  </message>
  <message>
   <source>The cells of {layer} differ by up to {error}% from their mean area, and directions cannot be warped. Clip [DEM] to the basin, or clear [FLOW_DIRECTIONS].</source>
   <translation>{layer} 的像元与其平均面积相差可达 {error}%，而流向不能重投影。请将 [DEM] 裁剪到流域，或清空 [FLOW_DIRECTIONS]。</translation>
  </message>
  <message>
   <source>The CRS of {layer} does not measure truly, so its cells are kept and given their mean true area, which is within {error}% of each one's.</source>
   <translation>{layer} 的坐标系不能真实量测，因此保留其像元并取平均真实面积，与各像元的真实面积相差不超过 {error}%。</translation>
  </message>
  <message>
   <source>{layer} holds {value} at {place}, which is no code of the {coding} coding. Cells with unknown codes: {count}. Check [DIRECTION_CODING], and that the layer holds D8 directions. If the value means no data, add it in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 在 {place} 处的值为 {value}，它不是 {coding} 编码的代码。代码未知的像元：{count} 个。请检查 [DIRECTION_CODING]，并确认该图层是 D8 流向。若该值表示无数据，请在“图层属性 ▸ 透明度”中添加。</translation>
  </message>
  <message>
   <source>{layer} records its coding: {coding}.</source>
   <translation>{layer} 记录了自身的编码：{coding}。</translation>
  </message>
  <message>
   <source>Read in the {coding} coding, the directions of {layer} run in a circle through {place}. Check [DIRECTION_CODING], or mend the cells there. A grid that was warped or resampled cannot be used: give the original.</source>
   <translation>按 {coding} 编码读取时，{layer} 的流向构成经过 {place} 的环路。请检查 [DIRECTION_CODING]，或修正该处的像元。经过重投影或重采样的栅格不能使用，请提供原始栅格。</translation>
  </message>
  <message>
   <source>{layer} runs downhill on [DEM] in no known coding. At best, as {coding}, {share}% of its steps go uphill. Check that both show the same place, and set [DIRECTION_CODING].</source>
   <translation>按任何已知编码，{layer} 都不沿 [DEM] 下坡。即使按最吻合的 {coding}，也有 {share}% 的步为上坡。请确认两者是同一地点，并设置 [DIRECTION_CODING]。</translation>
  </message>
  <message>
   <source>The codes of {layer} fit several codings, and [DEM] does not tell them apart: {codings}. Set [DIRECTION_CODING].</source>
   <translation>{layer} 的代码符合多种编码，且 [DEM] 无法区分：{codings}。请设置 [DIRECTION_CODING]。</translation>
  </message>
  <message>
   <source>{layer} is taken to be in the {coding} coding, which fits its codes and the heights best. {share}% of its steps go uphill.</source>
   <translation>{layer} 按 {coding} 编码读取，它与代码和高程最吻合。其中 {share}% 的步为上坡。</translation>
  </message>
  <message>
   <source>Read in the {coding} coding, {share}% of the steps of {layer} go uphill on [DEM]. Clear [DIRECTION_CODING] to have it found, and check that both show the same place.</source>
   <translation>按 {coding} 编码读取时，{layer} 有 {share}% 的步在 [DEM] 上为上坡。请清空 [DIRECTION_CODING] 以自动识别，并确认两者是同一地点。</translation>
  </message>
  <message>
   <source>{layer} is read in the {coding} coding, but follows the slopes of [DEM] better as {other}. Check [DIRECTION_CODING].</source>
   <translation>{layer} 按 {coding} 编码读取，但按 {other} 读取更符合 [DEM] 的坡向。请检查 [DIRECTION_CODING]。</translation>
  </message>
  <message>
   <source>Read in the {coding} coding, {share}% of the steps of {layer} go uphill on [DEM].</source>
   <translation>按 {coding} 编码读取时，{layer} 有 {share}% 的步在 [DEM] 上为上坡。</translation>
  </message>
  <message>
   <source>These lakes have no depth_m or volume_m3, and are taken as {depth} m deep: {lakes}.</source>
   <translation>以下湖库没有 depth_m 或 volume_m3，水深按 {depth} m 计：{lakes}。</translation>
  </message>
  <message>
   <source>These in {layer} lie mostly in another lake, and are taken as a part of it: {lakes}.</source>
   <translation>{layer} 中的以下湖泊大部分位于另一湖泊之内，已作为其一部分：{lakes}。</translation>
  </message>
  <message>
   <source>Mapped rivers: flow directions come from the DEM. Gaps bridged: {gaps}. Separate river mouths: {mouths}.</source>
   <translation>已有河流的流向由 DEM 确定。已连接的断口：{gaps} 处。独立河口：{mouths} 个。</translation>
  </message>
  <message>
   <source>The DEM leaves the direction of {layer} in doubt, so it is taken to flow towards [OUTLET].</source>
   <translation>DEM 无法确定 {layer} 的流向，因此按流向 [OUTLET] 处理。</translation>
  </message>
  <message>
   <source>No end of {layer} lies at the foot of its valley, so these points are taken as mouths: {places}. Check them; an [OUTLET] on the river settles its direction.</source>
   <translation>{layer} 没有端点位于河谷最低处，因此以下各点按河口处理：{places}。请核对；在河流上设置 [OUTLET] 可确定其流向。</translation>
  </message>
  <message>
   <source>These lines of {layer} run uphill to reach their mouth: {lines}. The lines and the DEM disagree there; check the flow directions.</source>
   <translation>{layer} 的以下河线须上坡才能到达河口：{lines}。这些位置的河线与 DEM 不一致，请核对流向。</translation>
  </message>
  <message>
   <source>These lines of {layer} are reversed, and flow against the direction in which they are drawn: {lines}.</source>
   <translation>{layer} 的以下河线被反向，其流向与绘制方向相反：{lines}。</translation>
  </message>
  <message>
   <source>Lines of {layer} not used, being off the DEM's land, under three cells long or on another line: {ids}.</source>
   <translation>{layer} 中以下线因不在 DEM 陆域内、短于三个像元或与其他线重合而未使用：{ids}。</translation>
  </message>
  <message>
   <source>The column {column} holds only shares below 1, so 0.8 is read as 80%.</source>
   <translation>{column} 列都是小于 1 的比例，因此 0.8 按 80% 读取。</translation>
  </message>
  <message>
   <source>A block's runoff coefficient is the mean of 0.9 for its road and roof, and 0.15 for its green space.</source>
   <translation>地块的径流系数按道路和屋面 0.9、绿地 0.15 加权平均。</translation>
  </message>
  <message>
   <source>These blocks of {layer} have no area: {names}. Give polygons, or area_ha.</source>
   <translation>{layer} 中以下地块没有面积：{names}。请提供面要素或 area_ha。</translation>
  </message>
  <message>
   <source>These blocks of {layer} have no runoff coefficient: {names}. Give run_coef, or [RUNOFF_COEFFICIENT] for all.</source>
   <translation>{layer} 中以下地块没有径流系数：{names}。请给出 run_coef，或用 [RUNOFF_COEFFICIENT] 统一设定。</translation>
  </message>
  <message>
   <source>The blocks' loads are taken as they are. Those of surfaceloads hold its [DELIVERY], so what is removed is then kept from the river, not from the street.</source>
   <translation>地块负荷按原值使用。surfaceloads 的负荷已乘其 [DELIVERY]，因此削减量是少入河的量，而非地表削减量。</translation>
  </message>
  <message>
   <source>Columns of {table} that are not used: {columns}. It reads run_coef, capture_pct, and loads such as cod_kg.</source>
   <translation>{table} 中未使用的列：{columns}。可读取的是 run_coef、capture_pct 以及 cod_kg 等负荷列。</translation>
  </message>
  <message>
   <source>{practice} stores no rain. Choose another, or give its storage_mm in [PRACTICE_TABLE].</source>
   <translation>{practice} 不能调蓄雨水。请另选措施，或在 [PRACTICE_TABLE] 中给出其 storage_mm。</translation>
  </message>
  <message>
   <source>its unit is not clear. End the name in _m2 for an area, or _m3 for storage.</source>
   <translation>其单位不明确。面积请以 _m2 结尾，调蓄容积请以 _m3 结尾。</translation>
  </message>
  <message>
   <source>These columns of {table} name no practice, and are not used: {columns}.</source>
   <translation>{table} 中以下各列不是措施名称，未使用：{columns}。</translation>
  </message>
  <message>
   <source>“{value}” is not a block of {table}, which has: {names}.</source>
   <translation>“{value}”不是 {table} 中的地块。现有地块为：{names}。</translation>
  </message>
  <message>
   <source>{layer} needs a block column; or it must have places, and [BLOCKS] polygons.</source>
   <translation>{layer} 需要 block 列；或者须有位置，且 [BLOCKS] 为面图层。</translation>
  </message>
  <message>
   <source>These in {layer} lie in no block and are left out: {places}.</source>
   <translation>{layer} 中以下各项不在任何地块内，未计入：{places}。</translation>
  </message>
  <message>
   <source>{practice} has no size. Draw it as a polygon, or give area_m2 or storage_m3.</source>
   <translation>{practice} 没有规模。请将其绘制为面，或给出 area_m2 或 storage_m3。</translation>
  </message>
  <message>
   <source>{layer} has no reach field, so each feature goes to the reach that crosses it most, or else to the nearest.</source>
   <translation>{layer} 没有 reach 字段，因此各要素归入穿过它最长的河段，否则归入最近的河段。</translation>
  </message>
  <message>
   <source>These in {layer} lie over 2 km from their reach: {places}. Remove those that do not drain to it.</source>
   <translation>{layer} 中以下各项距其河段超过 2 km：{places}。请删除不汇入该河段的要素。</translation>
  </message>
  <message>
   <source>All of {layer} goes to the one reach.</source>
   <translation>{layer} 全部归入唯一的河段。</translation>
  </message>
  <message>
   <source>{layer} needs a reach field; or it must have places, and [REACHES] lines.</source>
   <translation>{layer} 需要 reach 字段；或者须有位置，且 [REACHES] 为线图层。</translation>
  </message>
  <message>
   <source>No cell of {layer} has a reach. Run nonpoint:washoff with sewer catchments, a reach field or a DEM.</source>
   <translation>{layer} 的单元都没有所属河段。请在运行 nonpoint:washoff 时提供排水分区、河段字段或 DEM。</translation>
  </message>
  <message>
   <source>The cells hold {washed}, but the target is for {target}. Check that they are the same quantity.</source>
   <translation>单元中的污染物是 {washed}，而水质目标针对 {target}。请确认两者是同一指标。</translation>
  </message>
  <message>
   <source>The loads of {table} are for the period “{period}”, not for a mean year. Compute them from a rain series.</source>
   <translation>{table} 的负荷时段为“{period}”，不是多年平均。请用降雨序列重新计算。</translation>
  </message>
  <message>
   <source>{table} has no load. Give the cells of washoff, the districts of surfaceloads, or the sub-basins or zones of riverloads.</source>
   <translation>{table} 没有负荷。请提供 washoff 的单元、surfaceloads 的分区，或 riverloads 的子流域或分区。</translation>
  </message>
  <message>
   <source>{table} holds {pollutants}. Name one in [POLLUTANT].</source>
   <translation>{table} 含有 {pollutants}。请在 [POLLUTANT] 中指定其中之一。</translation>
  </message>
  <message>
   <source>The loads are those in {column} of {table}: {total} kg a year.</source>
   <translation>负荷取自 {table} 的 {column}：每年 {total} kg。</translation>
  </message>
  <message>
   <source>River loads hold any inventory of their run. Leave its outfalls out of the reaches' point loads, or they count twice.</source>
   <translation>河流负荷已包含其运行时的污染源清单。请勿在河段的点源负荷中再计入这些排污口，以免重复。</translation>
  </message>
  <message>
   <source>no cell has the zone “{zone}”. The zones are: {zones}.</source>
   <translation>没有单元属于功能区“{zone}”。现有功能区为：{zones}。</translation>
  </message>
  <message>
   <source>{table} needs a sweep_pct or a green_pct column.</source>
   <translation>{table} 需要 sweep_pct 列或 green_pct 列。</translation>
  </message>
  <message>
   <source>The practices of {table} need the pollutant. Name it in [POLLUTANT].</source>
   <translation>{table} 中的措施需要知道污染物。请在 [POLLUTANT] 中指定。</translation>
  </message>
  <message>
   <source>{practice} has no figure for {pollutant}. Give one in [PRACTICE_TABLE].</source>
   <translation>{practice} 没有 {pollutant} 的去除率。请在 [PRACTICE_TABLE] 中给出。</translation>
  </message>
  <message>
   <source>{practice} treats only a town's runoff, but the load of {zone} also holds fields, baseflow and sewage. share_pct must be the share of that load which it treats. The practices algorithm works this out from a drawing.</source>
   <translation>{practice} 只处理城镇径流，而 {zone} 的负荷还包含农田、基流和污水。share_pct 须为其所处理的负荷占比。practices 算法可根据所绘图形算出该值。</translation>
  </message>
  <message>
   <source>{practice} removes {removal}% of the {pollutant} on {share}% of {zone}.</source>
   <translation>{practice} 在 {zone} 的 {share}% 范围内去除 {removal}% 的 {pollutant}。</translation>
  </message>
  <message>
   <source>practices of the family {family} treat over 100% of {zone}. Give each its share_pct.</source>
   <translation>{family} 类措施的处理范围超过了 {zone} 的 100%。请分别给出 share_pct。</translation>
  </message>
  <message>
   <source>Yizheng gives no figure for this zone. Write a percentage.</source>
   <translation>仪征研究未给出该功能区的数值。请填写百分数。</translation>
  </message>
  <message>
   <source>“yes” in {column} takes Yizheng's figure, {percent}%.</source>
   <translation>{column} 中的“yes”采用仪征研究的数值 {percent}%。</translation>
  </message>
  <message>
   <source>{value} is not allowed. Give a percentage, such as 25.</source>
   <translation>不允许取 {value}。请填写百分数，如 25。</translation>
  </message>
  <message>
   <source>“{value}” is not a reach of {table}, which has: {names}.</source>
   <translation>“{value}”不是 {table} 中的河段，该表包含：{names}。</translation>
  </message>
  <message>
   <source>{count} {count|cell|cells} with {load} kg/a {count|has|have} no reach. {count|It stays|They stay} in the output but {count|counts|count} towards none: {ids}.</source>
   <translation>有 {count} 个单元（负荷 {load} kg/a）没有所属河段。它们保留在输出中，但不计入任何河段：{ids}。</translation>
  </message>
  <message>
   <source>[{parameter}] is {value}, but the wash-off was computed with {own}. Set it to {own} unless you mean them to differ.</source>
   <translation>[{parameter}] 为 {value}，但冲刷负荷是按 {own} 计算的。除非有意如此，请将其设为 {own}。</translation>
  </message>
  <message>
   <source>A class target needs [TARGET_PARAMETER]: the limits for COD and CODMn differ threefold.</source>
   <translation>以水质类别为目标时需要 [TARGET_PARAMETER]：COD 与 CODMn 的限值相差约三倍。</translation>
  </message>
  <message>
   <source>GB 3838-2002 class {name} for {pollutant} is {limit} mg/L.</source>
   <translation>GB 3838-2002 中 {pollutant} 的 {name} 类限值为 {limit} mg/L。</translation>
  </message>
  <message>
   <source>the zone “{zone}” is not in {table}. Add a row for it.</source>
   <translation>{table} 中没有功能区“{zone}”。请为其添加一行。</translation>
  </message>
  <message>
   <source>the zone “{zone}” has no {column}. Give it in a field or a [ZONE_TABLE] column of that name.</source>
   <translation>功能区“{zone}”缺少 {column}。请在同名字段或 [ZONE_TABLE] 的同名列中给出。</translation>
  </message>
  <message>
   <source>Defaults from Yizheng (1999) stand in for {column}: {values}. Use local figures where you have them.</source>
   <translation>{column} 采用仪征研究（1999）的默认值：{values}。如有当地数据，请优先使用。</translation>
  </message>
  <message>
   <source>[GRID_SIZE] cuts {layer} into {count} {count|cell|cells}. Choose a larger size.</source>
   <translation>[GRID_SIZE] 会把 {layer} 分成 {count} 个单元。请选择更大的尺寸。</translation>
  </message>
  <message>
   <source>Only the rows of {table} with PRCP are read.</source>
   <translation>只读取 {table} 中要素为 PRCP 的行。</translation>
  </message>
  <message>
   <source>The column {column} of {table} is taken to name the gauge. If it does not, set [STATION_FIELD] to none.</source>
   <translation>{table} 的 {column} 列按雨量站名处理。如果不是，请将 [STATION_FIELD] 设为 none。</translation>
  </message>
  <message>
   <source>The column {column} of {table} may name several gauges: {names}. Set [STATION_FIELD] to it to average them, or to none to add the rows up.</source>
   <translation>{table} 的 {column} 列可能是多个雨量站：{names}。将 [STATION_FIELD] 设为该列则取各站平均，设为 none 则各行相加。</translation>
  </message>
  <message>
   <source>The rain column of {table} is not clear. Set [RAIN_FIELD] to one of these, or to several gauges with commas between: {fields}.</source>
   <translation>无法确定 {table} 的降雨列。请将 [RAIN_FIELD] 设为以下之一，或用逗号分隔多个雨量站：{fields}。</translation>
  </message>
  <message>
   <source>The column {column} of {table} seems to be in {likely}, but [RAIN_UNIT] is {unit}. If so, every result is wrong: set [RAIN_UNIT] to {likely}.</source>
   <translation>{table} 的 {column} 列的单位似乎是 {likely}，但 [RAIN_UNIT] 为 {unit}。若确实如此，所有结果都是错的：请将 [RAIN_UNIT] 设为 {likely}。</translation>
  </message>
  <message>
   <source>A depth marked * is snow, and counts as rain.</source>
   <translation>带 * 的数值为降雪，按降雨计。</translation>
  </message>
  <message>
   <source>A trace of rain counts as 0 mm.</source>
   <translation>微量降水按 0 mm 计。</translation>
  </message>
  <message>
   <source>Rain just below zero, as reanalyses give it, counts as 0 mm.</source>
   <translation>再分析资料中略小于零的雨量按 0 mm 计。</translation>
  </message>
  <message>
   <source>CMA codes 9996xx-9998xx (snow, sleet and dew) count as their last two digits and decimals, in millimetres.</source>
   <translation>中国气象局代码 9996xx-9998xx（雪、雨夹雪和露）取其后两位及小数，单位为毫米。</translation>
  </message>
  <message>
   <source>CMA codes 30000-32999 (snow, sleet and dew) count as their last three digits, in tenths of a millimetre.</source>
   <translation>中国气象局特征值 30000-32999（雪、雨夹雪、雾露霜）取其后三位，单位为 0.1 mm。</translation>
  </message>
  <message>
   <source>{table} has CMA codes, and such files are in tenths of a millimetre. Check [RAIN_UNIT].</source>
   <translation>{table} 含有中国气象局特征值，此类文件的单位为 0.1 mm。请检查 [RAIN_UNIT]。</translation>
  </message>
  <message>
   <source>{rain} mm is more than has ever fallen in a day. Check [RAIN_UNIT]; if it is a code, write the depth instead.</source>
   <translation>{rain} mm 超过了日降雨量的世界纪录。请检查 [RAIN_UNIT]；若为特征值，请改填实际雨量。</translation>
  </message>
  <message>
   <source>{rain} mm is a great deal for one day. If it is a code for a gap, empty the cell.</source>
   <translation>{rain} mm 对于一天而言过大。若为缺测代码，请清空该单元格。</translation>
  </message>
  <message>
   <source>a SWAT gauge file</source>
   <translation>SWAT 雨量站文件</translation>
  </message>
  <message>
   <source>{table} is a CMA daily file, but not one of rain. Give the file with PRE in its name.</source>
   <translation>{table} 是中国气象局的日值文件，但不是降水数据。请提供文件名中含 PRE 的文件。</translation>
  </message>
  <message>
   <source>the CMA's daily text</source>
   <translation>中国气象局日值文本</translation>
  </message>
  <message>
   <source>The places in {table} are not in decimal degrees, so they are not used.</source>
   <translation>{table} 中的位置不是十进制经纬度，因此未被使用。</translation>
  </message>
  <message>
   <source>{layer} has no places. Give points, or add the columns lon and lat.</source>
   <translation>{layer} 没有位置信息。请提供点图层，或添加 lon 和 lat 两列。</translation>
  </message>
  <message>
   <source>{value} is repeated from {place}. Give each gauge one row.</source>
   <translation>{value} 与{place}重复。每个测站请只给一行。</translation>
  </message>
  <message>
   <source>{layer} states its unit as “{stated}”, but [RAIN_RASTER_UNIT] is {unit}, and that is used.</source>
   <translation>{layer} 声明的单位是“{stated}”，但 [RAIN_RASTER_UNIT] 为 {unit}，以后者为准。</translation>
  </message>
  <message>
   <source>{layer} states its unit as “{stated}”, and that is used.</source>
   <translation>{layer} 声明的单位是“{stated}”，按此计算。</translation>
  </message>
  <message>
   <source>{layer} states its unit as “{stated}”, which is not known, so {unit} is used. [RAIN_RASTER_UNIT] can change it.</source>
   <translation>{layer} 声明的单位“{stated}”无法识别，因此按 {unit} 计算。可用 [RAIN_RASTER_UNIT] 更改。</translation>
  </message>
  <message>
   <source>{layer} has {count} {count|band|bands}. Set [RAIN_BANDS] to sum, to mean, or to the number of one.</source>
   <translation>{layer} 有 {count} 个波段。请将 [RAIN_BANDS] 设为 sum、mean 或某个波段的序号。</translation>
  </message>
  <message>
   <source>{layer} is in “{stated}”, which is not the depth of a storm. Add a [RAIN_SERIES], or set [RAIN_RASTER_UNIT] to read the values as depths.</source>
   <translation>{layer} 的单位是“{stated}”，不是单场降雨的雨量。请提供 [RAIN_SERIES]，或设置 [RAIN_RASTER_UNIT] 以按雨量读取。</translation>
  </message>
  <message>
   <source>{layer} holds the negative value {value}. If it means no data, add it in Layer Properties ▸ Transparency.</source>
   <translation>{layer} 含有负值 {value}。若表示无数据，请在“图层属性 ▸ 透明度”中添加。</translation>
  </message>
  <message>
   <source>As months, the 12 bands of {layer} give {rain} mm a year, far from the gauge's. Set [RAIN_BANDS] to sum, to mean, or to the number of one.</source>
   <translation>按月份计，{layer} 的 12 个波段合计每年 {rain} mm，与雨量站相差很大。请将 [RAIN_BANDS] 设为 sum、mean 或某个波段的序号。</translation>
  </message>
  <message>
   <source>The 12 bands of {layer} are taken as the months of the mean year. [RAIN_BANDS] can change that.</source>
   <translation>{layer} 的 12 个波段按多年平均的各月雨量处理。可用 [RAIN_BANDS] 更改。</translation>
  </message>
  <message>
   <source>{table} has a format that is always in {fixed}, but [RAIN_UNIT] is {unit}. Set it to {fixed}.</source>
   <translation>{table} 的格式总是以 {fixed} 为单位，但 [RAIN_UNIT] 为 {unit}。请将其设为 {fixed}。</translation>
  </message>
  <message>
   <source>{table}: dates from {dates}, rain from {rain}, in {unit}.</source>
   <translation>{table}：日期取自 {dates}，降雨取自 {rain}，单位为 {unit}。</translation>
  </message>
  <message>
   <source>{table} has no rain value at all. Name the right column in [RAIN_FIELD].</source>
   <translation>{table} 没有任何降雨数值。请在 [RAIN_FIELD] 中指定正确的列。</translation>
  </message>
  <message>
   <source>it holds rates, in {unit}. Give the depth that fell in each row's interval.</source>
   <translation>该列是雨强（{unit}）。请给出每行时段内的降雨量。</translation>
  </message>
  <message>
   <source>{table} has few or no zeros, so its {count} {count|blank is|blanks are} taken as dry. If {count|it is a gap|they are gaps}, set [BLANK_RAIN] to missing.</source>
   <translation>{table} 中没有或只有极少的 0，因此 {count} 个空白按无雨处理。如果它们是缺测，请将 [BLANK_RAIN] 设为 missing。</translation>
  </message>
  <message>
   <source>{table} is read as a list of events, and the times that it leaves out as dry. If they are gaps, set [BLANK_RAIN] to missing.</source>
   <translation>{table} 按降雨场次列表读取，未列出的时间按无雨处理。如果它们是缺测，请将 [BLANK_RAIN] 设为 missing。</translation>
  </message>
  <message>
   <source>{time} is also in {place}, with other rain. Keep one, or name the column that tells them apart in [TIME_FIELD] or [STATION_FIELD].</source>
   <translation>{time} 也出现在{place}，且雨量不同。请只保留一条，或在 [TIME_FIELD] 或 [STATION_FIELD] 中指定能区分它们的列。</translation>
  </message>
  <message>
   <source>Rows of {table} that repeat a date and its rain count once.</source>
   <translation>{table} 中日期和雨量都重复的行只计一次。</translation>
  </message>
  <message>
   <source>{table} has {count} {count|total|totals} over several days (MDPR). {count|It|They} cannot be split into days and {count|is|are} left out, so rain is understated.</source>
   <translation>{table} 含有 {count} 个多日累计值（MDPR），无法分配到各日，已略去，因此降雨量偏低。</translation>
  </message>
  <message>
   <source>The gauges in {layer} are far from the study area: {gauges}. Check its CRS, and that longitude and latitude are not swapped.</source>
   <translation>{layer} 中的测站远离研究区：{gauges}。请检查其坐标系，以及经度和纬度是否颠倒。</translation>
  </message>
  <message>
   <source>These gauges are far from the study area, whose storms may fall on other days: {gauges}. Check their places in {layer}, or use nearer ones.</source>
   <translation>这些测站远离研究区，研究区的暴雨可能发生在其他日期：{gauges}。请检查它们在 {layer} 中的位置，或改用更近的测站。</translation>
  </message>
  <message>
   <source>These gauges are nearest to no land, and only fill the others' gaps: {gauges}.</source>
   <translation>这些测站不是任何土地的最近测站，只用于插补其他站的缺测：{gauges}。</translation>
  </message>
  <message>
   <source>These gauges are far from the study area, and only fill the others' gaps: {gauges}. Check their places in {layer}.</source>
   <translation>这些测站远离研究区，只用于插补其他站的缺测：{gauges}。请检查它们在 {layer} 中的位置。</translation>
  </message>
  <message>
   <source>{layer} names none of the gauges of [RAIN_SERIES], which are: {gauges}. Give the same names in a station column of both.</source>
   <translation>{layer} 没有提到 [RAIN_SERIES] 的任何测站，这些测站是：{gauges}。请在两者的站点列中给出相同的名称。</translation>
  </message>
  <message>
   <source>one without a name</source>
   <translation>一个没有名称的站</translation>
  </message>
  <message>
   <source>These gauges have no place in {layer}, so their rain is not used: {gauges}.</source>
   <translation>这些测站在 {layer} 中没有位置，因此未使用其降雨：{gauges}。</translation>
  </message>
  <message>
   <source>The gauges have no places, so they are averaged, which flattens storms. Give their places in [GAUGES].</source>
   <translation>各测站没有位置，因此取其平均，这会削平暴雨。请在 [GAUGES] 中给出其位置。</translation>
  </message>
  <message>
   <source>Land takes the rain of its nearest gauge: {gauges}.</source>
   <translation>土地采用最近测站的降雨：{gauges}。</translation>
  </message>
  <message>
   <source>Temperature is the mean of {count} {count|gauge, which has no place|gauges, which have no places}.</source>
   <translation>气温取 {count} 个测站的平均，这些测站没有位置。</translation>
  </message>
  <message>
   <source>The temperatures name no gauge of {layer}, so its heights are not used, and temperature does not fall with height. Give them a station column.</source>
   <translation>气温数据没有对应 {layer} 中的任何站点，因此未使用其高程，气温不随高度递减。请为气温添加站点列。</translation>
  </message>
  <message>
   <source>degrees Celsius</source>
   <translation>摄氏度</translation>
  </message>
  <message>
   <source>Kelvin</source>
   <translation>开尔文</translation>
  </message>
  <message>
   <source>degrees Fahrenheit</source>
   <translation>华氏度</translation>
  </message>
  <message>
   <source>tenths of a degree Celsius</source>
   <translation>0.1 摄氏度</translation>
  </message>
  <message>
   <source>{table} has too few values in these months for a yearly mean: {months}. Give a whole year, or [MEAN_TEMP] instead.</source>
   <translation>{table} 在下列月份的数值太少，无法求年平均：{months}。请给出完整的一年，或改用 [MEAN_TEMP]。</translation>
  </message>
  <message>
   <source>Only the rows of {table} with {elements} are read.</source>
   <translation>只读取 {table} 中 {elements} 的行。</translation>
  </message>
  <message>
   <source>{table} has no rows with TAVG, TMAX or TMIN. Give a file with temperatures.</source>
   <translation>{table} 没有 TAVG、TMAX 或 TMIN 的行。请提供含气温的文件。</translation>
  </message>
  <message>
   <source>it is in {unit}, but [TEMP_UNIT] is {setting}. Correct one.</source>
   <translation>其单位是 {unit}，但 [TEMP_UNIT] 是 {setting}。请更正其中之一。</translation>
  </message>
  <message>
   <source>{table}: temperatures from {column}, in {unit}.</source>
   <translation>{table}：气温取自 {column}，单位为 {unit}。</translation>
  </message>
  <message>
   <source>{value} °C is not believable. Correct it, or set [TEMP_UNIT].</source>
   <translation>{value} °C 不可信。请更正，或设置 [TEMP_UNIT]。</translation>
  </message>
  <message>
   <source>{value} °C is not believable, and the column looks like {unit}. If so, set [TEMP_UNIT] to {key}.</source>
   <translation>{value} °C 不可信，该列的单位像是{unit}。若是，请将 [TEMP_UNIT] 设为 {key}。</translation>
  </message>
  <message>
   <source>The polygons of {layer} go by their numbers. To name them, set [ZONE_FIELD] to one of: {fields}.</source>
   <translation>{layer} 的多边形以编号表示。如需名称，请将 [ZONE_FIELD] 设为以下之一：{fields}。</translation>
  </message>
  <message>
   <source>In no zone</source>
   <translation>不在任何分区内</translation>
  </message>
  <message>
   <source>Measured ({unit})</source>
   <translation>实测（{unit}）</translation>
  </message>
  <message>
   <source>Modelled ({unit})</source>
   <translation>模拟（{unit}）</translation>
  </message>
  <message>
   <source>The allowance is only the non-point share of the work. A reach can meet it and still be over its capacity.</source>
   <translation>允排量只是非点源应承担的部分。河段即使完成该指标，仍可能超出水环境容量。</translation>
  </message>
  <message>
   <source>The wash-off and capacity equations are rebuilt from the text and tables of one study of one town.</source>
   <translation>冲刷和容量公式是根据一项单个城镇研究的正文和表格重建的。</translation>
  </message>
  <message>
   <source>{title}: {pollutant}</source>
   <translation>{title}：{pollutant}</translation>
  </message>
  <message>
   <source>{reach} must cut its non-point load by {amount} a year.</source>
   <translation>{reach} 的面源负荷每年须削减 {amount}。</translation>
  </message>
  <message>
   <source>{reach} has room for {amount} a year more.</source>
   <translation>{reach} 每年尚可再容纳 {amount}。</translation>
  </message>
  <message>
   <source>The measures meet the cut of {reach}, with {amount} to spare.</source>
   <translation>措施可完成 {reach} 的削减任务，并富余 {amount}。</translation>
  </message>
  <message>
   <source>The measures fall {amount} short of the cut of {reach}.</source>
   <translation>措施距 {reach} 的削减任务尚差 {amount}。</translation>
  </message>
  <message>
   <source>The cut of {reach} is larger than its whole non-point load.</source>
   <translation>{reach} 的削减量大于其全部面源负荷。</translation>
  </message>
  <message>
   <source>{reach} is still {amount} over its usable capacity.</source>
   <translation>{reach} 仍超出其可用纳污能力 {amount}。</translation>
  </message>
  <message>
   <source>All loads are of {pollutant}.</source>
   <translation>所有负荷均为 {pollutant}。</translation>
  </message>
  <message>
   <source>The inputs do not name the pollutant, so name it in [POLLUTANT].</source>
   <translation>输入未注明污染物，请在 [POLLUTANT] 中指定。</translation>
  </message>
  <message>
   <source>The inputs are in doubt, so read the warnings before you use these figures.</source>
   <translation>输入存在疑点，使用这些数字前请先阅读警告。</translation>
  </message>
  <message>
   <source>River capacity and allowance</source>
   <translation>水环境容量与允排量</translation>
  </message>
  <message>
   <source>Reaches</source>
   <translation>各河段</translation>
  </message>
  <message>
   <source>Urban load allocation</source>
   <translation>城市负荷分配</translation>
  </message>
  <message>
   <source>Sediment (kg/d)</source>
   <translation>沉积物（kg/d）</translation>
  </message>
  <message>
   <source>Street dirt that each cell must remove, or may add, on a rain day.</source>
   <translation>每个降雨日各单元须清除或允许增加的地表沉积物。</translation>
  </message>
  <message>
   <source>The load that each place must remove, or may add, in a day.</source>
   <translation>各处每天须削减或可增加的负荷。</translation>
  </message>
  <message>
   <source>Allocation by reach and zone</source>
   <translation>分河段、分功能区的分配量</translation>
  </message>
  <message>
   <source>PPI is a relative index without a unit. It ranks places; it does not predict water quality.</source>
   <translation>潜在污染指数（PPI）是无量纲的相对指数，用于比较地点，不能预测水质。</translation>
  </message>
  <message>
   <source>The land-cover scores, the slope rule and the distance constant are recalled by a model and not checked against their papers.</source>
   <translation>土地利用评分、坡度修正规则和距离常数由模型凭记忆给出，未与原文献核对。</translation>
  </message>
  <message>
   <source>Loads are runoff times a typical concentration. They have no decay, no baseflow and no point sources.</source>
   <translation>负荷等于径流量乘以典型浓度，不含衰减、基流和点源。</translation>
  </message>
  <message>
   <source>The built-in EMCs are screening values from the United States. Local samples can differ several times over.</source>
   <translation>内置 EMC 是来自美国的筛查值，当地实测值可能相差数倍。</translation>
  </message>
  <message>
   <source>Diffuse pollution assessment</source>
   <translation>非点源污染评价</translation>
  </message>
  <message>
   <source>Potential pollution</source>
   <translation>潜在污染</translation>
  </message>
  <message>
   <source>River segments</source>
   <translation>河段</translation>
  </message>
  <message>
   <source>Potential pollution index (PPI)</source>
   <translation>潜在污染指数（PPI）</translation>
  </message>
  <message>
   <source>Potential pollution and river segments. The leading key segments carry their ranks; grey land has no PPI.</source>
   <translation>潜在污染与河段。排名靠前的重点污染河段标有名次；灰色土地没有 PPI。</translation>
  </message>
  <message>
   <source>Runoff (mm), {period}</source>
   <translation>径流深（mm），{period}</translation>
  </message>
  <message>
   <source>The depth of runoff, {period}.</source>
   <translation>径流深，{period}。</translation>
  </message>
  <message>
   <source>Key segments</source>
   <translation>重点污染河段</translation>
  </message>
  <message>
   <source>R-PPI is the mean PPI of the land that drains straight to a segment. A key segment has an R-PPI above {threshold} and more than an equal share of the PPI sum.</source>
   <translation>河段潜在污染指数（R-PPI）是直接汇入该河段的土地的 PPI 均值。重点污染河段的 R-PPI 高于 {threshold}，且 PPI 贡献率高于平均贡献率。</translation>
  </message>
  <message>
   <source>Sources in the key segments</source>
   <translation>重点污染河段的污染源</translation>
  </message>
  <message>
   <source>Runoff and loads, {period}</source>
   <translation>径流与负荷，{period}</translation>
  </message>
  <message>
   <source>Runoff by land use</source>
   <translation>各土地利用的径流</translation>
  </message>
  <message>
   <source>Water and mass balance</source>
   <translation>水量与质量平衡</translation>
  </message>
  <message>
   <source>No segment stands out as key, by being above the mean in both share and R-PPI.</source>
   <translation>没有河段的占比和 R-PPI 同时高于平均值，因此没有突出的重点污染河段。</translation>
  </message>
  <message>
   <source>In the layer of segments, these ids come nearest: {ids}.</source>
   <translation>在河段图层中，以下编号最接近：{ids}。</translation>
  </message>
  <message>
   <source>{count} key {count|segment receives|segments receive} {share}% of the potential pollution that reaches a river.</source>
   <translation>{count} 个重点污染河段承接了入河潜在污染的 {share}%。</translation>
  </message>
  <message>
   <source>They lie on: {rivers}.</source>
   <translation>它们位于：{rivers}。</translation>
  </message>
  <message>
   <source>Their key sources, by share of their PPI, are: {sources}.</source>
   <translation>其重点污染源及 PPI 贡献率为：{sources}。</translation>
  </message>
  <message>
   <source>The map numbers the key segments by rank, and in their layer the first have the ids {ids}.</source>
   <translation>地图按排名标注重点污染河段，其中靠前者在图层中的编号为 {ids}。</translation>
  </message>
  <message>
   <source>{volume} of water</source>
   <translation>水量 {volume}</translation>
  </message>
  <message>
   <source>Runoff {period}: {amounts}.</source>
   <translation>径流（{period}）：{amounts}。</translation>
  </message>
  <message>
   <source>One storm of {rain} washes off: {amounts}.</source>
   <translation>一场 {rain} 的降雨冲刷出：{amounts}。</translation>
  </message>
  <message>
   <source>{area} ({share}%) reaches no river and is not ranked.</source>
   <translation>有 {area}（{share}%）的土地不汇入任何河流，未参与排名。</translation>
  </message>
  <message>
   <source>Equal share</source>
   <translation>平均贡献率</translation>
  </message>
  <message>
   <source>Share of PPI (%)</source>
   <translation>PPI 贡献率（%）</translation>
  </message>
  <message>
   <source>Rank among key segments</source>
   <translation>重点河段名次</translation>
  </message>
  <message>
   <source>Shares of the leading key segments.</source>
   <translation>排名靠前的重点污染河段的贡献率。</translation>
  </message>
  <message>
   <source>Other segments</source>
   <translation>其他河段</translation>
  </message>
  <message>
   <source>R-PPI</source>
   <translation>河段潜在污染指数（R-PPI）</translation>
  </message>
  <message>
   <source>Threshold</source>
   <translation>阈值</translation>
  </message>
  <message>
   <source>Key segments are high in both share and R-PPI.</source>
   <translation>重点污染河段的贡献率和 R-PPI 都较高。</translation>
  </message>
  <message>
   <source>Runoff (m³)</source>
   <translation>径流量（m³）</translation>
  </message>
  <message>
   <source>Of {rain} of effective rain, {kept} soaks in or is held, and the rest runs off.</source>
   <translation>在 {rain} 有效降雨中，{kept} 下渗或被滞蓄，其余形成径流。</translation>
  </message>
  <message>
   <source>From all land</source>
   <translation>全部土地产生</translation>
  </message>
  <message>
   <source>Reaching no river</source>
   <translation>未汇入河流</translation>
  </message>
  <message>
   <source>Entering segments</source>
   <translation>汇入河段</translation>
  </message>
  <message>
   <source>Leaving at outlets</source>
   <translation>由出口流出</translation>
  </message>
  <message>
   <source>Balance of storm runoff</source>
   <translation>降雨径流平衡</translation>
  </message>
  <message>
   <source>The study area of {area} has {length} of river in {count} {count|segment|segments}.</source>
   <translation>研究区面积 {area}，河流总长 {length}，分为 {count} 个河段。</translation>
  </message>
  <message>
   <source>Rivers and land use</source>
   <translation>河流与土地利用</translation>
  </message>
  <message>
   <source>Land use</source>
   <translation>土地利用</translation>
  </message>
  <message>
   <source>Area (ha)</source>
   <translation>面积（ha）</translation>
  </message>
  <message>
   <source>Share of the area (%)</source>
   <translation>面积占比（%）</translation>
  </message>
  <message>
   <source>A factor absorbs every error that is tied to its source, so it is no measurement of that source.</source>
   <translation>率定系数吸收了与该污染源相关的全部误差，因此不能视为对该污染源的测量。</translation>
  </message>
  <message>
   <source>Skill and intervals hold for rivers like the stations'. Much smaller streams are less certain.</source>
   <translation>精度和区间适用于与站点相似的河流。小得多的河流不确定性更大。</translation>
  </message>
  <message>
   <source>The stations' loads have errors of their own, and those from monthly samples tend to be too low.</source>
   <translation>站点负荷自身也有误差，由逐月水样得到的负荷往往偏低。</translation>
  </message>
  <message>
   <source>Water yield</source>
   <translation>产水量</translation>
  </message>
  <message>
   <source>All land</source>
   <translation>全部土地</translation>
  </message>
  <message>
   <source>Loss in rivers</source>
   <translation>河道损失</translation>
  </message>
  <message>
   <source>Loss in lakes</source>
   <translation>湖库损失</translation>
  </message>
  <message>
   <source>At its prior</source>
   <translation>保持先验值</translation>
  </message>
  <message>
   <source>very good</source>
   <translation>很好</translation>
  </message>
  <message>
   <source>good</source>
   <translation>良好</translation>
  </message>
  <message>
   <source>satisfactory</source>
   <translation>合格</translation>
  </message>
  <message>
   <source>not satisfactory</source>
   <translation>不合格</translation>
  </message>
  <message>
   <source>{name}, per standard deviation</source>
   <translation>{name}（每个标准差）</translation>
  </message>
  <message>
   <source>Fitted</source>
   <translation>拟合</translation>
  </message>
  <message>
   <source>Held fixed</source>
   <translation>保持固定</translation>
  </message>
  <message>
   <source>The modelled {pollutant} was {was} times the measured, and is now {now} times, at the median station.</source>
   <translation>在中位站点，{pollutant} 的模拟值原为实测值的 {was} 倍，现为 {now} 倍。</translation>
  </message>
  <message>
   <source>At {count} {count|station|stations} held out in turn, the NSE of log yield of {pollutant} is {nse} ({nse_before} uncalibrated), and {share}% are within a factor of 2 ({share_before}% uncalibrated).</source>
   <translation>在依次留出的 {count} 个站点上，{pollutant} 对数产污模数的 NSE 为 {nse}（率定前为 {nse_before}），{share}% 的站点误差在 2 倍以内（率定前为 {share_before}%）。</translation>
  </message>
  <message>
   <source>The 90% intervals of {pollutant} hold {share}% of its stations.</source>
   <translation>{pollutant} 的 90% 区间包含了 {share}% 的站点。</translation>
  </message>
  <message>
   <source>For {pollutants}, calibration does not predict other rivers better than the defaults or the stations' mean, so trust it only near the stations.</source>
   <translation>对于 {pollutants}，率定对其他河流的预测并不优于默认值或站点均值，因此仅在站点附近可信。</translation>
  </message>
  <message>
   <source>A test needs {least} {least|station|stations} in {groups} {groups|group|groups} or river systems, so no skill is claimed for these, which have fewer: {pollutants}.</source>
   <translation>检验至少需要分属 {groups} 个组或水系的 {least} 个站点，以下污染物站点不足，不声称预测精度：{pollutants}。</translation>
  </message>
  <message>
   <source>Where no skill is claimed, the intervals assume an error of a factor of 2 or more.</source>
   <translation>未声称预测精度时，区间按至少 2 倍的误差估计。</translation>
  </message>
  <message>
   <source>Fitted for {pollutant}: {factors}.</source>
   <translation>{pollutant} 的拟合结果：{factors}。</translation>
  </message>
  <message>
   <source>Held fixed for {pollutant}: {factors}.</source>
   <translation>{pollutant} 中保持固定的：{factors}。</translation>
  </message>
  <message>
   <source>For {pollutant}, the stations cannot tell these apart, so they stay at their prior of 1: {factors}.</source>
   <translation>对于 {pollutant}，站点无法区分以下系数，它们保持先验值 1：{factors}。</translation>
  </message>
  <message>
   <source>Factor</source>
   <translation>系数</translation>
  </message>
  <message>
   <source>Value (90% interval)</source>
   <translation>取值（90% 区间）</translation>
  </message>
  <message>
   <source>With that on all land</source>
   <translation>乘以全部土地的系数后</translation>
  </message>
  <message>
   <source>Standing</source>
   <translation>可靠程度</translation>
  </message>
  <message>
   <source>Factors of {pollutant}</source>
   <translation>{pollutant} 的率定系数</translation>
  </message>
  <message>
   <source>Factor of the water</source>
   <translation>水量率定系数</translation>
  </message>
  <message>
   <source>NSE of log yield</source>
   <translation>单位面积负荷对数的 NSE</translation>
  </message>
  <message>
   <source>Within a factor of 2 (%)</source>
   <translation>误差在 2 倍以内（%）</translation>
  </message>
  <message>
   <source>Bias (%)</source>
   <translation>偏差（%）</translation>
  </message>
  <message>
   <source>Rating of the bias</source>
   <translation>偏差等级</translation>
  </message>
  <message>
   <source>Skill for {pollutant}</source>
   <translation>{pollutant} 的预测精度</translation>
  </message>
  <message>
   <source>Only the held-out row is skill. The ratings are those of Moriasi et al. 2015, partly recalled by a model; theirs for NSE are for monthly series and do not apply.</source>
   <translation>只有留出检验一行代表预测精度。等级引自 Moriasi 等（2015），部分由模型凭记忆给出；其 NSE 等级针对逐月序列，此处不适用。</translation>
  </message>
  <message>
   <source>Calibration of {pollutant}</source>
   <translation>{pollutant} 的率定</translation>
  </message>
  <message>
   <source>Uncalibrated</source>
   <translation>未率定</translation>
  </message>
  <message>
   <source>Held out</source>
   <translation>留出检验</translation>
  </message>
  <message>
   <source>Each station's load over its area. The band is a factor of 2.</source>
   <translation>各站点的单位面积负荷。色带为 2 倍误差范围。</translation>
  </message>
  <message>
   <source>There is no map of the errors, since neither the stations nor the segments have places.</source>
   <translation>站点和河段均无位置信息，因此没有误差分布图。</translation>
  </message>
  <message>
   <source>Modelled {pollutant}, held out</source>
   <translation>{pollutant} 模拟值（留出检验）</translation>
  </message>
  <message>
   <source>Modelled {pollutant}, fitted</source>
   <translation>{pollutant} 模拟值（拟合）</translation>
  </message>
  <message>
   <source>The error at each station.</source>
   <translation>各站点的误差。</translation>
  </message>
  <message>
   <source>{pollutant} at the stations</source>
   <translation>各站点的 {pollutant}</translation>
  </message>
  <message>
   <source>Measured flows multiply the water yield by {factor}, which changes baseflow and its loads but not storm runoff.</source>
   <translation>实测流量使产水量乘以 {factor}，这会改变基流及其负荷，但不改变降雨径流。</translation>
  </message>
  <message>
   <source>The daily balance was already fitted to measured flows, so the water stays as it is.</source>
   <translation>逐日水量平衡已用实测流量率定，因此水量保持不变。</translation>
  </message>
  <message>
   <source>No measured flow was fitted, so the water yield stays as it is.</source>
   <translation>未拟合实测流量，产水量保持不变。</translation>
  </message>
  <message>
   <source>No load was measured, so no pollutant is calibrated.</source>
   <translation>没有实测负荷，因此没有率定任何污染物。</translation>
  </message>
  <message>
   <source>Under the changed ledger, {amount} of {pollutant} a year leave the mouths, a change of {change}%.</source>
   <translation>按变更后的台账，每年有 {amount} {pollutant}流出河口，变化 {change}%。</translation>
  </message>
  <message>
   <source>Calibration of river loads</source>
   <translation>河流负荷率定</translation>
  </message>
  <message>
   <source>Mean flow</source>
   <translation>平均流量</translation>
  </message>
  <message>
   <source>Each station's mean flow.</source>
   <translation>各站点的平均流量。</translation>
  </message>
  <message>
   <source>Only in</source>
   <translation>仅用于</translation>
  </message>
  <message>
   <source>Table {number}. {title}</source>
   <translation>表 {number}  {title}</translation>
  </message>
  <message>
   <source>Figure {number}. {caption}</source>
   <translation>图 {number}  {caption}</translation>
  </message>
  <message>
   <source>The study area and its larger rivers.</source>
   <translation>研究区及其主要河流。</translation>
  </message>
  <message>
   <source>The fit to measurements</source>
   <translation>与实测值的拟合</translation>
  </message>
  <message>
   <source>How far to trust the results</source>
   <translation>结果的可信程度</translation>
  </message>
  <message>
   <source>Warnings about this study</source>
   <translation>关于本研究的警告</translation>
  </message>
  <message>
   <source>{run}: {limits}</source>
   <translation>{run}：{limits}</translation>
  </message>
  <message>
   <source>Limits of the methods</source>
   <translation>方法的局限</translation>
  </message>
  <message>
   <source>All of it</source>
   <translation>全部内容</translation>
  </message>
  <message>
   <source>What is asked for</source>
   <translation>要求的内容</translation>
  </message>
  <message>
   <source>Chapter</source>
   <translation>章</translation>
  </message>
  <message>
   <source>Left for the author</source>
   <translation>需编制者补充</translation>
  </message>
  <message>
   <source>What this document covers</source>
   <translation>本文档涵盖的内容</translation>
  </message>
  <message>
   <source>What the runs assumed and found on the way</source>
   <translation>各次运行的假设与中间结果</translation>
  </message>
  <message>
   <source>To repeat the runs</source>
   <translation>重复各次运行</translation>
  </message>
  <message>
   <source>A study of diffuse pollution</source>
   <translation>面源污染研究报告</translation>
  </message>
  <message>
   <source>Summary</source>
   <translation>摘要</translation>
  </message>
  <message>
   <source>The basin</source>
   <translation>流域概况</translation>
  </message>
  <message>
   <source>Which river segments are most at risk</source>
   <translation>风险最高的河段</translation>
  </message>
  <message>
   <source>Where the pollution comes from</source>
   <translation>污染来源</translation>
  </message>
  <message>
   <source>Which sections fail, and when</source>
   <translation>断面达标情况与超标月份</translation>
  </message>
  <message>
   <source>How much must be cut</source>
   <translation>削减任务</translation>
  </message>
  <message>
   <source>The plan, its projects and its phases</source>
   <translation>治理方案、项目与分期</translation>
  </message>
  <message>
   <source>Further results</source>
   <translation>其他结果</translation>
  </message>
  <message>
   <source>Methods and assumptions</source>
   <translation>方法与假设</translation>
  </message>
  <message>
   <source>Appendix</source>
   <translation>附录</translation>
  </message>
  <message>
   <source>TN is total nitrogen, TP total phosphorus, NH3-N ammonia nitrogen, COD chemical oxygen demand, and TSS total suspended solids. A load is the mass that a river receives or carries in a given time.</source>
   <translation>TN 为总氮，TP 为总磷，NH3-N 为氨氮，COD 为化学需氧量，TSS 为总悬浮物。负荷是河流在一定时间内接纳或输送的污染物质量。</translation>
  </message>
  <message>
   <source>A control section is a place on a river where its water is judged. A month fails if a pollutant's concentration is above its limit.</source>
   <translation>考核断面是评价河流水质的位置。某污染物浓度高于限值的月份即为超标月份。</translation>
  </message>
  <message>
   <source>The cut is the part of today's load that must go for the water to meet its limit. The capacity is the most that the river can carry within that limit.</source>
   <translation>削减量是为使水质达标而必须从现状负荷中去除的部分。纳污能力是河流在不超过限值时所能输送的最大负荷。</translation>
  </message>
  <message>
   <source>The potential pollution index (PPI) scores each cell by its land use, its runoff and its distance from a river. Storm runoff follows the curve numbers of the US Soil Conservation Service (SCS).</source>
   <translation>潜在污染指数（PPI）按土地利用、径流和距河流的远近为每个栅格评分。降雨径流采用美国水土保持局（SCS）的径流曲线数法计算。</translation>
  </message>
  <message>
   <source>Loads add up storm runoff, baseflow, eroded soil and any listed livestock, households and outfalls, less what rivers and lakes keep. Soil loss follows the Revised Universal Soil Loss Equation (RUSLE).</source>
   <translation>负荷为降雨径流、基流、侵蚀土壤以及清单中畜禽、农村生活和排污口之和，再扣除河湖截留量。土壤流失量采用修正通用土壤流失方程（RUSLE）计算。</translation>
  </message>
  <message>
   <source>A daily water balance of snow, soil and groundwater gives the flow. Each load is spread over the days with the water that carries it.</source>
   <translation>流量由积雪、土壤和地下水的逐日水量平衡得出。各项负荷随携带它的水量分配到每一天。</translation>
  </message>
  <message>
   <source>The measured loads are estimated from each station's samples and its daily flows.</source>
   <translation>实测负荷由各站点的水样和逐日流量估算。</translation>
  </message>
  <message>
   <source>Calibration multiplies the sources by factors that fit the measured loads. A held-out score comes from stations that the fit did not see, so only it shows how well the model predicts.</source>
   <translation>率定是给各污染源乘以系数，使之符合实测负荷。留出检验的得分来自未参与拟合的站点，因此只有它能说明模型的预测精度。</translation>
  </message>
  <message>
   <source>Each section is judged month by month, on its samples where it has any and on the model where it has none. Its cut is the least that lets enough months pass.</source>
   <translation>各断面逐月评价：有水样时依据水样，没有水样时依据模型。削减量是使足够多的月份达标所需的最小值。</translation>
  </message>
  <message>
   <source>The plan takes the practices that meet the cut at the least yearly cost, each on ground that suits it. The yearly cost is upkeep, lost income, and the capital spread over a practice's life with interest.</source>
   <translation>方案选用能以最低年成本完成削减任务的措施，每项措施都布置在适宜的地块上。年成本包括运维费、收入损失，以及按使用年限和利率分摊的投资。</translation>
  </message>
  <message>
   <source>Each drawn practice removes its share of the loads that it acts on, and is priced from the same library.</source>
   <translation>每项绘制的措施按比例去除其作用的负荷，并按同一措施库计价。</translation>
  </message>
  <message>
   <source>What a water-quality attainment plan (达标方案) must state</source>
   <translation>水体达标方案应说明的内容</translation>
  </message>
  <message>
   <source>The items follow China's technical guide for such plans of 2016, as a language model recalls it. Check them against your authority's own list.</source>
   <translation>各条目依据 2016 年《水体达标方案编制技术指南》，出自语言模型的记忆。请与主管部门的要求核对。</translation>
  </message>
  <message>
   <source>The area and its control units</source>
   <translation>区域概况与控制单元</translation>
  </message>
  <message>
   <source>Its economy, and the legal basis of the plan</source>
   <translation>社会经济状况和编制依据</translation>
  </message>
  <message>
   <source>The state of the water</source>
   <translation>水环境现状</translation>
  </message>
  <message>
   <source>The sources, and the main problems</source>
   <translation>污染源与主要问题</translation>
  </message>
  <message>
   <source>Targets, capacity and the cuts by zone</source>
   <translation>目标、纳污能力与分区削减任务</translation>
  </message>
  <message>
   <source>The year by which each target holds</source>
   <translation>各项目标的达标年限</translation>
  </message>
  <message>
   <source>Tasks, key projects and investment</source>
   <translation>主要任务、重点工程与投资</translation>
  </message>
  <message>
   <source>Who builds each project, and who pays</source>
   <translation>各项目的实施单位和资金来源</translation>
  </message>
  <message>
   <source>Whether the targets can be reached</source>
   <translation>目标可达性</translation>
  </message>
  <message>
   <source>Safeguards: responsibility, funding and assessment</source>
   <translation>保障措施：责任、资金与考核</translation>
  </message>
  <message>
   <source>The nine elements of a watershed plan</source>
   <translation>流域规划的九项要素</translation>
  </message>
  <message>
   <source>The elements follow the US Environmental Protection Agency's handbook of 2008, as a language model recalls it. Check them against your authority's own list.</source>
   <translation>各要素依据美国环境保护署 2008 年的手册，出自语言模型的记忆。请与主管部门的要求核对。</translation>
  </message>
  <message>
   <source>a. Causes and sources of the pollution</source>
   <translation>a. 污染的成因与来源</translation>
  </message>
  <message>
   <source>b. Load reductions that are needed and expected</source>
   <translation>b. 所需和预期的负荷削减量</translation>
  </message>
  <message>
   <source>c. Management measures, and the critical areas</source>
   <translation>c. 治理措施与关键源区</translation>
  </message>
  <message>
   <source>d. Technical and financial assistance</source>
   <translation>d. 技术与资金支持</translation>
  </message>
  <message>
   <source>e. Information and education</source>
   <translation>e. 宣传与教育</translation>
  </message>
  <message>
   <source>f. Schedule</source>
   <translation>f. 实施进度</translation>
  </message>
  <message>
   <source>The dates of the phases</source>
   <translation>各期的起止日期</translation>
  </message>
  <message>
   <source>g. Interim milestones</source>
   <translation>g. 阶段目标</translation>
  </message>
  <message>
   <source>h. Criteria for progress</source>
   <translation>h. 进展评价标准</translation>
  </message>
  <message>
   <source>i. Monitoring</source>
   <translation>i. 监测</translation>
  </message>
  <message>
   <source>Where and how often to sample from now on</source>
   <translation>今后的采样位置和频次</translation>
  </message>
  <message>
   <source>The land cover of 2021 is mostly {classes}, and cannot tell paddies or vegetables from other crops, orchards or tea from woods and shrubs, or pasture from wild grass.</source>
   <translation>2021 年的土地覆盖以{classes}为主，它无法区分水田、菜地与其他作物，果园、茶园与林灌，以及牧场与天然草地。</translation>
  </message>
  <message>
   <source>The soil groups are {groups}, from a modelled texture on 250 m, which cannot show thin soil, a high water table or drains.</source>
   <translation>土壤水文组为 {groups}，来自 250 m 的模拟质地，无法反映薄土层、高地下水位或排水设施。</translation>
  </message>
  <message>
   <source>The weather of {first} to {last} has {rain} of rain a year and a mean of {celsius} °C, from a model on about 50 km that weakens storms and misses the rain that mountains add.</source>
   <translation>{first} 至 {last} 年的年均降雨量为 {rain}，平均气温为 {celsius} °C，数据来自约 50 km 的模型，会弱化暴雨并遗漏山地增雨。</translation>
  </message>
  <message>
   <source>counts of livestock, households and outfalls</source>
   <translation>畜禽、农村人口和排污口的统计</translation>
  </message>
  <message>
   <source>mapped rivers and canals, since the land is flat</source>
   <translation>已有的河流和渠道图层（因地势平坦）</translation>
  </message>
  <message>
   <source>a local rain gauge</source>
   <translation>当地雨量站的记录</translation>
  </message>
  <message>
   <source>a land survey that tells the crops apart</source>
   <translation>能区分作物的土地调查</translation>
  </message>
  <message>
   <source>river samples and flows to calibrate with</source>
   <translation>用于率定的河流水样和流量</translation>
  </message>
  <message>
   <source>This local data would help most: {wishes}.</source>
   <translation>最有帮助的当地数据是：{wishes}。</translation>
  </message>
  <message>
   <source>The study area is {area}.</source>
   <translation>研究区面积为 {area}。</translation>
  </message>
  <message>
   <source>The heights are on {metres} m and include trees and roofs, so they cannot show small streams, ditches, culverts or terraces.</source>
   <translation>高程的分辨率为 {metres} m，且包含树木和屋顶，因此无法反映小溪、沟渠、涵洞或梯田。</translation>
  </message>
  <message>
   <source>Land cover</source>
   <translation>土地覆盖</translation>
  </message>
  <message>
   <source>Check this outline against a map that you trust.</source>
   <translation>请对照可靠的地图核对此边界。</translation>
  </message>
  <message>
   <source>Area (km²)</source>
   <translation>面积（km²）</translation>
  </message>
  <message>
   <source>Share (%)</source>
   <translation>占比（%）</translation>
  </message>
  <message>
   <source>Soil</source>
   <translation>土壤</translation>
  </message>
  <message>
   <source>Soil group</source>
   <translation>土壤组</translation>
  </message>
  <message>
   <source>Sand (%)</source>
   <translation>砂粒（%）</translation>
  </message>
  <message>
   <source>Clay (%)</source>
   <translation>黏粒（%）</translation>
  </message>
  <message>
   <source>Organic carbon (%)</source>
   <translation>有机碳（%）</translation>
  </message>
  <message>
   <source>These are means of the top 30 cm.</source>
   <translation>以上为表层 30 cm 的平均值。</translation>
  </message>
  <message>
   <source>Weather</source>
   <translation>气象</translation>
  </message>
  <message>
   <source>Weather cell</source>
   <translation>气象格点</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>高程（m）</translation>
  </message>
  <message>
   <source>Rain a year (mm)</source>
   <translation>年降雨量（mm）</translation>
  </message>
  <message>
   <source>Wettest day (mm)</source>
   <translation>最大日降雨量（mm）</translation>
  </message>
  <message>
   <source>Mean temperature (°C)</source>
   <translation>年平均气温（°C）</translation>
  </message>
  <message>
   <source>Every hollow is filled until it spills, so the basin is wrong in karst, in closed deserts and behind dykes.</source>
   <translation>所有洼地都被填至溢出，因此在喀斯特地区、内流荒漠和圩区，流域范围不准确。</translation>
  </message>
  <message>
   <source>Open data for the basin</source>
   <translation>流域的开放数据</translation>
  </message>
  <message>
   <source>Published removals differ twofold, and built-in costs are screening values. Get local prices before a budget is set.</source>
   <translation>已发表的去除率相差可达两倍，内置费用为筛查值。编制预算前请取得当地价格。</translation>
  </message>
  <message>
   <source>A practice works in full from its first year, and only a change of land use changes the water.</source>
   <translation>措施从第一年起即完全生效，且只有土地利用变化才会改变水量。</translation>
  </message>
  <message>
   <source>Places are cells of the grid. Ownership, access and permits are not known.</source>
   <translation>位置精确到栅格像元。未考虑权属、通达性和审批。</translation>
  </message>
  <message>
   <source>Practices on the land</source>
   <translation>地块措施</translation>
  </message>
  <message>
   <source>Works</source>
   <translation>工程设施</translation>
  </message>
  <message>
   <source>Where the practices lie. Of two on the same land, the rarer shows.</source>
   <translation>措施的位置。同一地块有两项措施时，显示较少见的一项。</translation>
  </message>
  <message>
   <source>Change in load</source>
   <translation>负荷变化</translation>
  </message>
  <message>
   <source>The change in what leaves each segment.</source>
   <translation>各河段出流负荷的变化。</translation>
  </message>
  <message>
   <source>Cost by practice</source>
   <translation>各措施的费用</translation>
  </message>
  <message>
   <source>The changes are those at the mouths. Where practices overlap, each is credited with its share of what the earlier ones leave.</source>
   <translation>变化量均为河口处的值。措施重叠时，每项措施按其对前序措施剩余负荷的去除量计。</translation>
  </message>
  <message>
   <source>At the mouths</source>
   <translation>河口处</translation>
  </message>
  <message>
   <source>Before (kg a year)</source>
   <translation>实施前（kg/年）</translation>
  </message>
  <message>
   <source>After (kg a year)</source>
   <translation>实施后（kg/年）</translation>
  </message>
  <message>
   <source>Change (kg a year)</source>
   <translation>变化量（kg/年）</translation>
  </message>
  <message>
   <source>Change (%)</source>
   <translation>变化率（%）</translation>
  </message>
  <message>
   <source>Effect at the mouths</source>
   <translation>河口处的效果</translation>
  </message>
  <message>
   <source>All that reaches it</source>
   <translation>进入的全部负荷</translation>
  </message>
  <message>
   <source>Removals and prices used</source>
   <translation>所用去除率和价格</translation>
  </message>
  <message>
   <source>Practice</source>
   <translation>措施</translation>
  </message>
  <message>
   <source>Acts on</source>
   <translation>作用途径</translation>
  </message>
  <message>
   <source>Limits</source>
   <translation>适用条件</translation>
  </message>
  <message>
   <source>Upkeep and income forgone, a year</source>
   <translation>年运维费和机会成本</translation>
  </message>
  <message>
   <source>Per</source>
   <translation>计价单位</translation>
  </message>
  <message>
   <source>Life (years)</source>
   <translation>使用年限（年）</translation>
  </message>
  <message>
   <source>Origin</source>
   <translation>来源</translation>
  </message>
  <message>
   <source>“{plan}” adds {amount} of {pollutant} a year at the mouths ({share}%), and costs {cost} a year.</source>
   <translation>“{plan}”使河口处的 {pollutant} 每年增加 {amount}（{share}%），每年费用为 {cost}。</translation>
  </message>
  <message>
   <source>“{plan}” keeps {amount} of {pollutant} a year from the mouths ({share}%), and costs {cost} a year.</source>
   <translation>“{plan}”使河口处的 {pollutant} 每年减少 {amount}（{share}%），每年费用为 {cost}。</translation>
  </message>
  <message>
   <source>At the low and high removals, “{plan}” changes {pollutant} by {least} and {most}.</source>
   <translation>按去除率的低值和高值，“{plan}”使 {pollutant} 分别变化 {least} 和 {most}。</translation>
  </message>
  <message>
   <source>Effect and cost of the practices</source>
   <translation>措施的效果与费用</translation>
  </message>
  <message>
   <source>Plans</source>
   <translation>方案汇总</translation>
  </message>
  <message>
   <source>The limits are for receiving water, not for runoff. A multiple shows severity; it is not a breach.</source>
   <translation>限值针对受纳水体而非径流。比值表示污染程度，并不意味着违规。</translation>
  </message>
  <message>
   <source>all land</source>
   <translation>全部土地</translation>
  </message>
  <message>
   <source>The means come from {samples} {samples|sample|samples} of {events} {events|event|events} at {sites} {sites|site|sites}.</source>
   <translation>均值来自 {sites} 个点位、{events} 场降雨的 {samples} 个水样。</translation>
  </message>
  <message>
   <source>The highest mean of {pollutant} by surface is {value} mg/L ({surface}), {multiple} times its limit.</source>
   <translation>{pollutant} 按下垫面的最高均值为 {value} mg/L（{surface}），是限值的 {multiple} 倍。</translation>
  </message>
  <message>
   <source>Event mean concentrations (EMC)</source>
   <translation>次降雨径流平均浓度（EMC）</translation>
  </message>
  <message>
   <source>EMC by site</source>
   <translation>各采样点的 EMC</translation>
  </message>
  <message>
   <source>{pollutant} EMC (mg/L)</source>
   <translation>{pollutant} 次降雨径流平均浓度（mg/L）</translation>
  </message>
  <message>
   <source>Limit</source>
   <translation>限值</translation>
  </message>
  <message>
   <source>By event, as the mean of each surface's sites.</source>
   <translation>按场次，取各下垫面采样点的平均值。</translation>
  </message>
  <message>
   <source>By surface, weighted by rain.</source>
   <translation>按下垫面，以雨量加权。</translation>
  </message>
  <message>
   <source>A value marked * is yours. The others are built in, and matched to the land uses by model-labelled crosswalks.</source>
   <translation>标 * 的值由用户给定。其余为内置值，通过模型标注的对照表对应到各土地利用类型。</translation>
  </message>
  <message>
   <source>Curve numbers are from USDA TR-55. EMCs are from NOAA N-SPECT, and for COD from US EPA NURP. All were read in secondary copies.</source>
   <translation>径流曲线数取自 USDA TR-55。EMC 取自 NOAA N-SPECT，其中 COD 取自美国 EPA NURP。均引自二手资料。</translation>
  </message>
  <message>
   <source>Coefficients and their sources</source>
   <translation>系数及其来源</translation>
  </message>
  <message>
   <source>Scores and curve numbers</source>
   <translation>评分与径流曲线数</translation>
  </message>
  <message>
   <source>No plan from these practices does the job for less than {bound} a year, so this one is within {gap}% of the cheapest.</source>
   <translation>用这些措施完成任务，年费用不可能低于 {bound}，因此本方案与最低费用相差不超过 {gap}%。</translation>
  </message>
  <message>
   <source>The plan takes each field, land use, site and facility whole or not at all; if parts could be taken, it might cost as little as {bound} a year.</source>
   <translation>方案对每个田块、土地利用、选址和设施都整体取舍；若可只取一部分，年成本最低可至 {bound}。</translation>
  </message>
  <message>
   <source>{name} ({place})</source>
   <translation>{name}（{place}）</translation>
  </message>
  <message>
   <source>At {place} it removes {amount} of {pollutant} a year, or {share}%.</source>
   <translation>在{place}每年削减 {pollutant} {amount}，即 {share}%。</translation>
  </message>
  <message>
   <source>The cut of {cut} at {place} cannot be met: the most that can be removed is {amount} of {pollutant} a year, or {share}%.</source>
   <translation>{place} 处 {cut} 的削减目标无法实现：每年最多可去除 {amount} {pollutant}，即 {share}%。</translation>
  </message>
  <message>
   <source>Over the library's low to high removals, it meets the cut with a probability of {share}%.</source>
   <translation>按措施库中去除率的低值到高值计，达到削减目标的概率为 {share}%。</translation>
  </message>
  <message>
   <source>Over the library's low to high removals, it meets the cut with a probability of {share}%, which a larger cut would raise.</source>
   <translation>在措施库去除率的高低范围内，方案完成削减任务的概率为 {share}%，加大削减量可提高该概率。</translation>
  </message>
  <message>
   <source>Most of the {pollutant} is removed by: {practices}.</source>
   <translation>{pollutant} 主要由以下措施削减：{practices}。</translation>
  </message>
  <message>
   <source>The first of {count} {count|phase|phases} takes a capital of {capital}, and reaches {share}% of what the plan removes.</source>
   <translation>共分 {count} 期，第一期的建设投资为 {capital}，可完成方案削减量的 {share}%。</translation>
  </message>
  <message>
   <source>Treating the catchments with the highest loads first would cost {cost} a year.</source>
   <translation>若优先治理负荷最高的集水区，每年需 {cost}。</translation>
  </message>
  <message>
   <source>Spreading practices evenly over the land would cost {cost} a year.</source>
   <translation>若在土地上均匀布设措施，每年费用为 {cost}。</translation>
  </message>
  <message>
   <source>The plan earns {cost} a year more than it costs, with a capital of {capital} for {count} {count|measure|measures}.</source>
   <translation>方案每年的收益比成本高 {cost}，{count} 项措施共需投资 {capital}。</translation>
  </message>
  <message>
   <source>The plan costs {cost} a year, with a capital of {capital} for {count} {count|measure|measures}.</source>
   <translation>方案的年成本为 {cost}，{count} 项措施共需投资 {capital}。</translation>
  </message>
  <message>
   <source>Removed (kg)</source>
   <translation>去除量（kg）</translation>
  </message>
  <message>
   <source>5th percentile (kg)</source>
   <translation>第 5 百分位（kg）</translation>
  </message>
  <message>
   <source>95th percentile (kg)</source>
   <translation>第 95 百分位（kg）</translation>
  </message>
  <message>
   <source>Pollutant</source>
   <translation>污染物</translation>
  </message>
  <message>
   <source>Place</source>
   <translation>位置</translation>
  </message>
  <message>
   <source>Load (kg)</source>
   <translation>负荷（kg）</translation>
  </message>
  <message>
   <source>Cut (kg)</source>
   <translation>削减量（kg）</translation>
  </message>
  <message>
   <source>Chosen</source>
   <translation>入选方案</translation>
  </message>
  <message>
   <source>Cut in {pollutant} at {place} (%)</source>
   <translation>{place}的 {pollutant} 削减率（%）</translation>
  </message>
  <message>
   <source>The least cost of each cut, with the chosen plan.</source>
   <translation>各削减比例的最低成本，以及所选方案。</translation>
  </message>
  <message>
   <source>Phases of the plan</source>
   <translation>方案分期</translation>
  </message>
  <message>
   <source>Each phase's load is what leaves the mouths once it and the earlier phases are built.</source>
   <translation>各期的负荷是该期及此前各期建成后流出河口的负荷。</translation>
  </message>
  <message>
   <source>Basins and waterways</source>
   <translation>塘、湿地与草皮水道</translation>
  </message>
  <message>
   <source>The plan builds on {built} of {count} possible {count|site|sites}. Pools come from the DEM, so survey each before it is designed.</source>
   <translation>在 {count} 个可选场址中，方案选用了 {built} 个。水面范围由 DEM 推得，设计前请逐一实测。</translation>
  </message>
  <message>
   <source>Least-cost plan</source>
   <translation>最小成本方案</translation>
  </message>
  <message>
   <source>Sources</source>
   <translation>污染源</translation>
  </message>
  <message>
   <source>Sources before the plan</source>
   <translation>方案实施前的污染源</translation>
  </message>
  <message>
   <source>The cut that the plan must reach</source>
   <translation>方案须完成的削减量</translation>
  </message>
  <message>
   <source>These months bind the plan. The worst of the others are left to fail, as far as the pass rate allows.</source>
   <translation>方案受这些月份约束。其余月份中超标最严重的，在达标率允许的范围内不作要求。</translation>
  </message>
  <message>
   <source>Measures and their cost</source>
   <translation>措施及其费用</translation>
  </message>
  <message>
   <source>Places and schedule</source>
   <translation>位置与实施顺序</translation>
  </message>
  <message>
   <source>Projects in order</source>
   <translation>项目实施顺序</translation>
  </message>
  <message>
   <source>Each zone's part of the plan</source>
   <translation>各分区承担的方案</translation>
  </message>
  <message>
   <source>Cost by zone</source>
   <translation>各分区的成本</translation>
  </message>
  <message>
   <source>Effect</source>
   <translation>效果</translation>
  </message>
  <message>
   <source>The report's maps draw only the {most} most telling {most|segment|segments}; the layer has them all.</source>
   <translation>报告中的地图只绘制最重要的 {most} 个河段；图层包含全部河段。</translation>
  </message>
  <message>
   <source>Nitrogen budget</source>
   <translation>氮收支</translation>
  </message>
  <message>
   <source>In a mean year the land receives {applied}. It sends {river} to the rivers, of which {mouth} leave the mouths.</source>
   <translation>平均年土地接受 {applied}，其中 {river} 进入河流，{mouth} 流出河口。</translation>
  </message>
  <message>
   <source>Households, outfalls and the rest of the inventory add {amount} to the rivers.</source>
   <translation>生活污水、排污口和清单中的其他污染源另有 {amount} 进入河流。</translation>
  </message>
  <message>
   <source>Nitrogen by land use</source>
   <translation>各土地利用的氮收支</translation>
  </message>
  <message>
   <source>Nitrogen by zone</source>
   <translation>各分区的氮收支</translation>
  </message>
  <message>
   <source>Inputs are gross: the rest is harvested, stored in the soil or lost to the air. They are counted only on land whose load follows them.</source>
   <translation>投入量为总量：其余部分被作物带走、留在土壤中或散失到大气中。只统计负荷随投入量计算的土地。</translation>
  </message>
  <message>
   <source>In more detail</source>
   <translation>详细说明</translation>
  </message>
  <message>
   <source>Findings</source>
   <translation>主要结论</translation>
  </message>
  <message>
   <source>A cut stands for better management that lowers LCI. It does not say which practice achieves it.</source>
   <translation>削减指通过改进管理降低 LCI，并未指明采用何种措施。</translation>
  </message>
  <message>
   <source>The PPI sum changes by {percent}%, and R-PPI changes in {count} of {total} {total|segment|segments}.</source>
   <translation>PPI 总和变化 {percent}%，{total} 个河段中有 {count} 个的 R-PPI 发生变化。</translation>
  </message>
  <message>
   <source>Segments that move to a lower class: {better}; to a higher class: {worse}.</source>
   <translation>等级下降的河段：{better} 个；等级上升的河段：{worse} 个。</translation>
  </message>
  <message>
   <source>Key segments go from {before} to {after}.</source>
   <translation>重点污染河段由 {before} 个变为 {after} 个。</translation>
  </message>
  <message>
   <source>Change in runoff {period}: {amounts}.</source>
   <translation>径流变化（{period}）：{amounts}。</translation>
  </message>
  <message>
   <source>These loads are in storm runoff alone, without baseflow, erosion, the inventory or retention, which “Evaluate drawn practices” adds.</source>
   <translation>这些负荷仅来自降雨径流，不含基流、侵蚀、污染源清单和截留，“评估绘制的措施”会计入这些内容。</translation>
  </message>
  <message>
   <source>Comparison with the baseline</source>
   <translation>方案与现状对比</translation>
  </message>
  <message>
   <source>Change in R-PPI</source>
   <translation>R-PPI 变化</translation>
  </message>
  <message>
   <source>Change in PPI</source>
   <translation>PPI 变化</translation>
  </message>
  <message>
   <source>The land that changes. Blue is better than the baseline and red is worse.</source>
   <translation>发生变化的土地。蓝色表示优于现状，红色表示劣于现状。</translation>
  </message>
  <message>
   <source>Loads of the plans</source>
   <translation>各方案的负荷</translation>
  </message>
  <message>
   <source>Segments that change most</source>
   <translation>变化最大的河段</translation>
  </message>
  <message>
   <source>{count} of the {total} chosen {total|segment|segments} {count|is|are} above the target R-PPI of {target}.</source>
   <translation>所选 {total} 个河段中有 {count} 个高于 R-PPI 目标值 {target}。</translation>
  </message>
  <message>
   <source>Their PPI sum must fall by {needed}, and cutting key sources gives {cut}.</source>
   <translation>它们的 PPI 总和须下降 {needed}，削减重点污染源可下降 {cut}。</translation>
  </message>
  <message>
   <source>The largest cuts fall on: {sources}.</source>
   <translation>削减量最大的污染源：{sources}。</translation>
  </message>
  <message>
   <source>The segments with these ids cannot reach the target by cuts alone: {ids}.</source>
   <translation>以下编号的河段仅靠削减无法达到目标：{ids}。</translation>
  </message>
  <message>
   <source>Cuts to reach the target</source>
   <translation>达标所需削减量</translation>
  </message>
  <message>
   <source>Cut needed (ΔQ)</source>
   <translation>所需削减量（ΔQ）</translation>
  </message>
  <message>
   <source>The chosen segments, by the fall in PPI sum that each needs.</source>
   <translation>所选河段及各自所需的 PPI 削减量。</translation>
  </message>
  <message>
   <source>Segments above the target</source>
   <translation>高于目标的河段</translation>
  </message>
  <message>
   <source>R-PPI before</source>
   <translation>实施前 R-PPI</translation>
  </message>
  <message>
   <source>R-PPI after</source>
   <translation>实施后 R-PPI</translation>
  </message>
  <message>
   <source>Segment</source>
   <translation>河段编号</translation>
  </message>
  <message>
   <source>Target R-PPI</source>
   <translation>目标 R-PPI</translation>
  </message>
  <message>
   <source>R-PPI before and after the cuts.</source>
   <translation>削减前后的 R-PPI。</translation>
  </message>
  <message>
   <source>Sources to cut</source>
   <translation>需削减的污染源</translation>
  </message>
  <message>
   <source>{count} {count|strip|strips} on {area} {count|lowers|lower} the PPI sum by {gain} ({percent}%), {multiple} times what the same area gives when spread evenly along the convertible banks.</source>
   <translation>{count} 条缓冲带共 {area}，使 PPI 总和下降 {gain}（{percent}%），是同样面积沿可改造河岸均匀布置时的 {multiple} 倍。</translation>
  </message>
  <message>
   <source>Riparian strips</source>
   <translation>河岸缓冲带</translation>
  </message>
  <message>
   <source>Best strips first</source>
   <translation>按优先顺序</translation>
  </message>
  <message>
   <source>Cost</source>
   <translation>费用</translation>
  </message>
  <message>
   <source>Fall in PPI sum (%)</source>
   <translation>PPI 总量降幅（%）</translation>
  </message>
  <message>
   <source>Benefit against budget</source>
   <translation>效益与预算的关系</translation>
  </message>
  <message>
   <source>This is a screening tool. Confirm its findings in the field before committing money.</source>
   <translation>本工具用于筛查。投入资金之前，请实地核实其结论。</translation>
  </message>
  <message>
   <source>The first {most} of {count} {count|row|rows} are shown; the layer has them all.</source>
   <translation>共 {count} 行，此处显示前 {most} 行；图层包含全部内容。</translation>
  </message>
  <message>
   <source>Limits of the method</source>
   <translation>方法的局限</translation>
  </message>
  <message>
   <source>Warnings and assumptions</source>
   <translation>警告与假设</translation>
  </message>
  <message>
   <source>Inputs</source>
   <translation>输入数据</translation>
  </message>
  <message>
   <source>Parameters</source>
   <translation>参数</translation>
  </message>
  <message>
   <source>Meaning</source>
   <translation>含义</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>名称</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>取值</translation>
  </message>
  <message>
   <source>Credits for the data</source>
   <translation>数据来源与致谢</translation>
  </message>
  <message>
   <source>Dataset</source>
   <translation>数据集</translation>
  </message>
  <message>
   <source>Licence</source>
   <translation>许可</translation>
  </message>
  <message>
   <source>Acknowledgement</source>
   <translation>致谢</translation>
  </message>
  <message>
   <source>To repeat this run</source>
   <translation>重复本次运行</translation>
  </message>
  <message>
   <source>Read in a secondary copy</source>
   <translation>引自二手资料</translation>
  </message>
  <message>
   <source>Recalled by a model, unchecked</source>
   <translation>由模型凭记忆给出，未经核对</translation>
  </message>
  <message>
   <source>Our choice</source>
   <translation>本插件的取值</translation>
  </message>
  <message>
   <source>Yours</source>
   <translation>用户给定</translation>
  </message>
  <message>
   <source>Baseflow concentrations, and the EMC of NH3-N, are our fit to about 210 US basins (USGS Data Series 152). P is our choice.</source>
   <translation>基流浓度和氨氮的 EMC 由本插件根据美国约 210 个流域（USGS Data Series 152）拟合。P 为本插件的取值。</translation>
  </message>
  <message>
   <source>Animals in stock</source>
   <translation>存栏量</translation>
  </message>
  <message>
   <source>Animals sold in a year</source>
   <translation>年出栏量</translation>
  </message>
  <message>
   <source>Source of C</source>
   <translation>C 的来源</translation>
  </message>
  <message>
   <source>Runoff and erosion by land</source>
   <translation>各地类的径流与侵蚀系数</translation>
  </message>
  <message>
   <source>Concentrations by land use</source>
   <translation>各土地利用的浓度</translation>
  </message>
  <message>
   <source>Water volume</source>
   <translation>水量</translation>
  </message>
  <message>
   <source>These calibration factors multiply what the coefficients below give.</source>
   <translation>下列系数的计算结果还要乘以这些率定系数。</translation>
  </message>
  <message>
   <source>Calibration factors used</source>
   <translation>所用的率定系数</translation>
  </message>
  <message>
   <source>Quotas are in kg a year for each person or animal, times the share that reaches the river.</source>
   <translation>产污系数为每人或每头（只）每年的千克数，再乘以入河比例。</translation>
  </message>
  <message>
   <source>Kind</source>
   <translation>类型</translation>
  </message>
  <message>
   <source>Counted as</source>
   <translation>统计口径</translation>
  </message>
  <message>
   <source>Quotas of the sources</source>
   <translation>污染源产污系数</translation>
  </message>
  <message>
   <source>Other coefficients</source>
   <translation>其他系数</translation>
  </message>
  <message>
   <source>{pollutant} is calibrated: at {count} {count|station|stations} held out in turn, the NSE of log yield was {nse}, and {share}% were within a factor of 2.</source>
   <translation>{pollutant} 已率定：在依次留出的 {count} 个站点上，对数产污模数的 NSE 为 {nse}，{share}% 的站点误差在 2 倍以内。</translation>
  </message>
  <message>
   <source>The calibration of {pollutants} rests on too few stations to claim any skill, so allow a factor of 2 or more away from them.</source>
   <translation>{pollutants} 已率定，但站点太少，不能声称预测精度，远离站点处应考虑 2 倍或更大的误差。</translation>
  </message>
  <message>
   <source>The factors of {pollutants} come with no record of their stations or skill.</source>
   <translation>{pollutants} 的率定系数没有附带站点或预测精度的记录。</translation>
  </message>
  <message>
   <source>These loads are not calibrated, so allow a factor of 2 for nutrients, and more for sediment.</source>
   <translation>这些负荷未经率定，营养盐应考虑 2 倍的误差，泥沙的误差更大。</translation>
  </message>
  <message>
   <source>These have no factors of their own, so allow a factor of 2 for nutrients, and more for sediment: {pollutants}.</source>
   <translation>以下污染物没有自己的率定系数，营养盐应考虑 2 倍的误差，泥沙的误差更大：{pollutants}。</translation>
  </message>
  <message>
   <source>Loads that are not calibrated are rounded to two figures, and sediment is untested against measured loads.</source>
   <translation>未率定的负荷保留两位有效数字，泥沙未经实测负荷检验。</translation>
  </message>
  <message>
   <source>The water yield is calibrated by a factor of {factor}, which changes baseflow and its loads but not storm runoff.</source>
   <translation>产水量的率定系数为 {factor}，这会改变基流及其负荷，但不改变降雨径流。</translation>
  </message>
  <message>
   <source>The factors were fitted by Nonpoint 0.2.0, so the loads may no longer match the stations.</source>
   <translation>这些系数由 Nonpoint 0.2.0 拟合，负荷可能不再与站点吻合。</translation>
  </message>
  <message>
   <source>{pollutant} comes mostly from {sources}.</source>
   <translation>{pollutant} 主要来自：{sources}。</translation>
  </message>
  <message>
   <source>The main pathways of {pollutant} are {pathways}.</source>
   <translation>{pollutant} 的主要途径为：{pathways}。</translation>
  </message>
  <message>
   <source>{pollutant} is above its limit of {limit} mg/L along {length}% of the rivers, but not at the main mouth.</source>
   <translation>{length}% 的河长上 {pollutant} 超过 {limit} mg/L 的限值，但主河口未超标。</translation>
  </message>
  <message>
   <source>{pollutant} is above its limit of {limit} mg/L along {length}% of the rivers, and the main mouth needs a cut of {cut} a year, or {share}%.</source>
   <translation>{length}% 的河长上 {pollutant} 超过 {limit} mg/L 的限值，主河口每年需削减 {cut}，即 {share}%。</translation>
  </message>
  <message>
   <source>Every river is within the limits of {pollutants}.</source>
   <translation>所有河流的 {pollutants} 均未超过限值。</translation>
  </message>
  <message>
   <source>TN is not judged, since GB 3838 has no limit for it in rivers; to judge it, set [WATER_BODY] or [LIMITS].</source>
   <translation>GB 3838 未规定河流的 TN 限值，故不评价 TN；如需评价，请设置 [WATER_BODY] 或 [LIMITS]。</translation>
  </message>
  <message>
   <source>These are not judged, since [LIMITS] gives them no limit: {pollutants}.</source>
   <translation>[LIMITS] 未给出以下污染物的限值，故不予评价：{pollutants}。</translation>
  </message>
  <message>
   <source>The main mouth's flow comes from a yearly formula, and may be {low} to {high}: such a band held 8 in 10 test basins.</source>
   <translation>主河口的流量来自年尺度公式，可能在 {low} 至 {high} 之间：检验流域中有八成落在这样的范围内。</translation>
  </message>
  <message>
   <source>{place} carries {flow}, with these mg/L: {concentrations}.</source>
   <translation>{place}的流量为 {flow}，浓度（mg/L）为：{concentrations}。</translation>
  </message>
  <message>
   <source>The main mouth, {name},</source>
   <translation>主河口（{name}）</translation>
  </message>
  <message>
   <source>The main mouth</source>
   <translation>主河口</translation>
  </message>
  <message>
   <source>In a mean year, the study area of {area} sends to its waters {amounts}.</source>
   <translation>研究区面积 {area}，多年平均每年进入水体的负荷为 {amounts}。</translation>
  </message>
  <message>
   <source>{share}% of the land gives half of the {pollutant} that comes from land and reaches a mouth.</source>
   <translation>{share}% 的土地贡献了到达河口的陆源 {pollutant} 的一半。</translation>
  </message>
  <message>
   <source>{share}% of the {pollutant} reaches no river, and has the segment id 0 in the tables.</source>
   <translation>{share}% 的 {pollutant} 未进入任何河流，在表格中的河段编号为 0。</translation>
  </message>
  <message>
   <source>A yearly flow-weighted mean is not a compliance test: standards apply to single samples, often at low flow.</source>
   <translation>年流量加权平均浓度不能用于达标判定：标准针对单次水样，且常在枯水期采集。</translation>
  </message>
  <message>
   <source>Gullies, banks and landslides are not modelled, and rivers neither store nor scour sediment.</source>
   <translation>未模拟沟蚀、河岸侵蚀和滑坡，也不考虑河道的淤积和冲刷。</translation>
  </message>
  <message>
   <source>Storm EMCs of N and P hold some particles, so eroded soil counts a little twice.</source>
   <translation>氮、磷的降雨径流 EMC 含有部分颗粒态，因此与侵蚀土壤有少量重复计算。</translation>
  </message>
  <message>
   <source>Baseflow stands for all slow flow, drains included. Withdrawals, irrigation and transfers are not modelled.</source>
   <translation>基流代表所有慢速径流，包括暗管排水。未模拟取水、灌溉和调水。</translation>
  </message>
  <message>
   <source>Rivers by concentration</source>
   <translation>河流水质类别</translation>
  </message>
  <message>
   <source>{pollutant} that reaches the mouth</source>
   <translation>到达河口的 {pollutant}</translation>
  </message>
  <message>
   <source>Where the loads come from</source>
   <translation>负荷的空间分布</translation>
  </message>
  <message>
   <source>Critical areas, and the rivers' yearly mean concentration.</source>
   <translation>关键源区及河流的年平均浓度。</translation>
  </message>
  <message>
   <source>The key segments by R-PPI and those that receive most {pollutant} have {shared} of {count} in common. PPI ignores rain, erosion and the inventory.</source>
   <translation>按 R-PPI 确定的重点河段与 {pollutant} 入河量最大的河段，{count} 个中有 {shared} 个相同。PPI 不考虑降雨、侵蚀和污染源清单。</translation>
  </message>
  <message>
   <source>Shares by source and pathway</source>
   <translation>各污染源和途径的占比</translation>
  </message>
  <message>
   <source>Share of the load (%)</source>
   <translation>负荷占比（%）</translation>
  </message>
  <message>
   <source>The leading sources, in the order of their equal-standard load.</source>
   <translation>主要污染源，按等标污染负荷排序。</translation>
  </message>
  <message>
   <source>The leading sources.</source>
   <translation>主要污染源。</translation>
  </message>
  <message>
   <source>Loads by source</source>
   <translation>各污染源负荷</translation>
  </message>
  <message>
   <source>Pathway</source>
   <translation>途径</translation>
  </message>
  <message>
   <source>Water volume (%)</source>
   <translation>水量（%）</translation>
  </message>
  <message>
   <source>Shares by pathway</source>
   <translation>各途径的占比</translation>
  </message>
  <message>
   <source>The cut needed at each outlet</source>
   <translation>各出口所需的削减量</translation>
  </message>
  <message>
   <source>The cut needed at the main mouth</source>
   <translation>主河口所需的削减量</translation>
  </message>
  <message>
   <source>Allowable (kg)</source>
   <translation>允许负荷（kg）</translation>
  </message>
  <message>
   <source>Cut (%)</source>
   <translation>削减率（%）</translation>
  </message>
  <message>
   <source>Limit (mg/L)</source>
   <translation>限值（mg/L）</translation>
  </message>
  <message>
   <source>Mean (mg/L)</source>
   <translation>平均浓度（mg/L）</translation>
  </message>
  <message>
   <source>Cut for the mean year</source>
   <translation>平均年削减量</translation>
  </message>
  <message>
   <source>This cut is for the year's mean concentration in the model, in which floods weigh most. A control section is judged by its months instead, and may need a very different cut.</source>
   <translation>该削减量针对模型的年平均浓度，其中洪水的权重最大。考核断面则按月评价，所需削减量可能大不相同。</translation>
  </message>
  <message>
   <source>Water (m³)</source>
   <translation>水量（m³）</translation>
  </message>
  <message>
   <source>Kept by rivers</source>
   <translation>河道滞留</translation>
  </message>
  <message>
   <source>Kept by lakes</source>
   <translation>湖库滞留</translation>
  </message>
  <message>
   <source>Entering</source>
   <translation>入水体量</translation>
  </message>
  <message>
   <source>Balance of river loads</source>
   <translation>河流负荷平衡</translation>
  </message>
  <message>
   <source>The rows add up before they are rounded.</source>
   <translation>各行在取整之前是平衡的。</translation>
  </message>
  <message>
   <source>River loads in a mean year</source>
   <translation>多年平均河流负荷</translation>
  </message>
  <message>
   <source>Sub-basins</source>
   <translation>子流域</translation>
  </message>
  <message>
   <source>[REPORTS]: {path} cannot be opened: {reason}. Check the path.</source>
   <translation>[REPORTS]：无法打开 {path}：{reason}。请检查路径。</translation>
  </message>
  <message>
   <source>[REPORTS]: {path} is not a report of Nonpoint. Give the HTML file that a run wrote.</source>
   <translation>[REPORTS]：{path} 不是 Nonpoint 的报告。请给出某次运行生成的 HTML 文件。</translation>
  </message>
  <message>
   <source>Every scenario keeps the baseline's rivers, calibration and concentrations.</source>
   <translation>各情景沿用基准的河网、率定结果和浓度。</translation>
  </message>
  <message>
   <source>A changed climate has the same wet days as today's, each with its rain scaled. Crops and soils do not adapt.</source>
   <translation>变化后的气候与现状有相同的雨日，只按比例缩放每日雨量。作物和土壤不随之变化。</translation>
  </message>
  <message>
   <source>Evaporation follows the temperature alone, so warming may dry a basin more here than it would in fact.</source>
   <translation>蒸发只随气温变化，因此升温在这里造成的变干可能比实际更严重。</translation>
  </message>
  <message>
   <source>Today {amount} of {pollutant} leave the mouths in a mean year.</source>
   <translation>现状平均年有 {amount} {pollutant}流出河口。</translation>
  </message>
  <message>
   <source>{scenario}: {changes}.</source>
   <translation>{scenario}：{changes}。</translation>
  </message>
  <message>
   <source>Scenarios</source>
   <translation>情景</translation>
  </message>
  <message>
   <source>Scenarios at the mouths</source>
   <translation>各情景在河口的结果</translation>
  </message>
  <message>
   <source>Today</source>
   <translation>现状</translation>
  </message>
  <message>
   <source>{pollutant} at the mouths, by pathway.</source>
   <translation>河口的{pollutant}，按途径划分。</translation>
  </message>
  <message>
   <source>fails</source>
   <translation>超标</translation>
  </message>
  <message>
   <source>passes</source>
   <translation>达标</translation>
  </message>
  <message>
   <source>Mean</source>
   <translation>年均</translation>
  </message>
  <message>
   <source>Month</source>
   <translation>月份</translation>
  </message>
  <message>
   <source>Load at the limit</source>
   <translation>限值对应的负荷</translation>
  </message>
  <message>
   <source>Sampled loads</source>
   <translation>实测样品的负荷</translation>
  </message>
  <message>
   <source>Days with more flow (%)</source>
   <translation>流量超过的天数比例（%）</translation>
  </message>
  <message>
   <source>measured</source>
   <translation>实测</translation>
  </message>
  <message>
   <source>modelled</source>
   <translation>模拟</translation>
  </message>
  <message>
   <source>{source}: {pathway}</source>
   <translation>{source}（{pathway}）</translation>
  </message>
  <message>
   <source>{section} fails on {pollutant} in the mean year ({basis}), and its load must fall by {cut}%.</source>
   <translation>{section}平均年的 {pollutant} 超标（{basis}），负荷须削减 {cut}%。</translation>
  </message>
  <message>
   <source>{section} fails on {pollutant} in {failed} of {months} {months|month|months} ({basis}; months {calendar}), and its load must fall by {cut}%.</source>
   <translation>{section}的 {pollutant} 在 {months} 个月中有 {failed} 个月超标（{basis}；{calendar} 月），负荷须削减 {cut}%。</translation>
  </message>
  <message>
   <source>When {section} fails, its {pollutant} comes from: {sources}.</source>
   <translation>{section}超标时，其 {pollutant} 来自：{sources}。</translation>
  </message>
  <message>
   <source>{section} has {value} mg/L of {pollutant} ({basis}), and its mean meets {limit} mg/L if at most {allowed} a year enter the lake, against {load} now.</source>
   <translation>{section}的 {pollutant} 为 {value} mg/L（{basis}），若每年入湖量不超过 {allowed}，其均值可达到 {limit} mg/L，现状为 {load}。</translation>
  </message>
  <message>
   <source>For the months of {section} to pass, at most {allowed} a year may enter it.</source>
   <translation>要使{section}各月达标，每年入湖量不得超过 {allowed}。</translation>
  </message>
  <message>
   <source>Carlson's trophic index of {section} is {index}.</source>
   <translation>{section}的 Carlson 营养状态指数为 {index}。</translation>
  </message>
  <message>
   <source>Every section passes, judged on {pollutants}.</source>
   <translation>按 {pollutants} 评价，所有断面均达标。</translation>
  </message>
  <message>
   <source>{count} of {total} {total|section|sections} {count|fails|fail}, judged on {pollutants}: {sections}.</source>
   <translation>按 {pollutants} 评价，{total} 个断面中有 {count} 个不达标：{sections}。</translation>
  </message>
  <message>
   <source>These fail too: {sections}.</source>
   <translation>以下也不达标：{sections}。</translation>
  </message>
  <message>
   <source>These pass: {sections}.</source>
   <translation>达标的断面：{sections}。</translation>
  </message>
  <message>
   <source>The mean of {pollutant} alone would pass at {section}.</source>
   <translation>若只看均值，{section}的 {pollutant} 可以达标。</translation>
  </message>
  <message>
   <source>A section passes if {rate}% of its months or more meet each limit.</source>
   <translation>各项限值的达标月份均不少于 {rate}% 时，断面即为达标。</translation>
  </message>
  <message>
   <source>{section} ({pollutant}: {before} failing {before|month becomes|months become} {after}, of {months})</source>
   <translation>{section}（{pollutant}：{months} 个月中的超标月份由 {before} 个变为 {after} 个）</translation>
  </message>
  <message>
   <source>Under the plan, these still fail: {sections}.</source>
   <translation>实施方案后仍不达标：{sections}。</translation>
  </message>
  <message>
   <source>Under the plan, these pass: {sections}.</source>
   <translation>实施方案后达标：{sections}。</translation>
  </message>
  <message>
   <source>Every section passes, with the plan and without it.</source>
   <translation>无论是否实施方案，所有断面都达标。</translation>
  </message>
  <message>
   <source>Verdicts under the plan</source>
   <translation>实施方案后的评价</translation>
  </message>
  <message>
   <source>Pass rate today (%)</source>
   <translation>现状达标率（%）</translation>
  </message>
  <message>
   <source>Under the plan (%)</source>
   <translation>方案达标率（%）</translation>
  </message>
  <message>
   <source>Section</source>
   <translation>断面</translation>
  </message>
  <message>
   <source>Basis</source>
   <translation>依据</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>评价</translation>
  </message>
  <message>
   <source>Months that still fail</source>
   <translation>仍超标的月份</translation>
  </message>
  <message>
   <source>{section} under the plan. A framed month fails.</source>
   <translation>实施方案后的 {section}。加框的月份超标。</translation>
  </message>
  <message>
   <source>Samples decide wherever there are any. A modelled verdict is uncertain, and most of all at low flows.</source>
   <translation>有监测数据时一律以其为准。模拟得出的评价不确定，枯水期尤甚。</translation>
  </message>
  <message>
   <source>The sources of a month are the model's. A source that the inventory lacks cannot be found.</source>
   <translation>各月的来源构成由模型给出。清单遗漏的污染源无法被发现。</translation>
  </message>
  <message>
   <source>A month's concentration is taken to fall in proportion to its load.</source>
   <translation>假定各月浓度与其负荷同比例下降。</translation>
  </message>
  <message>
   <source>The design flow, the zones of the duration curve and the trophic index follow rules that a model recalled.</source>
   <translation>设计流量、历时曲线的分区和营养状态指数所用的规则由模型凭记忆给出。</translation>
  </message>
  <message>
   <source>not judged</source>
   <translation>不参评</translation>
  </message>
  <message>
   <source>Class of the mean</source>
   <translation>均值类别</translation>
  </message>
  <message>
   <source>Months that fail</source>
   <translation>超标月数</translation>
  </message>
  <message>
   <source>Pass rate (%)</source>
   <translation>达标率（%）</translation>
  </message>
  <message>
   <source>Verdicts</source>
   <translation>断面评价</translation>
  </message>
  <message>
   <source>Month that fails</source>
   <translation>超标月份</translation>
  </message>
  <message>
   <source>Excess over the limit (times)</source>
   <translation>超标倍数</translation>
  </message>
  <message>
   <source>Failing months, {section}</source>
   <translation>{section}超标月份</translation>
  </message>
  <message>
   <source>Flow, {basis} (m³/s)</source>
   <translation>流量，{basis}（m³/s）</translation>
  </message>
  <message>
   <source>Present load (kg/d)</source>
   <translation>现状负荷（kg/d）</translation>
  </message>
  <message>
   <source>Capacity (kg/d)</source>
   <translation>纳污能力（kg/d）</translation>
  </message>
  <message>
   <source>Capacity (t/a)</source>
   <translation>纳污能力（t/a）</translation>
  </message>
  <message>
   <source>Allocation of {pollutant}</source>
   <translation>{pollutant}的分配</translation>
  </message>
  <message>
   <source>{pollutant} allowance, {section}</source>
   <translation>{section} {pollutant} 允许负荷</translation>
  </message>
  <message>
   <source>A lake's loads are those that enter it, before it keeps a part.</source>
   <translation>湖库的负荷指入湖负荷，即湖库滞留之前的量。</translation>
  </message>
  <message>
   <source>The load-duration curve of {pollutant}. A sample above the line is over the limit.</source>
   <translation>{pollutant}的负荷历时曲线。位于曲线上方的样品超标。</translation>
  </message>
  <message>
   <source>Share of the year (%)</source>
   <translation>占全年比例（%）</translation>
  </message>
  <message>
   <source>Share in the failing months (%)</source>
   <translation>占超标月比例（%）</translation>
  </message>
  <message>
   <source>Leading sector then</source>
   <translation>超标月的主要行业</translation>
  </message>
  <message>
   <source>{pollutant} cuts, {section}</source>
   <translation>{section} {pollutant} 削减量</translation>
  </message>
  <message>
   <source>Every zone cuts the same share of what it sends past the section in a mean year. The loads are the model's, and may differ from the load that the samples give. A least-cost plan may share the work otherwise.</source>
   <translation>各分区按其平均年输送到断面的负荷等比例削减。负荷为模型值，可能与水样推算的负荷不同。最低成本方案可能采用不同的分担方式。</translation>
  </message>
  <message>
   <source>The months of {section}, {basis}. A framed month fails.</source>
   <translation>{section} 的逐月水质（{basis}）。加框的月份超标。</translation>
  </message>
  <message>
   <source>{pollutant} in each month of the year, shared among its sources as the model shares the load.</source>
   <translation>年内各月的{pollutant}，按模型的负荷构成分到各来源。</translation>
  </message>
  <message>
   <source>Source of {pollutant} in the failing months</source>
   <translation>超标月{pollutant}的来源</translation>
  </message>
  <message>
   <source>{pollutant} sources, {section}</source>
   <translation>{section} {pollutant} 来源</translation>
  </message>
  <message>
   <source>Control sections</source>
   <translation>考核断面</translation>
  </message>
  <message>
   <source>All sections</source>
   <translation>全部断面</translation>
  </message>
  <message>
   <source>Each section stands at the lower end of its segment.</source>
   <translation>各断面位于其河段的下端。</translation>
  </message>
  <message>
   <source>The {most} {most|section that needs|sections that need} the largest cuts are shown; the tables have them all.</source>
   <translation>仅显示所需削减量最大的 {most} 个断面；表格中包含全部断面。</translation>
  </message>
  <message>
   <source>Modelled</source>
   <translation>模拟值</translation>
  </message>
  <message>
   <source>Measured</source>
   <translation>实测值</translation>
  </message>
  <message>
   <source>Share of the days with more flow (%)</source>
   <translation>流量更大的天数占比（%）</translation>
  </message>
  <message>
   <source>In a mean year, {section} carries {flow} and {load} of {pollutant}.</source>
   <translation>平均年，{section}的流量为 {flow}，输送 {pollutant} {load}。</translation>
  </message>
  <message>
   <source>The load ranges from {least} in {lean_year} to {most} in {rich_year}.</source>
   <translation>负荷最低为 {lean_year} 年的 {least}，最高为 {rich_year} 年的 {most}。</translation>
  </message>
  <message>
   <source>The wet season (months {months}) brings {water}% of its water, and these shares of its loads: {shares}.</source>
   <translation>丰水期（{months} 月）的水量占 {water}%，负荷占比为：{shares}。</translation>
  </message>
  <message>
   <source>{pollutant} is most concentrated in month {month}, at {value} mg/L, when {source} gives {share}% of it.</source>
   <translation>{pollutant} 浓度在 {month} 月最高，为 {value} mg/L，其中{source}占 {share}%。</translation>
  </message>
  <message>
   <source>Fitted to the flows before {date}, the model scores an NSE of {daily} by day and {monthly} by month on the later ones at {section}, with a bias of {bias}%.</source>
   <translation>用 {date} 之前的流量拟合后，模型对{section}其后流量的逐日 NSE 为 {daily}，逐月 NSE 为 {monthly}，偏差为 {bias}%。</translation>
  </message>
  <message>
   <source>Unfitted, it scores {daily} and {monthly} on those later flows.</source>
   <translation>未拟合时，对这些后期流量的得分为 {daily} 和 {monthly}。</translation>
  </message>
  <message>
   <source>The results use a fit to all the flows.</source>
   <translation>结果采用对全部流量的拟合。</translation>
  </message>
  <message>
   <source>The fitted flow scores an NSE of {daily} by day and {monthly} by month, with a bias of {bias}%, but days that a fit has seen show no skill.</source>
   <translation>拟合后流量的逐日 NSE 为 {daily}，逐月 NSE 为 {monthly}，偏差为 {bias}%，但参与拟合的日期不能说明预测精度。</translation>
  </message>
  <message>
   <source>Unfitted, the flow scores an NSE of {daily} by day and {monthly} by month, with a bias of {bias}%.</source>
   <translation>未经率定，流量的日 NSE 为 {daily}，月 NSE 为 {monthly}，偏差为 {bias}%。</translation>
  </message>
  <message>
   <source>The flow uses values that were fitted to measured flows.</source>
   <translation>流量采用以实测流量率定的参数。</translation>
  </message>
  <message>
   <source>The flow is not fitted to measurements, so dry months' concentrations are rough: such low flows were within a factor of 2 in only half of the test basins.</source>
   <translation>流量未按实测值拟合，因此枯水月份的浓度较粗略：这类低流量仅在一半的检验流域中误差小于 2 倍。</translation>
  </message>
  <message>
   <source>Against the monthly loads from its samples, NSE and bias are: {scores}.</source>
   <translation>与由水样得到的月负荷相比，NSE 和偏差为：{scores}。</translation>
  </message>
  <message>
   <source>Against the monthly means of its samples, the concentrations have this bias: {scores}.</source>
   <translation>与水样的月均值相比，浓度的偏差为：{scores}。</translation>
  </message>
  <message>
   <source>These results are for a climate with {rain}% of rain and {degrees} °C.</source>
   <translation>这些结果对应降雨变化 {rain}%、气温变化 {degrees} °C 的气候。</translation>
  </message>
  <message>
   <source>Loads follow the water that carries them. Seasons of fertiliser, crops and river temperature are not modelled.</source>
   <translation>负荷随输送它的水量变化。未模拟施肥、作物和河水温度的季节变化。</translation>
  </message>
  <message>
   <source>Rivers and lakes keep the same share of a load in every month. Reservoirs are not operated.</source>
   <translation>河流和湖泊每个月滞留相同比例的负荷。未模拟水库调度。</translation>
  </message>
  <message>
   <source>Basins that yield under 150 mm a year are followed poorly, and no tropical basin was tried.</source>
   <translation>年产水量低于 150 mm 的流域模拟效果较差，热带流域未经检验。</translation>
  </message>
  <message>
   <source>Monthly sediment showed no skill in two small basins.</source>
   <translation>在两个小流域中，月泥沙量的模拟没有精度可言。</translation>
  </message>
  <message>
   <source>Irrigation, the ponding of paddies and the response to a change of land use were not tested.</source>
   <translation>灌溉、稻田蓄水以及对土地利用变化的响应均未经检验。</translation>
  </message>
  <message>
   <source>NSE {nse}, R² {r2}, bias {bias}%.</source>
   <translation>NSE {nse}，R² {r2}，偏差 {bias}%。</translation>
  </message>
  <message>
   <source>The scores are of all the measured days, which the fit has seen.</source>
   <translation>评分针对全部实测日期，这些日期参与了率定。</translation>
  </message>
  <message>
   <source>Flow at {section}</source>
   <translation>{section}的流量</translation>
  </message>
  <message>
   <source>Daily flow, in up to three years.</source>
   <translation>逐日流量，最多显示三年。</translation>
  </message>
  <message>
   <source>Monthly flow.</source>
   <translation>逐月流量。</translation>
  </message>
  <message>
   <source>The flow-duration curve.</source>
   <translation>流量历时曲线。</translation>
  </message>
  <message>
   <source>Loads at {section}</source>
   <translation>{section}的负荷</translation>
  </message>
  <message>
   <source>{pollutant} by source, in the months of a mean year.</source>
   <translation>平均年份各月的 {pollutant}，按来源划分。</translation>
  </message>
  <message>
   <source>Monthly {pollutant} load. The measured load is estimated from the samples and the flows.</source>
   <translation>逐月 {pollutant} 负荷。实测负荷由水样和流量估算。</translation>
  </message>
  <message>
   <source>Monthly {pollutant} concentration.</source>
   <translation>逐月 {pollutant} 浓度。</translation>
  </message>
  <message>
   <source>The same days, unfitted</source>
   <translation>相同日期，未率定</translation>
  </message>
  <message>
   <source>Unfitted</source>
   <translation>未率定</translation>
  </message>
  <message>
   <source>Daily flow</source>
   <translation>日流量</translation>
  </message>
  <message>
   <source>Monthly flow</source>
   <translation>月流量</translation>
  </message>
  <message>
   <source>Calibrated</source>
   <translation>已率定</translation>
  </message>
  <message>
   <source>Monthly {pollutant} load</source>
   <translation>{pollutant} 月负荷</translation>
  </message>
  <message>
   <source>Monthly {pollutant} concentration</source>
   <translation>{pollutant} 月浓度</translation>
  </message>
  <message>
   <source>Agreement with measurements</source>
   <translation>与实测值的吻合程度</translation>
  </message>
  <message>
   <source>The Nash-Sutcliffe efficiency (NSE) is 1 for a perfect match, and 0 for one no better than the measured mean. A positive bias means that the model is too high.</source>
   <translation>纳什效率系数（NSE）为 1 表示完全吻合，为 0 表示不比实测平均值更好。偏差为正表示模型偏高。</translation>
  </message>
  <message>
   <source>Quantity</source>
   <translation>变量</translation>
  </message>
  <message>
   <source>Values</source>
   <translation>数据个数</translation>
  </message>
  <message>
   <source>Scores by day and month</source>
   <translation>逐日与逐月得分</translation>
  </message>
  <message>
   <source>Quick flow</source>
   <translation>快速流</translation>
  </message>
  <message>
   <source>Slow flow</source>
   <translation>慢速流</translation>
  </message>
  <message>
   <source>Evaporation</source>
   <translation>蒸发</translation>
  </message>
  <message>
   <source>Precipitation</source>
   <translation>降水</translation>
  </message>
  <message>
   <source>Into snow</source>
   <translation>积雪增量</translation>
  </message>
  <message>
   <source>Into soil and groundwater</source>
   <translation>土壤水和地下水增量</translation>
  </message>
  <message>
   <source>Water balance</source>
   <translation>水量平衡</translation>
  </message>
  <message>
   <source>Where the precipitation of the study area goes, in the months of a mean year.</source>
   <translation>平均年份各月研究区降水的去向。</translation>
  </message>
  <message>
   <source>Year</source>
   <translation>年份</translation>
  </message>
  <message>
   <source>This is the balance before the calibration's factor on the water.</source>
   <translation>这是乘以率定的水量系数之前的平衡。</translation>
  </message>
  <message>
   <source>Seasons</source>
   <translation>水期</translation>
  </message>
  <message>
   <source>Years at {section}</source>
   <translation>{section}的各年</translation>
  </message>
  <message>
   <source>Each year's {pollutant} load.</source>
   <translation>各年的 {pollutant} 负荷。</translation>
  </message>
  <message>
   <source>The mean of each kind of year, by the rain of the study area.</source>
   <translation>各类年份的平均值，按研究区的降雨划分。</translation>
  </message>
  <message>
   <source>Wet, normal and dry years</source>
   <translation>丰水年、平水年与枯水年</translation>
  </message>
  <message>
   <source>Design years need ten years of weather, and this study has {count}.</source>
   <translation>典型年需要十年的气象记录，本研究只有 {count} 年。</translation>
  </message>
  <message>
   <source>Design years at {section}</source>
   <translation>{section}的典型年</translation>
  </message>
  <message>
   <source>Design years</source>
   <translation>设计年</translation>
  </message>
  <message>
   <source>Values of the daily balance</source>
   <translation>逐日水量平衡的参数</translation>
  </message>
  <message>
   <source>Default</source>
   <translation>默认值</translation>
  </message>
  <message>
   <source>Range</source>
   <translation>范围</translation>
  </message>
  <message>
   <source>Fitted in this run</source>
   <translation>本次率定</translation>
  </message>
  <message>
   <source>The defaults are ours, and were fitted on 75 basins in North America, France and Australia. Evaporation follows Oudin et al. (2005). The report of River loads lists the coefficients of the loads.</source>
   <translation>默认值由我们在北美、法国和澳大利亚的 75 个流域上率定。蒸发采用 Oudin 等（2005）的公式。“河流负荷”的报告列出了负荷的系数。</translation>
  </message>
  <message>
   <source>Flow and loads in time</source>
   <translation>流量与负荷过程</translation>
  </message>
  <message>
   <source>Only {count} {count|section has|sections have} charts; the tables have them all.</source>
   <translation>只有 {count} 个断面绘制了图表；表格包含全部断面。</translation>
  </message>
  <message>
   <source>The method is that of China's 2014 technical guide, as a model recalled it. Check it against the local rules.</source>
   <translation>方法依据 2014 年《海绵城市建设技术指南》，由模型凭记忆给出。请对照当地规定核实。</translation>
  </message>
  <message>
   <source>Storage is taken to empty before each day's rain, and all of a block's runoff to reach its facilities.</source>
   <translation>假定每日降雨前调蓄空间已排空，且地块的全部径流都汇入其设施。</translation>
  </message>
  <message>
   <source>The blocks need {need} of storage, and their facilities give {storage}.</source>
   <translation>各地块需要 {need} 调蓄容积，其设施可提供 {storage}。</translation>
  </message>
  <message>
   <source>They capture {share}% of the year's runoff, by area, and cost {cost} a year, with {capital} of capital.</source>
   <translation>按面积加权的年径流总量控制率为 {share}%，每年费用 {cost}，建设投资 {capital}。</translation>
  </message>
  <message>
   <source>A year, they remove: {amounts}.</source>
   <translation>每年去除：{amounts}。</translation>
  </message>
  <message>
   <source>These fall short of their target: {blocks}.</source>
   <translation>以下地块未达到目标：{blocks}。</translation>
  </message>
  <message>
   <source>Every block meets its target.</source>
   <translation>所有地块均达到目标。</translation>
  </message>
  <message>
   <source>Capturing {share}% of the year's rain takes a design rain of {depth}.</source>
   <translation>控制全年 {share}% 的降雨，需要 {depth} 的设计降雨量。</translation>
  </message>
  <message>
   <source>Sponge city</source>
   <translation>海绵城市</translation>
  </message>
  <message>
   <source>Capture ratio and design rain</source>
   <translation>控制率与设计降雨量</translation>
  </message>
  <message>
   <source>Capture ratio</source>
   <translation>年径流总量控制率</translation>
  </message>
  <message>
   <source>Design rain (mm)</source>
   <translation>设计降雨量（mm）</translation>
  </message>
  <message>
   <source>Capture ratio (%)</source>
   <translation>年径流总量控制率（%）</translation>
  </message>
  <message>
   <source>Days of 2 mm or less are left out.</source>
   <translation>已扣除不超过 2 mm 的降雨日。</translation>
  </message>
  <message>
   <source>Blocks</source>
   <translation>地块</translation>
  </message>
  <message>
   <source>Storage volume</source>
   <translation>调蓄容积</translation>
  </message>
  <message>
   <source>Each block's storage against what it needs.</source>
   <translation>各地块的调蓄容积与所需容积的对比。</translation>
  </message>
  <message>
   <source>Effect and cost by block</source>
   <translation>各地块的效果与成本</translation>
  </message>
  <message>
   <source>Facilities</source>
   <translation>设施</translation>
  </message>
  <message>
   <source>An interval shows how the samples vary. It cannot show floods that were missed: in a test on one year of monthly TP, 90% intervals held the load only 60% of the time.</source>
   <translation>区间只反映水样之间的差异，无法反映漏测的洪水：在一年逐月 TP 水样的检验中，90% 区间仅有 60% 包含真实负荷。</translation>
  </message>
  <message>
   <source>Concentrations are taken not to change over the years of the flow record.</source>
   <translation>假定浓度在流量记录的各年间没有趋势变化。</translation>
  </message>
  <message>
   <source>A month's or a year's load follows its flow. Only the regression also follows the season.</source>
   <translation>各月、各年的负荷随其流量变化。只有回归法还考虑季节。</translation>
  </message>
  <message>
   <source>The baseflow filter's constant of 0.925 was recalled by a model.</source>
   <translation>基流滤波参数 0.925 由模型凭记忆给出。</translation>
  </message>
  <message>
   <source>{station}: {pollutant} averages {mean} mg/L on {count} {count|day|days}, and without flows there is no load.</source>
   <translation>{station}：{count} 天的 {pollutant} 平均为 {mean} mg/L，因缺少流量而无法计算负荷。</translation>
  </message>
  <message>
   <source>{station} carries about {load} of {pollutant} a year, from {count} sampled {count|day|days}, which is too few for an interval.</source>
   <translation>{station}每年输送 {pollutant} 约 {load}，依据 {count} 个采样日，数量太少，无法给出区间。</translation>
  </message>
  <message>
   <source>{station} carries {load} of {pollutant} a year (90% interval {low} to {high}), at {mean} mg/L, from {count} sampled {count|day|days}.</source>
   <translation>{station}每年输送 {pollutant} {load}（90% 区间为 {low} 至 {high}），浓度为 {mean} mg/L，依据 {count} 个采样日。</translation>
  </message>
  <message>
   <source>{station} carries {flow} in a mean year, and has no samples.</source>
   <translation>{station}平均年的流量为 {flow}，没有水样。</translation>
  </message>
  <message>
   <source>Up to {share}% of a station's water passes at flows higher than any that was sampled.</source>
   <translation>站点水量中最多有 {share}% 出现在高于所有采样流量的时段。</translation>
  </message>
  <message>
   <source>The warnings give {count} {count|doubt|doubts} about these records, so read them before you use the loads.</source>
   <translation>警告中列出了这些记录的 {count} 处疑点，使用负荷前请先阅读。</translation>
  </message>
  <message>
   <source>Loads at monitoring stations</source>
   <translation>监测站点负荷</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>站点</translation>
  </message>
  <message>
   <source>Loads by estimator</source>
   <translation>各估算方法的负荷</translation>
  </message>
  <message>
   <source>Loads by year</source>
   <translation>逐年负荷</translation>
  </message>
  <message>
   <source>Concentration against flow</source>
   <translation>浓度与流量的关系</translation>
  </message>
  <message>
   <source>These are only the first rows; the layer has them all.</source>
   <translation>此处只有靠前的行；全部内容见图层。</translation>
  </message>
  <message>
   <source>Sheet</source>
   <translation>工作表</translation>
  </message>
  <message>
   <source>Table</source>
   <translation>表格</translation>
  </message>
  <message>
   <source>Rows</source>
   <translation>行数</translation>
  </message>
  <message>
   <source>Remark</source>
   <translation>备注</translation>
  </message>
  <message>
   <source>Loads by zone and sector</source>
   <translation>分区分行业负荷</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>合计</translation>
  </message>
  <message>
   <source>{pollutant} by zone and sector</source>
   <translation>分区分行业的 {pollutant}</translation>
  </message>
  <message>
   <source>These are the loads that enter the water in a mean year.</source>
   <translation>以上为平均年的入河负荷。</translation>
  </message>
  <message>
   <source>{pollutant} by zone</source>
   <translation>各分区的{pollutant}</translation>
  </message>
  <message>
   <source>Each zone's load for its area, from all its sources.</source>
   <translation>各分区全部污染源的单位面积负荷。</translation>
  </message>
  <message>
   <source>Soil loss</source>
   <translation>土壤流失</translation>
  </message>
  <message>
   <source>Soil loss in a mean year, before any of it settles on the way to a river.</source>
   <translation>平均年的土壤流失量，未扣除入河途中的沉积。</translation>
  </message>
  <message>
   <source>Class {number}</source>
   <translation>{number} 级</translation>
  </message>
  <message>
   <source>Mean loss (t/ha)</source>
   <translation>平均侵蚀模数（t/ha）</translation>
  </message>
  <message>
   <source>The area in each class of SL 190-2007, whose limits are {limits} a year.</source>
   <translation>SL 190-2007 各侵蚀等级的面积，分级界限为每年 {limits}。</translation>
  </message>
  <message>
   <source>The area in each class of soil loss, whose limits are {limits} a year.</source>
   <translation>各土壤流失等级的面积，分级界限为每年 {limits}。</translation>
  </message>
  <message>
   <source>“{value}” is not a date in the order of the other rows. Write dates as 2005-02-17.</source>
   <translation>“{value}”不是与其他行顺序一致的日期。请写成 2005-02-17 的形式。</translation>
  </message>
  <message>
   <source>The dates of {table} are read as {order}.</source>
   <translation>{table} 的日期按 {order} 顺序读取。</translation>
  </message>
  <message>
   <source>“{value}” can be read in more than one order. Set [DATE_ORDER] to {orders}.</source>
   <translation>“{value}”有多种读法。请将 [DATE_ORDER] 设为 {orders}。</translation>
  </message>
  <message>
   <source>“{value}” is not a time of day. Write it as 14:30.</source>
   <translation>“{value}”不是有效时刻。请写成 14:30 的形式。</translation>
  </message>
  <message>
   <source>The encoding of {table} is not clear. Save it as UTF-8, or set [ENCODING].</source>
   <translation>无法确定 {table} 的编码。请另存为 UTF-8，或设置 [ENCODING]。</translation>
  </message>
  <message>
   <source>{table} cannot be read as “{encoding}”. Set [ENCODING], or the layer's own encoding, to one such as UTF-8, GB18030 or cp1252.</source>
   <translation>无法按“{encoding}”读取 {table}。请把 [ENCODING] 或图层自身的编码设为 UTF-8、GB18030 或 cp1252 等。</translation>
  </message>
  <message>
   <source>{table} is read as {encoding} text. If its words look wrong, set [ENCODING].</source>
   <translation>{table} 按 {encoding} 文本读取。若文字显示有误，请设置 [ENCODING]。</translation>
  </message>
  <message>
   <source>{table} cannot be read. Save it as CSV or XLSX.</source>
   <translation>无法读取 {table}。请另存为 CSV 或 XLSX。</translation>
  </message>
  <message>
   <source>{table} lists {file}, which is not in its folder. Put it there.</source>
   <translation>{table} 列出的 {file} 不在同一文件夹中。请把它放入该文件夹。</translation>
  </message>
  <message>
   <source>{table} has several sheets; “{sheet}” is used.</source>
   <translation>{table} 有多个工作表，使用“{sheet}”。</translation>
  </message>
  <message>
   <source>{table}, row {number} has more cells than the header. Quote any text or decimal that holds the separator.</source>
   <translation>{table} 第 {number} 行的单元格多于表头。含有分隔符的文本或小数请加引号。</translation>
  </message>
  <message>
   <source>The column {column} of {table} is named for one unit, but the row below says {unit}. Convert it, or rename it.</source>
   <translation>{table} 的列 {column} 名称中是一种单位，而下一行写的是 {unit}。请换算数值或修改列名。</translation>
  </message>
  <message>
   <source>Row {number} of {table} holds units. The columns are: {columns}.</source>
   <translation>{table} 的第 {number} 行是单位。各列为：{columns}。</translation>
  </message>
  <message>
   <source>{table}, row {number} opens a quote that swallows the next rows. Close it.</source>
   <translation>{table} 第 {number} 行的引号未闭合，吞并了后面的行。请补上引号。</translation>
  </message>
  <message>
   <source>{value} is not allowed. Give {lowest} or more.</source>
   <translation>不允许取 {value}。请给出不小于 {lowest} 的数。</translation>
  </message>
  <message>
   <source>{value} is not allowed. Give a number from {lowest} to {highest}.</source>
   <translation>不允许取 {value}。请给出 {lowest} 至 {highest} 之间的数。</translation>
  </message>
  <message>
   <source>{table} has no column {column}. Its columns are: {columns}.</source>
   <translation>{table} 没有 {column} 列。现有的列为：{columns}。</translation>
  </message>
  <message>
   <source>Columns of {table} that are not used: {columns}.</source>
   <translation>{table} 中未使用的列：{columns}。</translation>
  </message>
  <message>
   <source>feature {number}</source>
   <translation>要素 {number}</translation>
  </message>
  <message>
   <source>row {number}</source>
   <translation>第 {number} 行</translation>
  </message>
  <message>
   <source>{table}, {place}, column {column}: {problem}</source>
   <translation>{table}，{place}，{column} 列：{problem}</translation>
  </message>
  <message>
   <source>it is empty. Fill it in.</source>
   <translation>此处为空。请填写。</translation>
  </message>
  <message>
   <source>{value} is not allowed. Give a number above 0.</source>
   <translation>不允许取 {value}。请给出大于 0 的数。</translation>
  </message>
  <message>
   <source>“{value}” could hold decimals or thousands. Write it with a decimal point and no grouping.</source>
   <translation>无法判断“{value}”中的符号是小数点还是千位分隔符。请使用小数点，且不要分组。</translation>
  </message>
  <message>
   <source>“{value}” is not a number. Write a plain number, without a unit.</source>
   <translation>“{value}”不是数字。请填写不带单位的数字。</translation>
  </message>
  <message>
   <source>“{value}” is neither yes nor no. Write 1 or 0.</source>
   <translation>“{value}”既不表示是也不表示否。请填写 1 或 0。</translation>
  </message>
  <message>
   <source>{code} is also in {place}, with other values. Keep one of them.</source>
   <translation>{code} 在{place}也出现过，且数值不同。请保留其一。</translation>
  </message>
  <message>
   <source>The unit of the column {column} of {table} is not clear. Write it as (ha), (km2) or (1000 ha).</source>
   <translation>{table} 的列 {column} 单位不明确。请写成 (ha)、(km2) 或 (1000 ha)。</translation>
  </message>
  <message>
   <source>Each unit of the column {column} is taken as {area}.</source>
   <translation>列 {column} 的每个单位按 {area} 计。</translation>
  </message>
  <message>
   <source>[STREAM_AREA] of {area} km² gives no river: the largest basin of the DEM drains {largest} km². Try {suggestion}.</source>
   <translation>[STREAM_AREA] 为 {area} km² 时没有河流：DEM 中最大的流域只有 {largest} km²。可尝试 {suggestion}。</translation>
  </message>
  <message>
   <source>[STREAM_AREA] is no more than one cell ({area}), so every cell is a river.</source>
   <translation>[STREAM_AREA] 不大于一个像元（{area}），因此每个像元都是河流。</translation>
  </message>
  <message>
   <source>No line of {layer} lies on the DEM's land for three cells or more. Check its CRS, filter and selection.</source>
   <translation>{layer} 中没有任何河线在 DEM 的陆地上达到三个像元。请检查其坐标系、过滤条件和选择集。</translation>
  </message>
  <message>
   <source>From River loads, or any table with seg_id, down_id, length_m, area_m2 and flow_m3s.</source>
   <translation>来自“河流负荷”，或任何含 seg_id、down_id、length_m、area_m2 和 flow_m3s 的表。</translation>
  </message>
  <message>
   <source>Ledger</source>
   <translation>负荷台账</translation>
  </message>
  <message>
   <source>From River loads, or any table with seg_id, source, pathway and tn_kg.</source>
   <translation>来自“河流负荷”，或任何含 seg_id、source、pathway 和 tn_kg 的表。</translation>
  </message>
  <message>
   <source>Points, or rows with seg_id, holding station and tn_kg, tn_mgl or flow_m3s; and if known area_km2 and group.</source>
   <translation>点，或带 seg_id 的行，含 station 以及 tn_kg、tn_mgl 或 flow_m3s；如已知，还可含 area_km2 和 group。</translation>
  </message>
  <message>
   <source>Farthest move of a station (m)</source>
   <translation>站点的最大移动距离（m）</translation>
  </message>
  <message>
   <source>It goes to the segment within this whose upstream area best fits its own.</source>
   <translation>站点归入该距离内汇水面积与其最相符的河段。</translation>
  </message>
  <message>
   <source>Sources that keep their loads</source>
   <translation>负荷保持不变的污染源</translation>
  </message>
  <message>
   <source>Those whose loads were reported, as the ledger names them, with commas between. Write none to fit all.</source>
   <translation>负荷来自上报数据的污染源，按负荷台账中的名称填写，以逗号分隔。填写 none 则全部参与拟合。</translation>
  </message>
  <message>
   <source>Changed ledger</source>
   <translation>变更后的台账</translation>
  </message>
  <message>
   <source>The ledger of a scenario on the same segments. The calibrated rivers get its loads under the fitted factors.</source>
   <translation>同一套河段上某个情景的台账。率定后的河网将给出该台账在所拟合系数下的负荷。</translation>
  </message>
  <message>
   <source>Covariates</source>
   <translation>协变量</translation>
  </message>
  <message>
   <source>Fields of the segments that scale the land's loads, with commas between. They need many stations.</source>
   <translation>用于缩放土地负荷的河段字段，用逗号分隔。需要较多站点。</translation>
  </message>
  <message>
   <source>Used only where the segments have no tn_pass.</source>
   <translation>仅在河段没有 tn_pass 时使用。</translation>
  </message>
  <message>
   <source>Most steps of a fit</source>
   <translation>拟合的最大步数</translation>
  </message>
  <message>
   <source>A fit that has not converged by then is refused.</source>
   <translation>届时仍未收敛的拟合将被拒绝。</translation>
  </message>
  <message>
   <source>Calibration factors</source>
   <translation>率定系数</translation>
  </message>
  <message>
   <source>Each factor with its 90% interval, and the skill. River loads reads it as it is.</source>
   <translation>各系数及其 90% 区间，以及精度。“河流负荷”可直接读取。</translation>
  </message>
  <message>
   <source>Fit at the stations</source>
   <translation>站点拟合结果</translation>
  </message>
  <message>
   <source>Measured, uncalibrated, fitted and held-out loads.</source>
   <translation>实测、未率定、拟合和留出检验的负荷。</translation>
  </message>
  <message>
   <source>Calibrated rivers</source>
   <translation>率定后的河流</translation>
  </message>
  <message>
   <source>The segments with their calibrated loads and 90% intervals.</source>
   <translation>各河段率定后的负荷及其 90% 区间。</translation>
  </message>
  <message>
   <source>NSE of log yield, fitted</source>
   <translation>单位面积负荷对数的 NSE（拟合）</translation>
  </message>
  <message>
   <source>NSE of log yield, held out</source>
   <translation>单位面积负荷对数的 NSE（留出检验）</translation>
  </message>
  <message>
   <source>Held-out stations within a factor of 2 (%)</source>
   <translation>误差在 2 倍以内的留出站点（%）</translation>
  </message>
  <message>
   <source>Held-out stations in their 90% interval (%)</source>
   <translation>落在 90% 区间内的留出站点（%）</translation>
  </message>
  <message>
   <source>Calibrate river loads</source>
   <translation>率定河流负荷</translation>
  </message>
  <message>
   <source>Fits factors on the sources and on retention to measured loads, and says how good the result is at stations that the fit never saw.</source>
   <translation>根据实测负荷拟合污染源和滞留的系数，并在未参与拟合的站点上评价结果的精度。</translation>
  </message>
  <message>
   <source>With a few stations it adjusts only what they support, and claims no skill. Give its factors to River loads for calibrated maps and tables.</source>
   <translation>站点较少时只调整数据能够支持的系数，且不作精度评价。将系数交给“河流负荷”即可得到率定后的地图和表格。</translation>
  </message>
  <message>
   <source>Saved by River loads or the panel. With a daily rain series and a temperature, it knows each month's sources.</source>
   <translation>由“河流负荷”或面板保存。含逐日降雨序列和气温时，才能区分各月的来源。</translation>
  </message>
  <message>
   <source>Measured flows</source>
   <translation>实测流量</translation>
  </message>
  <message>
   <source>For the design flow and the load-duration curve. Without them, the model's serve.</source>
   <translation>用于设计流量和负荷历时曲线。若不提供，则采用模型的流量。</translation>
  </message>
  <message>
   <source>A flow in m³/s; or p90, the lowest monthly mean of nine years in ten; or last10, the lowest of the last ten years. A column design_m3s of the sections comes first.</source>
   <translation>以 m³/s 计的流量；或 p90，即 90% 保证率最枯月平均流量；或 last10，即近十年最枯月平均流量。断面的 design_m3s 列优先。</translation>
  </message>
  <message>
   <source>Margin of safety (%)</source>
   <translation>安全余量（%）</translation>
  </message>
  <message>
   <source>The share of a capacity that is given to no source.</source>
   <translation>纳污能力中不分配给任何污染源的比例。</translation>
  </message>
  <message>
   <source>Reserve (%)</source>
   <translation>预留量（%）</translation>
  </message>
  <message>
   <source>The share of a capacity that is kept for future sources.</source>
   <translation>纳污能力中留给未来污染源的比例。</translation>
  </message>
  <message>
   <source>Sections by month</source>
   <translation>断面逐月水质</translation>
  </message>
  <message>
   <source>A row for each section and month, with its class.</source>
   <translation>每个断面每月一行，含水质类别。</translation>
  </message>
  <message>
   <source>Sources of the failing months</source>
   <translation>超标月的来源</translation>
  </message>
  <message>
   <source>Each source's and pathway's share of the load in each month that fails.</source>
   <translation>每个超标月中各污染源和途径占负荷的比例。</translation>
  </message>
  <message>
   <source>Allocations</source>
   <translation>总量分配</translation>
  </message>
  <message>
   <source>The capacity at each flow, shared among the outfalls, the diffuse sources, the margin and the reserve.</source>
   <translation>各流量下的纳污能力，分配给各排污口、面源、安全余量和预留量。</translation>
  </message>
  <message>
   <source>Cuts by zone</source>
   <translation>分区削减量</translation>
  </message>
  <message>
   <source>Each zone's share at each section, and its part of the cut.</source>
   <translation>各分区在各断面的贡献比例及其承担的削减量。</translation>
  </message>
  <message>
   <source>Sections that fail</source>
   <translation>不达标的断面数</translation>
  </message>
  <message>
   <source>Judges each section against its target month by month, and says which sources make it fail and how much to cut.</source>
   <translation>逐月评价各断面是否达到目标，指出导致超标的污染源和所需的削减量。</translation>
  </message>
  <message>
   <source>It shares the cut among the zones, and the capacity among outfalls, diffuse sources, a margin and a reserve. A lake gets its allowable load.</source>
   <translation>它把削减量分到各分区，把纳污能力分给排污口、面源、安全余量和预留量，并给出湖库的允许入湖负荷。</translation>
  </message>
  <message>
   <source>Samples decide wherever there are any. Save the study, and Least-cost plan can make the sections pass.</source>
   <translation>有监测数据时一律以其为准。保存研究后，“最小成本方案”可使断面达标。</translation>
  </message>
  <message>
   <source>[DESIGN_FLOW] serves all of these sections: {sections}. To give each its own, add a column design_m3s.</source>
   <translation>[DESIGN_FLOW] 被用于所有这些断面：{sections}。若要分别指定，请添加 design_m3s 列。</translation>
  </message>
  <message>
   <source>[MARGIN] and [RESERVE] take the whole capacity. Give less than 100% together.</source>
   <translation>[MARGIN] 和 [RESERVE] 占去了全部纳污能力。二者之和须小于 100%。</translation>
  </message>
  <message>
   <source>[{parameter}] is only {value}%. For a tenth of the capacity, write 10.</source>
   <translation>[{parameter}] 仅为 {value}%。若要取纳污能力的十分之一，请写 10。</translation>
  </message>
  <message>
   <source>[DESIGN_FLOW]: “{value}” is not understood. Give a flow above 0, such as 0.5 for m³/s or 2 cfs; or p90, or last10.</source>
   <translation>[DESIGN_FLOW]：无法理解“{value}”。请给出大于 0 的流量，如 0.5（m³/s）或 2 cfs；或写 p90、last10。</translation>
  </message>
  <message>
   <source>Load estimator</source>
   <translation>负荷估算方法</translation>
  </message>
  <message>
   <source>The flow-weighted mean within strata of flow or over all samples, Beale's ratio, or a regression on flow and season.</source>
   <translation>按流量分层或不分层的流量加权平均法、Beale 比率法，或对流量和季节的回归法。</translation>
  </message>
  <message>
   <source>Random seed</source>
   <translation>随机种子</translation>
  </message>
  <message>
   <source>The same seed gives the same result.</source>
   <translation>种子相同则结果相同。</translation>
  </message>
  <message>
   <source>Station loads</source>
   <translation>站点负荷</translation>
  </message>
  <message>
   <source>A row for each station, with its yearly loads and their 90% intervals. The calibration reads it as it is.</source>
   <translation>每个站点一行，含年负荷及其 90% 区间。率定可直接读取。</translation>
  </message>
  <message>
   <source>A row for each station, pollutant and estimator.</source>
   <translation>每个站点、污染物和估算方法一行。</translation>
  </message>
  <message>
   <source>Loads by month</source>
   <translation>逐月负荷</translation>
  </message>
  <message>
   <source>A row for each station and month of its daily flows.</source>
   <translation>每个站点有逐日流量的每个月一行。</translation>
  </message>
  <message>
   <source>A row for each station and calendar year. A year with a month missing has no load.</source>
   <translation>每个站点每个日历年一行。缺少某个月的年份没有负荷。</translation>
  </message>
  <message>
   <source>Turns river samples and daily flows into each station's load in a mean year, with an interval.</source>
   <translation>由河流水样和日流量计算各站点的多年平均负荷及其区间。</translation>
  </message>
  <message>
   <source>It warns where the samples miss the high flows, and gives the share of baseflow.</source>
   <translation>水样未覆盖高流量时给出警告，并给出基流比例。</translation>
  </message>
  <message>
   <source>[{output}] needs [FLOWS] and is not written.</source>
   <translation>[{output}] 需要 [FLOWS]，因此未写出。</translation>
  </message>
  <message>
   <source>Start here</source>
   <translation>从这里开始</translation>
  </message>
  <message>
   <source>Prepare</source>
   <translation>数据准备</translation>
  </message>
  <message>
   <source>Runoff and loads</source>
   <translation>径流与负荷</translation>
  </message>
  <message>
   <source>Measured rivers</source>
   <translation>实测与率定</translation>
  </message>
  <message>
   <source>Urban</source>
   <translation>城市</translation>
  </message>
  <message>
   <source>Models</source>
   <translation>模型</translation>
  </message>
  <message>
   <source>Cancelled. Nothing was written.</source>
   <translation>已取消，未写入任何内容。</translation>
  </message>
  <message>
   <source>{path} cannot be read or written: {reason}. Check the free space and your rights to it.</source>
   <translation>无法读写 {path}：{reason}。请检查剩余空间和访问权限。</translation>
  </message>
  <message>
   <source>A file</source>
   <translation>某个文件</translation>
  </message>
  <message>
   <source>Memory ran out. Set a larger [CELL_SIZE], clip the inputs, or close other programs.</source>
   <translation>内存不足。请增大 [CELL_SIZE]、裁剪输入数据或关闭其他程序。</translation>
  </message>
  <message>
   <source>inches</source>
   <translation>英寸</translation>
  </message>
  <message>
   <source>Class {name}</source>
   <translation>{name} 类</translation>
  </message>
  <message>
   <source>SI units</source>
   <translation>国际单位制</translation>
  </message>
  <message>
   <source>US customary units</source>
   <translation>美制单位</translation>
  </message>
  <message>
   <source>My own codes, from a table</source>
   <translation>自定义代码（由表格给出）</translation>
  </message>
  <message>
   <source>NLCD (United States)</source>
   <translation>NLCD（美国）</translation>
  </message>
  <message>
   <source>CORINE (Europe)</source>
   <translation>CORINE（欧洲）</translation>
  </message>
  <message>
   <source>Esri 10 m land cover</source>
   <translation>Esri 10 m 土地覆盖</translation>
  </message>
  <message>
   <source>CLCD (China, annual)</source>
   <translation>CLCD（中国年度土地覆盖）</translation>
  </message>
  <message>
   <source>CNLUCC (Chinese Academy of Sciences)</source>
   <translation>CNLUCC（中国科学院）</translation>
  </message>
  <message>
   <source>GB/T 21010 and the third national land survey</source>
   <translation>GB/T 21010 及第三次全国国土调查</translation>
  </message>
  <message>
   <source>MODIS, IGBP classes</source>
   <translation>MODIS，IGBP 分类</translation>
  </message>
  <message>
   <source>MODIS, UMD classes</source>
   <translation>MODIS，UMD 分类</translation>
  </message>
  <message>
   <source>SWAT's four-letter codes</source>
   <translation>SWAT 四字母代码</translation>
  </message>
  <message>
   <source>A: sandy, little runoff</source>
   <translation>A：砂质，产流少</translation>
  </message>
  <message>
   <source>B: loamy</source>
   <translation>B：壤质</translation>
  </message>
  <message>
   <source>C: slow to take water</source>
   <translation>C：下渗慢</translation>
  </message>
  <message>
   <source>D: clayey or shallow, most runoff</source>
   <translation>D：黏质或土层浅，产流最多</translation>
  </message>
  <message>
   <source>Undrained: A/D is D</source>
   <translation>未排水：A/D 视为 D</translation>
  </message>
  <message>
   <source>Drained: A/D is A</source>
   <translation>已排水：A/D 视为 A</translation>
  </message>
  <message>
   <source>As the dates show</source>
   <translation>按日期自动判断</translation>
  </message>
  <message>
   <source>Day, month, year</source>
   <translation>日、月、年</translation>
  </message>
  <message>
   <source>Month, day, year</source>
   <translation>月、日、年</translation>
  </message>
  <message>
   <source>Year, month, day</source>
   <translation>年、月、日</translation>
  </message>
  <message>
   <source>As the series shows</source>
   <translation>按序列自动判断</translation>
  </message>
  <message>
   <source>A dry day</source>
   <translation>无雨日</translation>
  </message>
  <message>
   <source>A missing value</source>
   <translation>缺测值</translation>
  </message>
  <message>
   <source>Dry (AMC I)</source>
   <translation>干燥（AMC I）</translation>
  </message>
  <message>
   <source>Average (AMC II)</source>
   <translation>一般（AMC II）</translation>
  </message>
  <message>
   <source>Wet (AMC III)</source>
   <translation>湿润（AMC III）</translation>
  </message>
  <message>
   <source>Fill</source>
   <translation>填平</translation>
  </message>
  <message>
   <source>Breach, and fill the rest</source>
   <translation>切开，其余填平</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>米</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>英尺</translation>
  </message>
  <message>
   <source>ESRI, MERIT Hydro and HydroSHEDS: 1 is east, 2 south-east, to 128</source>
   <translation>ESRI、MERIT Hydro 和 HydroSHEDS：1 为东，2 为东南，直至 128</translation>
  </message>
  <message>
   <source>GRASS: 1 is north-east, 2 north, to 8</source>
   <translation>GRASS：1 为东北，2 为北，直至 8</translation>
  </message>
  <message>
   <source>TauDEM: 1 is east, 2 north-east, to 8</source>
   <translation>TauDEM：1 为东，2 为东北，直至 8</translation>
  </message>
  <message>
   <source>Whitebox: 1 is north-east, 2 east, to 128</source>
   <translation>Whitebox：1 为东北，2 为东，直至 128</translation>
  </message>
  <message>
   <source>PCRaster LDD: as a numeric keypad, with 5 for a pit</source>
   <translation>PCRaster LDD：同数字小键盘，5 为洼地</translation>
  </message>
  <message>
   <source>SAGA: 0 is north, 1 north-east, to 7</source>
   <translation>SAGA：0 为北，1 为东北，直至 7</translation>
  </message>
  <message>
   <source>COD, by dichromate</source>
   <translation>COD，重铬酸盐法</translation>
  </message>
  <message>
   <source>CODMn, the permanganate index</source>
   <translation>CODMn，高锰酸盐指数</translation>
  </message>
  <message>
   <source>BOD5, five-day oxygen demand</source>
   <translation>BOD5，五日生化需氧量</translation>
  </message>
  <message>
   <source>NH3-N, ammonia nitrogen</source>
   <translation>NH3-N，氨氮</translation>
  </message>
  <message>
   <source>TP, total phosphorus</source>
   <translation>TP，总磷</translation>
  </message>
  <message>
   <source>TN, total nitrogen</source>
   <translation>TN，总氮</translation>
  </message>
  <message>
   <source>Cu, copper</source>
   <translation>Cu，铜</translation>
  </message>
  <message>
   <source>Zn, zinc</source>
   <translation>Zn，锌</translation>
  </message>
  <message>
   <source>Cd, cadmium</source>
   <translation>Cd，镉</translation>
  </message>
  <message>
   <source>Pb, lead</source>
   <translation>Pb，铅</translation>
  </message>
  <message>
   <source>NRCS limits for deep soils</source>
   <translation>NRCS 深厚土壤界限</translation>
  </message>
  <message>
   <source>NRCS limits for shallow soils</source>
   <translation>NRCS 浅薄土壤界限</translation>
  </message>
  <message>
   <source>Four classes relative to this map</source>
   <translation>按本图相对分为四级</translation>
  </message>
  <message>
   <source>Yearly formulas</source>
   <translation>年公式</translation>
  </message>
  <message>
   <source>The daily balance</source>
   <translation>逐日水量平衡</translation>
  </message>
  <message>
   <source>A river</source>
   <translation>河流</translation>
  </message>
  <message>
   <source>A lake or reservoir</source>
   <translation>湖泊或水库</translation>
  </message>
  <message>
   <source>Half the limit</source>
   <translation>检出限的一半</translation>
  </message>
  <message>
   <source>Zero</source>
   <translation>零</translation>
  </message>
  <message>
   <source>The limit itself</source>
   <translation>检出限本身</translation>
  </message>
  <message>
   <source>The key segments</source>
   <translation>重点污染河段</translation>
  </message>
  <message>
   <source>All segments</source>
   <translation>全部河段</translation>
  </message>
  <message>
   <source>Van der Knijff's formula</source>
   <translation>Van der Knijff 公式</translation>
  </message>
  <message>
   <source>Cai Chongfa's formula</source>
   <translation>蔡崇法公式</translation>
  </message>
  <message>
   <source>McCool's formula</source>
   <translation>McCool 公式</translation>
  </message>
  <message>
   <source>With Liu Baoyuan's for steep slopes</source>
   <translation>陡坡采用刘宝元公式</translation>
  </message>
  <message>
   <source>Texture classes</source>
   <translation>质地类别</translation>
  </message>
  <message>
   <source>Sand and clay contents</source>
   <translation>砂粒和黏粒含量</translation>
  </message>
  <message>
   <source>Saturated conductivity</source>
   <translation>饱和导水率</translation>
  </message>
  <message>
   <source>Grain size d10</source>
   <translation>粒径 d10</translation>
  </message>
  <message>
   <source>A fraction of 1</source>
   <translation>小数（0–1）</translation>
  </message>
  <message>
   <source>% of organic matter</source>
   <translation>有机质，%</translation>
  </message>
  <message>
   <source>g/kg of organic matter</source>
   <translation>有机质，g/kg</translation>
  </message>
  <message>
   <source>SI: kg, ha and m³/s</source>
   <translation>国际单位：kg、ha 和 m³/s</translation>
  </message>
  <message>
   <source>China: 万元, 亩 and t/a</source>
   <translation>中国：万元、亩和 t/a</translation>
  </message>
  <message>
   <source>US: pounds, acres and cfs</source>
   <translation>美制：磅、英亩和 cfs</translation>
  </message>
  <message>
   <source>A page for each key segment</source>
   <translation>每个重点污染河段一页</translation>
  </message>
  <message>
   <source>A page for each sub-basin, with its part of any plan</source>
   <translation>每个子流域一页，并列出方案在其中的措施</translation>
  </message>
  <message>
   <source>No atlas</source>
   <translation>不生成地图集</translation>
  </message>
  <message>
   <source>From concentrations by land use</source>
   <translation>按各地类的浓度</translation>
  </message>
  <message>
   <source>From fertiliser, manure and deposition</source>
   <translation>按化肥、粪肥和大气沉降</translation>
  </message>
  <message>
   <source>It heads the report and names the group of layers. If empty, that of the study that is read or saved.</source>
   <translation>用作报告标题和图层组名称。留空则采用所读取或保存的研究的名称。</translation>
  </message>
  <message>
   <source>Units of the report</source>
   <translation>报告的单位</translation>
  </message>
  <message>
   <source>For the findings and the report. Fields and rasters keep their SI units.</source>
   <translation>用于结论和报告。字段和栅格仍采用国际单位。</translation>
  </message>
  <message>
   <source>Written: {names}.</source>
   <translation>已写出：{names}。</translation>
  </message>
  <message>
   <source>These are not parameters of this algorithm and have no effect: {names}.</source>
   <translation>以下名称不是本算法的参数，不起作用：{names}。</translation>
  </message>
  <message>
   <source>[{parameter}] is “{choice}”, as the model's input names it.</source>
   <translation>按模型输入的选项名称，[{parameter}] 为“{choice}”。</translation>
  </message>
  <message>
   <source>The model gives [{parameter}] as position {position}, which is “{choice}”. If you meant another, name the input's options as the choices are named, and save the model.</source>
   <translation>模型以序号 {position} 给出 [{parameter}]，即“{choice}”。如果本意不是它，请将该输入的选项按本参数的选项命名，并保存模型。</translation>
  </message>
  <message>
   <source>Encoding of text files</source>
   <translation>文本文件的编码</translation>
  </message>
  <message>
   <source>Such as UTF-8, GB18030 or cp1252. If empty, it is found from each file, which can fail on a very short one.</source>
   <translation>如 UTF-8、GB18030 或 cp1252。留空则按各文件自动判断，文件很短时可能判断错误。</translation>
  </message>
  <message>
   <source>[{parameter}] is required.</source>
   <translation>必须给出 [{parameter}]。</translation>
  </message>
  <message>
   <source>{path} cannot be read, so that step is computed again.</source>
   <translation>无法读取 {path}，因此重新计算该步骤。</translation>
  </message>
  <message>
   <source>The routed basin is reused from {folder}, as far as its inputs are unchanged.</source>
   <translation>输入未变的部分沿用 {folder} 中的汇流结果。</translation>
  </message>
  <message>
   <source>The routed basin cannot be kept in {folder}: {reason}. The results are the same, but the next run will route again.</source>
   <translation>无法在 {folder} 中保存汇流结果：{reason}。结果不受影响，但下次运行将重新计算汇流。</translation>
  </message>
  <message>
   <source>Assessment step by step</source>
   <translation>分步评价</translation>
  </message>
  <message>
   <source>Runoff to loads</source>
   <translation>从径流到负荷</translation>
  </message>
  <message>
   <source>Calibrated river loads</source>
   <translation>率定后的河流负荷</translation>
  </message>
  <message>
   <source>Urban load control</source>
   <translation>城市负荷控制</translation>
  </message>
  <message>
   <source>The rain of this run is taken in the study's unit, {unit}. For another, set [RAIN_UNIT].</source>
   <translation>本次运行的降雨按研究文件的单位 {unit} 处理。如需其他单位，请设置 [RAIN_UNIT]。</translation>
  </message>
  <message>
   <source>[STUDY] gives [{parameter}] a value of the wrong kind. Save it again with [SAVE_STUDY].</source>
   <translation>[STUDY] 为 [{parameter}] 提供的值类型不对。请用 [SAVE_STUDY] 重新保存。</translation>
  </message>
  <message>
   <source>The study “{name}” supplies: {names}.</source>
   <translation>研究“{name}”提供了：{names}。</translation>
  </message>
  <message>
   <source>This run overrides the study's: {names}.</source>
   <translation>本次运行覆盖了研究中的：{names}。</translation>
  </message>
  <message>
   <source>The study's [{parameter}] is missing: {path}. Put the file back, or give another in this run.</source>
   <translation>找不到研究中的 [{parameter}]：{path}。请放回该文件，或在本次运行中另行给出。</translation>
  </message>
  <message>
   <source>{layer} is not a local file, so a study cannot keep it. Export it as a GeoTIFF first.</source>
   <translation>{layer} 不是本地文件，研究无法保存它。请先导出为 GeoTIFF。</translation>
  </message>
  <message>
   <source>[{parameter}] is saved beside the study as {file}.</source>
   <translation>[{parameter}] 已保存在研究文件旁，文件名为 {file}。</translation>
  </message>
  <message>
   <source>A dialog or a model cannot tell a default from a choice, so the study's values are used: {values}. To use a default instead, save the study again without [STUDY].</source>
   <translation>对话框和模型无法区分默认值与用户的选择，因此使用了研究文件中的值：{values}。如需使用默认值，请不带 [STUDY] 重新保存研究文件。</translation>
  </message>
  <message>
   <source>[{parameter}] cannot be “{value}”. Choose one of: {choices}.</source>
   <translation>[{parameter}] 不能取“{value}”。请从以下选项中选择：{choices}。</translation>
  </message>
  <message>
   <source>{value} is not allowed. Give a whole number.</source>
   <translation>不允许取 {value}。请给出整数。</translation>
  </message>
  <message>
   <source>The coast is receiving water</source>
   <translation>海岸作为受纳水体</translation>
  </message>
  <message>
   <source>Gives a PPI to land that drains straight to the sea. The sea must be no data in the DEM.</source>
   <translation>使直接入海的土地也有 PPI。海面在 DEM 中必须是无数据。</translation>
  </message>
  <message>
   <source>Lakes that are receiving water</source>
   <translation>作为受纳水体的湖泊</translation>
  </message>
  <message>
   <source>Flow paths end at their shores.</source>
   <translation>汇流路径止于湖岸。</translation>
  </message>
  <message>
   <source>Decay length of DI (m)</source>
   <translation>DI 的衰减长度（m）</translation>
  </message>
  <message>
   <source>DI falls to 37% at this flow distance from the water. The default is unchecked.</source>
   <translation>汇流距离达到此值时 DI 降至 37%。默认值未经核对。</translation>
  </message>
  <message>
   <source>Slope where the correction starts (°)</source>
   <translation>开始修正的坡度（°）</translation>
  </message>
  <message>
   <source>Gentler land keeps its runoff coefficient. The default, 2°50′, is unchecked.</source>
   <translation>更平缓的土地不修正径流系数。默认值 2°50′ 未经核对。</translation>
  </message>
  <message>
   <source>Slope step of the correction (°)</source>
   <translation>坡度修正的步长（°）</translation>
  </message>
  <message>
   <source>Each step adds a tenth to the correction. The default, 51′, is unchecked.</source>
   <translation>每增加一个步长，修正值增加 0.1。默认值 51′ 未经核对。</translation>
  </message>
  <message>
   <source>[COAST] has no effect: no land of {layer} drains to an area of no data.</source>
   <translation>[COAST] 不起作用：{layer} 中没有土地汇入无数据区域。</translation>
  </message>
  <message>
   <source>From Calibrate river loads. A saved study keeps them.</source>
   <translation>来自“率定河流负荷”。保存的研究会保留它们。</translation>
  </message>
  <message>
   <source>Use the calibration factors</source>
   <translation>使用率定系数</translation>
  </message>
  <message>
   <source>Untick it for a study's uncalibrated loads, from which a new calibration starts.</source>
   <translation>取消勾选可得到研究未经率定的负荷，供重新率定使用。</translation>
  </message>
  <message>
   <source>Covariates by segment</source>
   <translation>各河段的协变量</translation>
  </message>
  <message>
   <source>seg_id and the covariates that the factors name, unless they are fields of the result.</source>
   <translation>seg_id 及率定系数所用的协变量；已是结果字段的协变量无需给出。</translation>
  </message>
  <message>
   <source>[USE_FACTORS] is off, so [FACTORS] has no effect.</source>
   <translation>[USE_FACTORS] 已关闭，因此 [FACTORS] 不起作用。</translation>
  </message>
  <message>
   <source>[FACTORS] was fitted with the other [WATER_MODEL], so its factor on the water is not used, and those on the loads are doubtful. Calibrate again with this one.</source>
   <translation>[FACTORS] 是用另一种 [WATER_MODEL] 拟合的，因此其水量系数未被使用，负荷系数也不可靠。请用当前模型重新率定。</translation>
  </message>
  <message>
   <source>In the same unit as the number, which then only fills its gaps. Twelve bands are the months.</source>
   <translation>单位与数值相同，此时数值只用于填补空缺。十二个波段视为各月。</translation>
  </message>
  <message>
   <source>In the same unit as the number, which then only fills its gaps.</source>
   <translation>单位与对应的数值参数相同；此时该数值只用于填补缺值。</translation>
  </message>
  <message>
   <source>Mean annual rain (mm by default)</source>
   <translation>多年平均降水量（默认 mm）</translation>
  </message>
  <message>
   <source>In place of a rain series, which gives better storm runoff and erosion.</source>
   <translation>用于代替降雨序列；降雨序列可得到更准确的降雨径流和侵蚀量。</translation>
  </message>
  <message>
   <source>Days a year with 1 mm or more</source>
   <translation>每年降水不少于 1 mm 的天数</translation>
  </message>
  <message>
   <source>Goes with annual rain. If empty, 100.</source>
   <translation>与年降水量配合使用。留空则为 100。</translation>
  </message>
  <message>
   <source>Gives the water yield by Turc's formula, if neither the yield nor evaporation is given.</source>
   <translation>未给出产水量和蒸散发时，用 Turc 公式由它计算产水量。</translation>
  </message>
  <message>
   <source>Potential evaporation (mm a year)</source>
   <translation>潜在蒸散发（mm/年）</translation>
  </message>
  <message>
   <source>Gives the water yield by Fu's curve, which is better than Turc's.</source>
   <translation>用傅抱璞公式计算产水量，优于 Turc 公式。</translation>
  </message>
  <message>
   <source>Water yield (mm a year)</source>
   <translation>产水量（mm/年）</translation>
  </message>
  <message>
   <source>All the water that leaves the land. A gauge's mean flow over its area is best.</source>
   <translation>从土地流出的全部水量。最好采用水文站的多年平均径流深。</translation>
  </message>
  <message>
   <source>Mean temperature raster</source>
   <translation>年平均气温栅格</translation>
  </message>
  <message>
   <source>Potential evaporation raster</source>
   <translation>潜在蒸散发栅格</translation>
  </message>
  <message>
   <source>Water yield raster</source>
   <translation>产水量栅格</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] is given, so these have no effect: {names}.</source>
   <translation>已给出 [RAIN_SERIES]，因此以下参数不起作用：{names}。</translation>
  </message>
  <message>
   <source>There is no rain. Give [RAIN_SERIES], [ANNUAL_RAIN], or a year's rain in [RAIN_RASTER].</source>
   <translation>未给出降雨。请给出 [RAIN_SERIES]、[ANNUAL_RAIN]，或在 [RAIN_RASTER] 中给出年降水量。</translation>
  </message>
  <message>
   <source>The water yield is not known. Give [MEAN_TEMP], or better [PET] or [WATER_YIELD].</source>
   <translation>产水量未知。请给出 [MEAN_TEMP]，最好给出 [PET] 或 [WATER_YIELD]。</translation>
  </message>
  <message>
   <source>Annual rain</source>
   <translation>年降水量</translation>
  </message>
  <message>
   <source>{rain} mm is too little for a year's rain. Check [ANNUAL_RAIN], [RAIN_RASTER] and [RAIN_UNIT].</source>
   <translation>{rain} mm 作为年降水量过小。请检查 [ANNUAL_RAIN]、[RAIN_RASTER] 和 [RAIN_UNIT]。</translation>
  </message>
  <message>
   <source>Mean annual rain: {rain} mm.</source>
   <translation>多年平均降水量：{rain} mm。</translation>
  </message>
  <message>
   <source>Nitrogen from inputs needs a temperature. Give [MEAN_TEMP].</source>
   <translation>按投入量计算氮需要气温。请给出 [MEAN_TEMP]。</translation>
  </message>
  <message>
   <source>{origin}, by Fu's curve</source>
   <translation>{origin}，按傅抱璞公式计算</translation>
  </message>
  <message>
   <source>Mean temperature: {value} °C.</source>
   <translation>平均气温：{value} °C。</translation>
  </message>
  <message>
   <source>{origin}, by Turc's formula, which is recalled by a model</source>
   <translation>{origin}，按 Turc 公式计算（该公式由模型凭记忆给出）</translation>
  </message>
  <message>
   <source>The water yield</source>
   <translation>产水量</translation>
  </message>
  <message>
   <source>Mean water yield: {depth} mm a year.</source>
   <translation>平均产水量：每年 {depth} mm。</translation>
  </message>
  <message>
   <source>About {share}% of the precipitation falls below 0 °C. The annual model takes it all as rain, and misses the floods of the thaw. With a daily series, set [WATER_MODEL] to daily.</source>
   <translation>约 {share}% 的降水发生在 0 °C 以下。年模型将其全部当作降雨，反映不出融雪洪水。若有逐日序列，请将 [WATER_MODEL] 设为 daily。</translation>
  </message>
  <message>
   <source>{origin} gives {depth} mm a year, which is more than the rain of {rain} mm. Check both, and [RAIN_UNIT].</source>
   <translation>{origin} 为每年 {depth} mm，大于 {rain} mm 的降水量。请检查二者及 [RAIN_UNIT]。</translation>
  </message>
  <message>
   <source>{origin} is above the rain on {area}. Check it there, or give a [RAIN_RASTER].</source>
   <translation>{origin} 在 {area} 的范围内大于降水量。请检查该处，或给出 [RAIN_RASTER]。</translation>
  </message>
  <message>
   <source>Water model</source>
   <translation>水量模型</translation>
  </message>
  <message>
   <source>The daily balance adds snow, soil moisture and groundwater. It needs a rain series and a temperature.</source>
   <translation>逐日水量平衡加入了积雪、土壤水和地下水。它需要降雨序列和气温。</translation>
  </message>
  <message>
   <source>Places of the weather's gauges</source>
   <translation>气象测站的位置</translation>
  </message>
  <message>
   <source>For the daily balance: points, or lon and lat, with station and perhaps height_m. Land takes its nearest gauge.</source>
   <translation>用于逐日水量平衡：点或 lon 和 lat，带 station，可带 height_m。土地采用最近的测站。</translation>
  </message>
  <message>
   <source>Fitted values of the daily balance</source>
   <translation>逐日水量平衡的率定参数</translation>
  </message>
  <message>
   <source>Such as kc=0.9, m=1.2. A study keeps those that the simulation has fitted to measured flows.</source>
   <translation>例如 kc=0.9, m=1.2。研究会保存模拟时用实测流量率定的参数。</translation>
  </message>
  <message>
   <source>[WATER_MODEL] is annual, so these have no effect: {names}.</source>
   <translation>[WATER_MODEL] 为 annual，因此这些不起作用：{names}。</translation>
  </message>
  <message>
   <source>The daily balance needs [RAIN_SERIES]. Give one, or set [WATER_MODEL] to annual.</source>
   <translation>逐日水量平衡需要 [RAIN_SERIES]。请给出，或将 [WATER_MODEL] 设为 annual。</translation>
  </message>
  <message>
   <source>The daily balance needs a temperature. Add a column temp_c to [RAIN_SERIES], or give [TEMP_SERIES] or [MEAN_TEMP]. The annual [WATER_MODEL] can do without.</source>
   <translation>逐日水量平衡需要气温。请在 [RAIN_SERIES] 中添加 temp_c 列，或给出 [TEMP_SERIES] 或 [MEAN_TEMP]。[WATER_MODEL] 选年公式时可以不用气温。</translation>
  </message>
  <message>
   <source>[MEAN_TEMP] is {value}, which looks like degrees Fahrenheit. Give it in °C.</source>
   <translation>[MEAN_TEMP] 为 {value}，像是华氏度。请以 °C 给出。</translation>
  </message>
  <message>
   <source>Only a mean temperature of {value} °C is known, so its yearly wave is drawn from the latitude. Snow and the seasons are rough; [TEMP_SERIES] would do better.</source>
   <translation>只知道平均气温为 {value} °C，因此按纬度生成其年内变化。积雪和季节较粗略；给出 [TEMP_SERIES] 会更好。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has gauges without any rain: {count}. Check [RAIN_FIELD], or remove them.</source>
   <translation>[RAIN_SERIES] 中完全没有降雨的测站数：{count}。请检查 [RAIN_FIELD]，或删除这些站。</translation>
  </message>
  <message>
   <source>The study area lies at a latitude of {latitude}°.</source>
   <translation>研究区位于纬度 {latitude}°。</translation>
  </message>
  <message>
   <source>The temperatures of {table} come first, so these have no effect: {names}.</source>
   <translation>优先采用 {table} 的气温，因此这些不起作用：{names}。</translation>
  </message>
  <message>
   <source>The daily balance takes only the mean of a raster of water yield or evaporation.</source>
   <translation>逐日水量平衡只取产水量或蒸发栅格的平均值。</translation>
  </message>
  <message>
   <source>[FLOW_FIT] sets the evaporation, so [WATER_YIELD] and [PET] only give a new fit its start.</source>
   <translation>蒸发由 [FLOW_FIT] 确定，因此 [WATER_YIELD] 和 [PET] 只为新的率定提供初值。</translation>
  </message>
  <message>
   <source>Depressions</source>
   <translation>洼地</translation>
  </message>
  <message>
   <source>Breaching cuts through what dams a valley, such as a road, and fills the rest. It suits cells of 10 m or less.</source>
   <translation>“切开”会切穿道路等拦住河谷的地物，其余洼地再填平。适用于不大于 10 m 的单元。</translation>
  </message>
  <message>
   <source>Deepest breach (m)</source>
   <translation>最大切口深度（m）</translation>
  </message>
  <message>
   <source>No breach lowers a cell by more. It does not limit culverts.</source>
   <translation>切口使任何单元降低的高度都不超过此值。涵洞不受此限。</translation>
  </message>
  <message>
   <source>Longest breach (m)</source>
   <translation>最大切口长度（m）</translation>
  </message>
  <message>
   <source>Measured from the bottom of the depression. A longer one takes more time to find.</source>
   <translation>从洼地底部量起。切口越长，搜索越费时。</translation>
  </message>
  <message>
   <source>Culverts</source>
   <translation>涵洞</translation>
  </message>
  <message>
   <source>The DEM is cut along each line. Draw it either way, from the channel on one side of an embankment to that on the other.</source>
   <translation>沿每条线切开 DEM。请从路堤一侧的河槽画到另一侧的河槽，方向不限。</translation>
  </message>
  <message>
   <source>Cuts and fills (m)</source>
   <translation>切低与填高（m）</translation>
  </message>
  <message>
   <source>How far each height was changed for routing. A cut is negative.</source>
   <translation>为计算汇流而对每个高程所作的改动。负值表示切低。</translation>
  </message>
  <message>
   <source>[BREACH_LENGTH] of {length} m is too long for cells of {cell} m. Set it to {longest} m or less, or set a larger [CELL_SIZE].</source>
   <translation>[BREACH_LENGTH] 为 {length} m，对 {cell} m 的单元来说太长。请设为不超过 {longest} m，或增大 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>[BREACH_LENGTH] of {length} m is less than a cell of {cell} m, so nothing is breached. Raise it.</source>
   <translation>[BREACH_LENGTH] 为 {length} m，小于 {cell} m 的单元，因此不会切开任何洼地。请增大该值。</translation>
  </message>
  <message>
   <source>Depressions are breached by cuts of at most {depth} m deep and {length} m long. What remains is filled, as are pits of {noise} m or less.</source>
   <translation>用深不超过 {depth} m、长不超过 {length} m 的切口切开洼地。其余洼地以及深度不超过 {noise} m 的小坑予以填平。</translation>
  </message>
  <message>
   <source>Cut, over the whole DEM: {cut_volume} m³ on {cut_area}, at most {cut_depth} m deep. Filled: {fill_volume} m³ on {fill_area}, at most {fill_depth} m deep.</source>
   <translation>整个 DEM 中切低 {cut_volume} m³，面积 {cut_area}，最深 {cut_depth} m；填高 {fill_volume} m³，面积 {fill_area}，最深 {fill_depth} m。</translation>
  </message>
  <message>
   <source>These lines of [CULVERTS] change nothing, since the DEM has no barrier between their ends: {ids}. Draw each as one line, from low ground to low ground.</source>
   <translation>[CULVERTS] 中以下线未改变任何高程，因为 DEM 在其两端之间没有阻挡：{ids}。请把每个涵洞画成一条从低处到低处的线。</translation>
  </message>
  <message>
   <source>These lines of [CULVERTS] end in a depression that does not drain, so they are filled over: {ids}. Extend them, or add a culvert further down.</source>
   <translation>[CULVERTS] 中以下线止于排不出水的洼地，因此又被填平：{ids}。请延长这些线，或在下游再加一个涵洞。</translation>
  </message>
  <message>
   <source>Flow directions (D8)</source>
   <translation>流向（D8）</translation>
  </message>
  <message>
   <source>A grid such as MERIT Hydro's or HydroSHEDS's, never warped. Water follows it, and its cells are the analysis grid.</source>
   <translation>如 MERIT Hydro 或 HydroSHEDS 的栅格，且未经重投影。水按它流动，其像元即分析格网。</translation>
  </message>
  <message>
   <source>Coding of the flow directions</source>
   <translation>流向的编码</translation>
  </message>
  <message>
   <source>If not set, it is found from the codes, and from which reading runs downhill on the DEM.</source>
   <translation>若未设置，则根据代码以及哪种读法沿 DEM 下坡来识别。</translation>
  </message>
  <message>
   <source>Flow directions</source>
   <translation>流向</translation>
  </message>
  <message>
   <source>D8 in ESRI's coding: 1 is east, 2 south-east, and so on to 128. 255 is a mouth or a sink.</source>
   <translation>ESRI 编码的 D8 流向：1 为东，2 为东南，依此类推直至 128。255 为河口或洼地。</translation>
  </message>
  <message>
   <source>[{parameter}] has no effect, since [FLOW_DIRECTIONS] is used as it is.</source>
   <translation>[{parameter}] 不起作用，因为 [FLOW_DIRECTIONS] 按原样使用。</translation>
  </message>
  <message>
   <source>[{parameter}] is not written, since [FLOW_DIRECTIONS] is used as it is.</source>
   <translation>不写出 [{parameter}]，因为 [FLOW_DIRECTIONS] 按原样使用。</translation>
  </message>
  <message>
   <source>Water follows {layer}, and no depression is filled or cut. The heights are read onto its cells, and give the slopes.</source>
   <translation>水按 {layer} 流动，不填洼，也不开挖。高程被读取到其像元上，用于计算坡度。</translation>
  </message>
  <message>
   <source>{area} of {other} has no direction in {layer}, and is left out like sea.</source>
   <translation>{other} 中有 {area} 在 {layer} 中没有流向，与海域一样不予计入。</translation>
  </message>
  <message>
   <source>By {layer}, land beyond [DEM] drains into the study area. It is not counted; for a whole basin, give a larger DEM.</source>
   <translation>按照 {layer}，[DEM] 以外有土地汇入研究区。这部分未计入；要得到完整的流域，请提供更大的 DEM。</translation>
  </message>
  <message>
   <source>A direction cannot bridge a gap in [RIVERS], so [DIRECTIONS] ends the river at {count} {count|gap|gaps}. To get this run again, give the same [RIVERS] with it.</source>
   <translation>流向无法跨越 [RIVERS] 的断口，因此 [DIRECTIONS] 中的河流在 {count} 处断口终止。要重现本次计算，请同时给出同样的 [RIVERS]。</translation>
  </message>
  <message>
   <source>Rain erosivity R (MJ·mm/(ha·h·a) by default)</source>
   <translation>降雨侵蚀力 R（默认 MJ·mm/(ha·h·a)）</translation>
  </message>
  <message>
   <source>If empty, it is estimated from the rain.</source>
   <translation>留空则由降雨估算。</translation>
  </message>
  <message>
   <source>Soil erodibility K (t·h/(MJ·mm) by default)</source>
   <translation>土壤可蚀性 K（默认 t·h/(MJ·mm)）</translation>
  </message>
  <message>
   <source>If empty, it is estimated from the soil group.</source>
   <translation>留空则由水文土壤组估算。</translation>
  </message>
  <message>
   <source>Erosivity raster</source>
   <translation>降雨侵蚀力栅格</translation>
  </message>
  <message>
   <source>Erodibility raster</source>
   <translation>土壤可蚀性栅格</translation>
  </message>
  <message>
   <source>Erodibility field</source>
   <translation>土壤可蚀性字段</translation>
  </message>
  <message>
   <source>The field of the soil polygons that holds K.</source>
   <translation>土壤面图层中存放 K 的字段。</translation>
  </message>
  <message>
   <source>Units of R and K</source>
   <translation>R 和 K 的单位</translation>
  </message>
  <message>
   <source>In SI, K is about 0.03 and R in the thousands. In US units, K is about 0.25 and R in the hundreds.</source>
   <translation>国际制中 K 约为 0.03，R 为数千；美制中 K 约为 0.25，R 为数百。</translation>
  </message>
  <message>
   <source>Cover factor C raster</source>
   <translation>C 因子栅格</translation>
  </message>
  <message>
   <source>From 0 to 1. It replaces the land uses' usle_c.</source>
   <translation>取值 0 至 1，用于代替各土地利用类型的 usle_c。</translation>
  </message>
  <message>
   <source>NDVI raster</source>
   <translation>NDVI 栅格</translation>
  </message>
  <message>
   <source>From -1 to 1, or times 10,000: the mean of the rainy season, or twelve months. It gives C.</source>
   <translation>取值 -1 到 1，或乘以 10,000：雨季平均值，或十二个月。用于计算 C。</translation>
  </message>
  <message>
   <source>C from NDVI by</source>
   <translation>由 NDVI 计算 C 的方法</translation>
  </message>
  <message>
   <source>Van der Knijff's formula, or Cai Chongfa's.</source>
   <translation>Van der Knijff 公式或蔡崇法公式。</translation>
  </message>
  <message>
   <source>Slope factor LS raster</source>
   <translation>LS 因子栅格</translation>
  </message>
  <message>
   <source>If empty, it comes from the DEM.</source>
   <translation>留空则由 DEM 计算。</translation>
  </message>
  <message>
   <source>Steepness factor by</source>
   <translation>坡度因子的计算方法</translation>
  </message>
  <message>
   <source>McCool's formula, or with Liu Baoyuan's for slopes of 14° or more.</source>
   <translation>McCool 公式，或在 14° 及以上的坡地改用刘宝元公式。</translation>
  </message>
  <message>
   <source>Units of R alone</source>
   <translation>仅 R 的单位</translation>
  </message>
  <message>
   <source>It overrides the units of R and K. In N/h, R is about 50 to 200.</source>
   <translation>优先于 R 和 K 的单位。以 N/h 计，R 约为 50 到 200。</translation>
  </message>
  <message>
   <source>Units of K alone</source>
   <translation>仅 K 的单位</translation>
  </message>
  <message>
   <source>It overrides the units of R and K. In t/ha per N/h, K is about 0.3.</source>
   <translation>优先于 R 和 K 的单位。以 (t/ha)/(N/h) 计，K 约为 0.3。</translation>
  </message>
  <message>
   <source>{origin} gives an R of {value} in SI units, where the annual rain suggests about {usual}. Check its units, and set them in [EROSIVITY_UNITS].</source>
   <translation>{origin} 给出的 R 按国际单位为 {value}，而按年降雨量估计约为 {usual}。请检查其单位，并在 [EROSIVITY_UNITS] 中设置。</translation>
  </message>
  <message>
   <source>R is estimated from annual rain, and can be wrong by a factor of 5. Give [EROSIVITY] or a [RAIN_SERIES].</source>
   <translation>R 由年降水量估算，误差可达 5 倍。请给出 [EROSIVITY] 或 [RAIN_SERIES]。</translation>
  </message>
  <message>
   <source>annual rain (Renard and Freimund 1994)</source>
   <translation>年降水量（Renard 和 Freimund，1994）</translation>
  </message>
  <message>
   <source>daily rain (Zhang Wenbo et al. 2002)</source>
   <translation>日雨量（章文波等，2002）</translation>
  </message>
  <message>
   <source>[ERODIBILITY_FIELD] needs polygons in [SOIL]. Give K in [ERODIBILITY_RASTER] instead.</source>
   <translation>[ERODIBILITY_FIELD] 要求 [SOIL] 为面图层。请改在 [ERODIBILITY_RASTER] 中给出 K。</translation>
  </message>
  <message>
   <source>{value} is too high for K in SI units. Set [ERODIBILITY_UNITS] to us for US units, or to n_h if it goes with an R in N/h.</source>
   <translation>{value} 对国际单位的 K 而言过高。若为美制单位，请将 [ERODIBILITY_UNITS] 设为 us；若与以 N/h 计的 R 配套，请设为 n_h。</translation>
  </message>
  <message>
   <source>{origin} gives a mean K of {value}, so almost nothing erodes. Even sand has about 0.003 in SI units; check it.</source>
   <translation>{origin} 给出的平均 K 为 {value}，几乎不产生侵蚀。即使砂土在国际制下也约为 0.003，请检查。</translation>
  </message>
  <message>
   <source>{origin} is at most {value}, which is very low for K in the units that are set. If it is in SI units, set [ERODIBILITY_UNITS] to si.</source>
   <translation>{origin} 最大为 {value}，按所设单位对 K 而言过低。若为国际单位，请将 [ERODIBILITY_UNITS] 设为 si。</translation>
  </message>
  <message>
   <source>K is a rough mean for each soil group, A to D: {values}. Give [ERODIBILITY], or derive it with the soil groups algorithm.</source>
   <translation>K 取各水文土壤组（A 至 D）的粗略平均值：{values}。请给出 [ERODIBILITY]，或用土壤组算法推求。</translation>
  </message>
  <message>
   <source>the soil groups</source>
   <translation>水文土壤组</translation>
  </message>
  <message>
   <source>the land uses' usle_c</source>
   <translation>各土地利用类型的 usle_c</translation>
  </message>
  <message>
   <source>Means in SI units: R {erosivity}, K {erodibility}.</source>
   <translation>国际制单位的平均值：R {erosivity}，K {erodibility}。</translation>
  </message>
  <message>
   <source>Nitrogen from the land</source>
   <translation>土地的氮负荷</translation>
  </message>
  <message>
   <source>From inputs, it follows fertiliser, manure and deposition. That formula was fitted in the United States.</source>
   <translation>按投入量计算时，氮负荷随化肥、粪肥和大气沉降变化。该公式是在美国拟合的。</translation>
  </message>
  <message>
   <source>Country, for its usual fertiliser rates</source>
   <translation>国家（用于常规施肥量）</translation>
  </message>
  <message>
   <source>Such as China or CHN. They hold where no field, zone or land use has a rate of its own.</source>
   <translation>如 中国 或 CHN。地块、分区和地类都没有给出施肥量时，采用该国的值。</translation>
  </message>
  <message>
   <source>Fields</source>
   <translation>地块</translation>
  </message>
  <message>
   <source>Parcels, which a plan treats whole or not at all. They may have the columns field, n_kgha, p_kgha and drained.</source>
   <translation>方案对每个地块要么全部处理，要么不处理。可以有 field、n_kgha、p_kgha 和 drained 列。</translation>
  </message>
  <message>
   <source>This run does not carry TN, so [NITROGEN] has no effect.</source>
   <translation>本次运行不含 TN，因此 [NITROGEN] 不起作用。</translation>
  </message>
  <message>
   <source>Nitrogen deposition is taken as {value} kg/ha on all land, which is China's. The basins that fitted the formula had about 6. Give your own in [DEPOSITION].</source>
   <translation>所有土地的氮沉降取 {value} kg/ha，这是中国的值。拟合公式的流域约为 6。可在 [DEPOSITION] 中给出当地的值。</translation>
  </message>
  <message>
   <source>Nitrogen deposition is taken as 6 kg/ha, the median of the basins that fitted the formula. Give your own in [DEPOSITION].</source>
   <translation>氮沉降取 6 kg/ha，即拟合公式的各流域的中位数。可在 [DEPOSITION] 中给出当地的值。</translation>
  </message>
  <message>
   <source>The fertiliser in these changes no load: {names}. To use it, set [NITROGEN] to inputs, or give loss shares in [LANDUSE_TABLE].</source>
   <translation>以下输入中的化肥不影响任何负荷：{names}。如需使用，请将 [NITROGEN] 设为 inputs，或在 [LANDUSE_TABLE] 中给出流失系数。</translation>
  </message>
  <message>
   <source>Where no field or zone gives one, {column} is that of {country} in {year}, for one harvest a year (International Fertilizer Association): {rates}.</source>
   <translation>地块和分区都没有给出时，{column} 采用 {country} {year} 年的值，按一年一熟计（国际肥料协会）：{rates}。</translation>
  </message>
  <message>
   <source>Points, or lon and lat, each with a name and a target: a class such as III, or limits such as tp_mgl. If empty, the main mouth.</source>
   <translation>点图层，或含 lon 和 lat 的表；每个断面有名称和目标：如 III 类，或 tp_mgl 等限值。留空则为主河口。</translation>
  </message>
  <message>
   <source>Samples at the sections</source>
   <translation>断面监测数据</translation>
  </message>
  <message>
   <source>Section, date and a column for each pollutant. They decide the verdicts.</source>
   <translation>含断面、日期，每个指标一列。评价以它们为准。</translation>
  </message>
  <message>
   <source>Months that must pass (%)</source>
   <translation>须达标的月份（%）</translation>
  </message>
  <message>
   <source>A section passes on a pollutant if at least this share of its months meet the limit.</source>
   <translation>某指标至少有此比例的月份满足限值，断面在该指标上才算达标。</translation>
  </message>
  <message>
   <source>A row for each section and pollutant, with its pass rate and its cut.</source>
   <translation>每个断面每个指标一行，含达标率和削减比例。</translation>
  </message>
  <message>
   <source>The study uses the annual model, but sections are judged by the month, so this run uses the daily balance. Save the study from Control sections, and its maps will use that too.</source>
   <translation>研究采用的是年模型，但断面须逐月评价，因此本次运行改用逐日水量平衡。从“考核断面”保存研究后，其地图也将采用该模型。</translation>
  </message>
  <message>
   <source>as a lake</source>
   <translation>按湖库</translation>
  </message>
  <message>
   <source>The targets are: {targets}. A section without one takes [LIMIT_CLASS] and [LIMITS].</source>
   <translation>各断面的目标为：{targets}。没有目标的断面采用 [LIMIT_CLASS] 和 [LIMITS]。</translation>
  </message>
  <message>
   <source>[PASS_RATE] is {value}%, so nearly every month may fail. For nine months in ten, write 90.</source>
   <translation>[PASS_RATE] 为 {value}%，几乎所有月份都允许超标。若要求十个月中九个月达标，请写 90。</translation>
  </message>
  <message>
   <source>A raster of class codes, or polygons with a field of codes. Any CRS, extent or cell size.</source>
   <translation>分类代码栅格，或带代码字段的多边形。坐标系、范围和像元大小不限。</translation>
  </message>
  <message>
   <source>Land-use code field</source>
   <translation>土地利用代码字段</translation>
  </message>
  <message>
   <source>For polygons. Codes may be numbers or text.</source>
   <translation>用于多边形。代码可以是数字或文本。</translation>
  </message>
  <message>
   <source>Land-use scheme</source>
   <translation>土地利用分类体系</translation>
  </message>
  <message>
   <source>The product that the codes come from. With custom, your own table gives every code.</source>
   <translation>代码所属的数据产品。选择 custom 时，全部代码由自己的表给出。</translation>
  </message>
  <message>
   <source>Land-use table</source>
   <translation>土地利用表</translation>
  </message>
  <message>
   <source>One row a code, with a class to inherit from or values of its own. Adds to or overrides the scheme.</source>
   <translation>每个代码一行，指定要继承的类别或自己的数值。用于补充或覆盖分类体系。</translation>
  </message>
  <message>
   <source>Overlay: farms, tourist areas</source>
   <translation>叠加图层：养殖场、旅游区</translation>
  </message>
  <message>
   <source>Polygons that replace the land use under them. Even a small one takes a cell.</source>
   <translation>替换其下土地利用的多边形。再小的多边形也占一个像元。</translation>
  </message>
  <message>
   <source>Overlay code field</source>
   <translation>叠加图层代码字段</translation>
  </message>
  <message>
   <source>Holds a land-use code, or a class such as livestock_farm or tourist_area.</source>
   <translation>存放土地利用代码，或 livestock_farm、tourist_area 之类的类别。</translation>
  </message>
  <message>
   <source>Overlay class for all polygons</source>
   <translation>所有叠加多边形的类别</translation>
  </message>
  <message>
   <source>A code or class for every polygon, or for those whose field is empty.</source>
   <translation>用于全部多边形，或字段为空的多边形的代码或类别。</translation>
  </message>
  <message>
   <source>Soil groups</source>
   <translation>水文土壤组</translation>
  </message>
  <message>
   <source>A raster or polygons with hydrologic soil groups: A-D, 1-4, dual groups or HYSOGs codes.</source>
   <translation>带水文土壤组的栅格或多边形：A-D、1-4、双重组或 HYSOGs 代码。</translation>
  </message>
  <message>
   <source>Soil group field</source>
   <translation>土壤组字段</translation>
  </message>
  <message>
   <source>For polygons.</source>
   <translation>用于多边形。</translation>
  </message>
  <message>
   <source>Soil group where there is none</source>
   <translation>缺少土壤数据时的土壤组</translation>
  </message>
  <message>
   <source>Fills gaps in the soil layer, or stands for all land without one.</source>
   <translation>用于填补土壤图层的空缺；没有土壤图层时用于全部土地。</translation>
  </message>
  <message>
   <source>Soil table</source>
   <translation>土壤对照表</translation>
  </message>
  <message>
   <source>Maps other soil codes to groups, in the columns code and group.</source>
   <translation>将其他土壤代码对应到土壤组，列名为 code 和 group。</translation>
  </message>
  <message>
   <source>Dual soil groups</source>
   <translation>双重土壤组</translation>
  </message>
  <message>
   <source>A/D is D when undrained and A when drained.</source>
   <translation>A/D 在未排水（undrained）时为 D，已排水（drained）时为 A。</translation>
  </message>
  <message>
   <source>Optional. Gives the grid and the study area, so that results match those of the other algorithms.</source>
   <translation>可选。用于确定格网和研究区，使结果与其他算法一致。</translation>
  </message>
  <message>
   <source>The column {column} of {table} sets a load only in riverloads. Here, loads are runoff times EMC.</source>
   <translation>{table} 的 {column} 列只在 riverloads 中决定负荷。此处的负荷为径流量乘以 EMC。</translation>
  </message>
  <message>
   <source>Scenario: another land-use map</source>
   <translation>方案：另一幅土地利用图</translation>
  </message>
  <message>
   <source>In the same scheme. Where it has no data, the baseline stays.</source>
   <translation>须采用同一分类体系。无数据之处保持现状。</translation>
  </message>
  <message>
   <source>Scenario code field</source>
   <translation>方案代码字段</translation>
  </message>
  <message>
   <source>Scenario: polygons that change</source>
   <translation>方案：发生变化的多边形</translation>
  </message>
  <message>
   <source>They replace the land use under them.</source>
   <translation>它们将替换其下的土地利用。</translation>
  </message>
  <message>
   <source>Field with the new land use</source>
   <translation>新土地利用字段</translation>
  </message>
  <message>
   <source>Holds a land-use code, or a class such as forest.</source>
   <translation>存放土地利用代码，或 forest 之类的类别。</translation>
  </message>
  <message>
   <source>Or one new land use for all polygons</source>
   <translation>或所有多边形统一的新土地利用</translation>
  </message>
  <message>
   <source>Field that names alternative plans</source>
   <translation>备选方案名称字段</translation>
  </message>
  <message>
   <source>Each plan is run by itself and ranked. The map and the segments show the best.</source>
   <translation>各方案分别计算并排序。地图和河段显示最优方案。</translation>
  </message>
  <message>
   <source>[OVERLAY] lies over the scenario's map too.</source>
   <translation>[OVERLAY] 同样叠加在方案图上。</translation>
  </message>
  <message>
   <source>Scenario</source>
   <translation>方案情景</translation>
  </message>
  <message>
   <source>River samples</source>
   <translation>河流水样</translation>
  </message>
  <message>
   <source>An agency's export; or station, date, and a column for each pollutant, such as TN (mg/L).</source>
   <translation>监测机构导出的文件；或含 station、date 以及每种污染物一列（如 TN (mg/L)）的表格。</translation>
  </message>
  <message>
   <source>Daily flows</source>
   <translation>日流量</translation>
  </message>
  <message>
   <source>An agency's export; or station, date and flow_m3s. Without flows, a station gets only a mean concentration; without samples, only a mean flow.</source>
   <translation>监测机构导出的文件；或含 station、date 和 flow_m3s 的表格。没有流量时，站点只得到平均浓度；没有水样时，只得到平均流量。</translation>
  </message>
  <message>
   <source>Station places</source>
   <translation>站点位置</translation>
  </message>
  <message>
   <source>If the samples lack them: each station's point, lon and lat, or seg_id, and any area_km2 and group.</source>
   <translation>水样中没有位置时使用：各站点的点位、经纬度或 seg_id，以及 area_km2 和 group（如有）。</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself.</source>
   <translation>无法自动识别时，填写列名或序号。</translation>
  </message>
  <message>
   <source>Date column</source>
   <translation>日期列</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. Give year, month and day with commas between. A name holds for the flows too.</source>
   <translation>未能自动识别时，给出其名称或位置。年、月、日三列以逗号分隔。列名同样适用于流量表。</translation>
  </message>
  <message>
   <source>Station column</source>
   <translation>站点列</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. Write none if all rows are one station's. A name holds for the flows too.</source>
   <translation>未能自动识别时，给出其名称或位置。所有行属于同一站点时填 none。列名同样适用于流量表。</translation>
  </message>
  <message>
   <source>Concentration columns</source>
   <translation>浓度列</translation>
  </message>
  <message>
   <source>Each pollutant with its column, as in TN=Nges, TP=Pges. With a pollutant column, the one column of values.</source>
   <translation>各污染物及其所在的列，如 TN=Nges, TP=Pges。有污染物列时，填数值所在的那一列。</translation>
  </message>
  <message>
   <source>Pollutant column</source>
   <translation>污染物列</translation>
  </message>
  <message>
   <source>For samples that have a row for each pollutant.</source>
   <translation>用于每种污染物占一行的水样表。</translation>
  </message>
  <message>
   <source>Unit column</source>
   <translation>单位列</translation>
  </message>
  <message>
   <source>Flow column</source>
   <translation>流量列</translation>
  </message>
  <message>
   <source>Date column of the flows</source>
   <translation>流量的日期列</translation>
  </message>
  <message>
   <source>Station column of the flows</source>
   <translation>流量的站点列</translation>
  </message>
  <message>
   <source>Unit of the flows</source>
   <translation>流量单位</translation>
  </message>
  <message>
   <source>For a table that states none. If not set, that is taken as m³/s.</source>
   <translation>用于未注明单位的表格。不设置时按 m³/s 计。</translation>
  </message>
  <message>
   <source>[FLOWS] has no flow above 0. Check its flow column.</source>
   <translation>[FLOWS] 中没有大于 0 的流量。请检查其流量列。</translation>
  </message>
  <message>
   <source>There is nothing measured. Give [SAMPLES], [FLOWS] or both.</source>
   <translation>没有实测数据。请提供 [SAMPLES]、[FLOWS] 或两者。</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>高程</translation>
  </message>
  <message>
   <source>Point on a river</source>
   <translation>河流上的点</translation>
  </message>
  <message>
   <source>Longitude and latitude, such as 117.15, 40.62, or x,y [EPSG:32650]. The basin above it is found.</source>
   <translation>经度和纬度，如 117.15, 40.62，或 x,y [EPSG:32650]。将找出其上游的流域。</translation>
  </message>
  <message>
   <source>Largest area (km²)</source>
   <translation>最大面积（km²）</translation>
  </message>
  <message>
   <source>A larger basin is refused before its data is fetched.</source>
   <translation>更大的流域会在获取其数据之前被拒绝。</translation>
  </message>
  <message>
   <source>[POINT] and [OUTLET] are both given. Clear one of them.</source>
   <translation>同时给出了 [POINT] 和 [OUTLET]。请清除其中一个。</translation>
  </message>
  <message>
   <source>The coordinates of {layer} are not those of its CRS. Assign the right one in Layer Properties ▸ Source.</source>
   <translation>{layer} 的坐标与其坐标系不符。请在“图层属性 ▸ 源”中指定正确的坐标系。</translation>
  </message>
  <message>
   <source>{layer} lies at sea. Check its CRS.</source>
   <translation>{layer} 位于海上。请检查其坐标系。</translation>
  </message>
  <message>
   <source>The heights reach only {distance} km beyond [BOUNDARY], so yet more land may drain into it. For a whole basin, give [POINT] instead.</source>
   <translation>高程只延伸到 [BOUNDARY] 之外 {distance} km，因此可能还有更多土地汇入其中。若要完整的流域，请改用 [POINT]。</translation>
  </message>
  <message>
   <source>With its cuts, the basin runs past the heights that were fetched. Give its outline as [BOUNDARY].</source>
   <translation>切开后，流域超出了已下载的高程范围。请用 [BOUNDARY] 提供其边界。</translation>
  </message>
  <message>
   <source>With [RIVERS], the basin runs past the heights that were fetched. Give its outline as [BOUNDARY].</source>
   <translation>使用 [RIVERS] 后，流域超出了已获取的高程范围。请把流域边界作为 [BOUNDARY] 给出。</translation>
  </message>
  <message>
   <source>The basin reaches the edge of {layer}, and may go on beyond it. To find all of it, download the heights too, without [DEM] or [STUDY].</source>
   <translation>流域已到达 {layer} 的边缘，可能还延伸到其外。若要找到完整的流域，请不给出 [DEM] 或 [STUDY]，同时下载高程。</translation>
  </message>
  <message>
   <source>There is no place to download for. Give [POINT], [OUTLET], [BOUNDARY] or your own [DEM].</source>
   <translation>没有可供下载的地点。请给出 [POINT]、[OUTLET]、[BOUNDARY] 或您自己的 [DEM]。</translation>
  </message>
  <message>
   <source>[CELL_SIZE] is {size} m, but the heights have no detail finer than 30 m.</source>
   <translation>[CELL_SIZE] 为 {size} m，但高程数据没有细于 30 m 的信息。</translation>
  </message>
  <message>
   <source>[CELL_SIZE] is {size} m, and cells so large can move a divide without any sign. Check the outline against a map, or clear [CELL_SIZE].</source>
   <translation>[CELL_SIZE] 为 {size} m，如此大的栅格可能使分水岭移位而毫无迹象。请对照地图检查轮廓，或清空 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>Saved by River loads. It supplies the basin, its sources and any calibration factors.</source>
   <translation>由“河流负荷”保存。它提供流域、污染源以及率定系数（如有）。</translation>
  </message>
  <message>
   <source>Your own practices</source>
   <translation>自定义措施表</translation>
  </message>
  <message>
   <source>The library as you edited it. An empty cell keeps the built-in value.</source>
   <translation>编辑后的措施库。空单元格沿用内置值。</translation>
  </message>
  <message>
   <source>Currency</source>
   <translation>货币</translation>
  </message>
  <message>
   <source>Such as CNY. If empty, that of your practices, or else USD.</source>
   <translation>例如 CNY。留空则采用措施表的货币，否则为 USD。</translation>
  </message>
  <message>
   <source>Exchange rate (units to one US dollar)</source>
   <translation>汇率（1 美元兑换的数额）</translation>
  </message>
  <message>
   <source>Converts the built-in costs, which are screening values in USD.</source>
   <translation>用于换算内置费用，内置费用是以 USD 计的筛查值。</translation>
  </message>
  <message>
   <source>Interest (% a year)</source>
   <translation>年利率（%）</translation>
  </message>
  <message>
   <source>Spreads the capital over each practice's life.</source>
   <translation>用于将建设投资分摊到措施的使用年限内。</translation>
  </message>
  <message>
   <source>Practices already in place</source>
   <translation>已有措施</translation>
  </message>
  <message>
   <source>Drawn like a plan, with the field practice. They lower today's loads, and are not bought again.</source>
   <translation>像方案一样绘制，带 practice 字段。它们会降低现状负荷，且不会重复安排。</translation>
  </message>
  <message>
   <source>Needed only where the samples are loads.</source>
   <translation>仅当监测数据是负荷时才需要。</translation>
  </message>
  <message>
   <source>A row for each section and pollutant, with the months that still fail.</source>
   <translation>每个断面每个指标一行，含仍超标的月份。</translation>
  </message>
  <message>
   <source>Each practice's size, cost, removal at the mouths and cost per kg.</source>
   <translation>各措施的规模、费用、河口处的削减量和每千克费用。</translation>
  </message>
  <message>
   <source>Change by segment</source>
   <translation>各河段的变化</translation>
  </message>
  <message>
   <source>The load that leaves each segment, before and after.</source>
   <translation>实施前后各河段的出流负荷。</translation>
  </message>
  <message>
   <source>Cost a year</source>
   <translation>年费用</translation>
  </message>
  <message>
   <source>Built-in removals and costs are screening values, and some were recalled by a model. Put local prices in [PRACTICE_TABLE]. Costs are in {currency}.</source>
   <translation>内置的去除率和费用为筛查值，部分由模型凭记忆给出。请在 [PRACTICE_TABLE] 中填入当地价格。费用以 {currency} 计。</translation>
  </message>
  <message>
   <source>The conversions in [EXISTING] change the land use on {area}.</source>
   <translation>[EXISTING] 中的地类转换改变了 {area} 的土地利用。</translation>
  </message>
  <message>
   <source>{practice} makes land into “{value}”, which is no class or land-use code. Correct becomes in [PRACTICE_TABLE].</source>
   <translation>{practice} 将土地转换为“{value}”，而它不是类别或土地利用代码。请改正 [PRACTICE_TABLE] 中的 becomes。</translation>
  </message>
  <message>
   <source>Pollutants</source>
   <translation>污染物种类</translation>
  </message>
  <message>
   <source>Names with commas between. TN, TP, TSS, COD, Pb and Zn have built-in EMCs. If empty: TN, TP, TSS and any that your tables name.</source>
   <translation>用逗号分隔。TN、TP、TSS、COD、Pb 和 Zn 有内置 EMC。留空则为 TN、TP、TSS 及表中列出的污染物。</translation>
  </message>
  <message>
   <source>One EMC for all land</source>
   <translation>全部土地统一的 EMC</translation>
  </message>
  <message>
   <source>In mg/L, such as TN=15.96, TP=0.8. Overrides every table.</source>
   <translation>以 mg/L 计，如 TN=15.96, TP=0.8。优先于所有表格。</translation>
  </message>
  <message>
   <source>Monitored EMCs</source>
   <translation>实测 EMC</translation>
  </message>
  <message>
   <source>The table from the EMC algorithm. Each surface's values go to the land uses of that code, name or surface.</source>
   <translation>EMC 算法输出的表。各下垫面的数值用于代码、名称或下垫面与之相同的土地利用类型。</translation>
  </message>
  <message>
   <source>Loads (kg/ha)</source>
   <translation>负荷（kg/ha）</translation>
  </message>
  <message>
   <source>One band for each pollutant.</source>
   <translation>每种污染物一个波段。</translation>
  </message>
  <message>
   <source>Runoff and loads by land use</source>
   <translation>各土地利用的径流与负荷</translation>
  </message>
  <message>
   <source>Area, depth, runoff coefficient, volume, loads and export coefficients.</source>
   <translation>面积、径流深、径流系数、径流量、负荷和输出系数。</translation>
  </message>
  <message>
   <source>{pollutant} load (kg)</source>
   <translation>{pollutant} 负荷（kg）</translation>
  </message>
  <message>
   <source>GB 3838 class to compare with</source>
   <translation>用于比较的 GB 3838 水质类别</translation>
  </message>
  <message>
   <source>Each EMC is also given as a multiple of this class's limit.</source>
   <translation>同时给出各 EMC 与该类别限值之比。</translation>
  </message>
  <message>
   <source>Your own limits</source>
   <translation>自定义限值</translation>
  </message>
  <message>
   <source>In the columns pollutant and limit_mgl. They take the place of the class's.</source>
   <translation>列名为 pollutant 和 limit_mgl，取代该类别的限值。</translation>
  </message>
  <message>
   <source>Receiving water</source>
   <translation>受纳水体</translation>
  </message>
  <message>
   <source>GB 3838 has stricter TP limits for lakes and reservoirs.</source>
   <translation>GB 3838 对湖库的总磷限值更严格。</translation>
  </message>
  <message>
   <source>A value below the detection limit counts as</source>
   <translation>低于检出限的数值计为</translation>
  </message>
  <message>
   <source>Half the limit, zero, or the limit itself.</source>
   <translation>检出限的一半、零或检出限本身。</translation>
  </message>
  <message>
   <source>Polygons to total by</source>
   <translation>用于汇总的多边形</translation>
  </message>
  <message>
   <source>Any polygons, such as districts or sub-basins. They may overlap.</source>
   <translation>任意多边形，如行政区或子流域，可以相互重叠。</translation>
  </message>
  <message>
   <source>Field with the polygons' names</source>
   <translation>多边形名称字段</translation>
  </message>
  <message>
   <source>If not set, a field such as name.</source>
   <translation>未设置时，使用 name 等字段。</translation>
  </message>
  <message>
   <source>Loads by polygon</source>
   <translation>各多边形的负荷</translation>
  </message>
  <message>
   <source>The polygons with their runoff and loads.</source>
   <translation>各多边形及其径流和负荷。</translation>
  </message>
  <message>
   <source>Its loads are those of storm runoff alone. For all that a river carries, use River loads (riverloads).</source>
   <translation>其负荷仅含降雨径流。如需河流输送的全部负荷，请使用“河流负荷”（riverloads）。</translation>
  </message>
  <message>
   <source>COD is taken as dichromate COD. Name the column CODMn if it is the permanganate index.</source>
   <translation>COD 按重铬酸盐法化学需氧量处理。若为高锰酸盐指数，请将该列命名为 CODMn。</translation>
  </message>
  <message>
   <source>{table} has limits for {names}, which this run does not carry. It has: {pollutants}.</source>
   <translation>{table} 含有 {names} 的限值，而本次运行不计算它们。本次计算的是：{pollutants}。</translation>
  </message>
  <message>
   <source>There is no limit for: {pollutants}.</source>
   <translation>以下污染物没有限值：{pollutants}。</translation>
  </message>
  <message>
   <source>GB 3838 limits TN only in lakes and reservoirs; that limit is used in the tables.</source>
   <translation>GB 3838 只对湖泊和水库规定了 TN 限值；表格中使用该限值。</translation>
  </message>
  <message>
   <source>Rain of one storm (mm by default)</source>
   <translation>单场降雨量（默认单位 mm）</translation>
  </message>
  <message>
   <source>In the rain unit, which is mm unless changed. Gives way to a series or a raster.</source>
   <translation>单位为所选降雨单位，默认 mm。提供降雨序列或栅格时不使用。</translation>
  </message>
  <message>
   <source>Rain series</source>
   <translation>降雨序列</translation>
  </message>
  <message>
   <source>Daily or finer rain, as a weather service exports it. Several years give the mean year.</source>
   <translation>气象部门导出的逐日或更细的降雨数据。多年数据给出年均值。</translation>
  </message>
  <message>
   <source>Rain raster</source>
   <translation>降雨栅格</translation>
  </message>
  <message>
   <source>A storm's depth or, with a series, the mean annual rain that scales it cell by cell.</source>
   <translation>单场降雨量；与序列同时使用时为年均降雨量，用于逐像元缩放序列。</translation>
  </message>
  <message>
   <source>Rain unit</source>
   <translation>降雨单位</translation>
  </message>
  <message>
   <source>For the storm, the series and the raster.</source>
   <translation>适用于单场降雨、序列和栅格。</translation>
  </message>
  <message>
   <source>Unit of the rain raster</source>
   <translation>降雨栅格的单位</translation>
  </message>
  <message>
   <source>If not set, the unit that the raster states, or else the rain unit.</source>
   <translation>未设置时，采用栅格声明的单位，否则采用雨量单位。</translation>
  </message>
  <message>
   <source>Bands of the rain raster</source>
   <translation>降雨栅格的波段</translation>
  </message>
  <message>
   <source>For a raster with several: sum, mean, or the number of one.</source>
   <translation>用于多波段栅格：sum、mean 或某个波段的序号。</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. Give year, month and day with commas between.</source>
   <translation>无法自动识别时，填写列名或序号。年、月、日分列时用逗号分隔。</translation>
  </message>
  <message>
   <source>Time column</source>
   <translation>时间列</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. Write none if all rows are one gauge's.</source>
   <translation>无法自动识别时，填写列名或序号。所有行同属一个雨量站时填 none。</translation>
  </message>
  <message>
   <source>Rain column</source>
   <translation>降雨列</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. Several, with commas between, are averaged as gauges.</source>
   <translation>无法自动识别时，填写列名或序号。多列用逗号分隔，按多个雨量站取平均。</translation>
  </message>
  <message>
   <source>Blank or absent rain is</source>
   <translation>空白或未列出的雨量视为</translation>
  </message>
  <message>
   <source>With auto, it is dry if the series has few or no zeros, and otherwise missing.</source>
   <translation>选 auto 时，序列中没有或只有极少的 0 则视为无雨，否则视为缺测。</translation>
  </message>
  <message>
   <source>Order of day and month</source>
   <translation>日与月的顺序</translation>
  </message>
  <message>
   <source>For dates such as 01/02/2005, where the column itself does not settle it.</source>
   <translation>用于 01/02/2005 之类、无法由整列判断顺序的日期。</translation>
  </message>
  <message>
   <source>Soil moisture before the storm</source>
   <translation>降雨前的土壤湿度</translation>
  </message>
  <message>
   <source>For one storm. A series sets it day by day from the five days before.</source>
   <translation>用于单场降雨。使用序列时由前五日降雨逐日确定。</translation>
  </message>
  <message>
   <source>First month of the growing season (1–12)</source>
   <translation>生长季起始月（1–12）</translation>
  </message>
  <message>
   <source>The season may run over the new year, as from 10 to 4.</source>
   <translation>生长季可以跨年，如 10 月至 4 月。</translation>
  </message>
  <message>
   <source>Last month of the growing season (1–12)</source>
   <translation>生长季结束月（1–12）</translation>
  </message>
  <message>
   <source>Least daily rain that runs off (mm)</source>
   <translation>产流的最小日降雨量（mm）</translation>
  </message>
  <message>
   <source>Drier days of a series give no runoff, but count as earlier rain.</source>
   <translation>序列中雨量更小的日子不产流，但计入前期降雨。</translation>
  </message>
  <message>
   <source>Initial abstraction ratio (0–1)</source>
   <translation>初损率（0–1）</translation>
  </message>
  <message>
   <source>The share of the retention that fills before runoff starts. Curve numbers are not converted.</source>
   <translation>产流之前须先满足的蓄水量比例。曲线数不作换算。</translation>
  </message>
  <message>
   <source>Curve number</source>
   <translation>径流曲线数</translation>
  </message>
  <message>
   <source>SCS curve numbers for average soil moisture.</source>
   <translation>中等土壤湿度下的 SCS 径流曲线数。</translation>
  </message>
  <message>
   <source>Runoff (mm)</source>
   <translation>径流深（mm）</translation>
  </message>
  <message>
   <source>Depth per storm or per mean year.</source>
   <translation>单场降雨或年均径流深。</translation>
  </message>
  <message>
   <source>Runoff by year</source>
   <translation>逐年径流</translation>
  </message>
  <message>
   <source>For a series: each year's rain and runoff, as means over the area.</source>
   <translation>用于序列：各年降雨量和径流深的区域平均值。</translation>
  </message>
  <message>
   <source>Runoff by day</source>
   <translation>逐日径流</translation>
  </message>
  <message>
   <source>For a series: each wet day's rain, moisture class and runoff.</source>
   <translation>用于序列：各降雨日的雨量、土壤湿度等级和径流深。</translation>
  </message>
  <message>
   <source>Period: storm, mean year or record total</source>
   <translation>时段：storm、mean year 或 record total</translation>
  </message>
  <message>
   <source>The growing season runs from month {first} to month {last}.</source>
   <translation>生长季为 {first} 月至 {last} 月。</translation>
  </message>
  <message>
   <source>Runoff is for one storm of {rain}. Soil moisture: {moisture}.</source>
   <translation>径流对应一场 {rain} 的降雨。土壤湿度：{moisture}。</translation>
  </message>
  <message>
   <source>{rain} mm is a great deal for one storm. Check [RAIN_UNIT]; a year's rain needs a [RAIN_SERIES].</source>
   <translation>{rain} mm 对于单场降雨而言过大。请检查 [RAIN_UNIT]；年降雨须使用 [RAIN_SERIES]。</translation>
  </message>
  <message>
   <source>{layer} is taken as mean annual rain, {rain} mm on average.</source>
   <translation>{layer} 按年均降雨量处理，平均为 {rain} mm。</translation>
  </message>
  <message>
   <source>[{output}] needs a [RAIN_SERIES] and is not written.</source>
   <translation>[{output}] 需要 [RAIN_SERIES]，未写入。</translation>
  </message>
  <message>
   <source>Sewer catchments</source>
   <translation>排水分区</translation>
  </message>
  <message>
   <source>A cell goes to the reach whose catchment overlaps it most.</source>
   <translation>单元归属于与其重叠最多的排水分区所对应的河段。</translation>
  </message>
  <message>
   <source>Reach field of the sewer catchments</source>
   <translation>排水分区的河段字段</translation>
  </message>
  <message>
   <source>If not set, reach.</source>
   <translation>若不设置则为 reach。</translation>
  </message>
  <message>
   <source>With reach lines, sends the remaining cells to the reach that most of each drains to.</source>
   <translation>与河段线一起使用，将其余单元归属于其大部分面积汇入的河段。</translation>
  </message>
  <message>
   <source>River reaches</source>
   <translation>计算河段</translation>
  </message>
  <message>
   <source>Lines for the terrain to drain to.</source>
   <translation>供地形汇流的河段线。</translation>
  </message>
  <message>
   <source>Reach name field</source>
   <translation>河段名称字段</translation>
  </message>
  <message>
   <source>a field</source>
   <translation>字段</translation>
  </message>
  <message>
   <source>sewer catchments</source>
   <translation>排水分区</translation>
  </message>
  <message>
   <source>terrain</source>
   <translation>地形</translation>
  </message>
  <message>
   <source>Cells given a reach by {way}: {count}.</source>
   <translation>按{way}确定河段的单元：{count} 个。</translation>
  </message>
  <message>
   <source>Livestock, people and outfalls</source>
   <translation>畜禽、人口和排污口</translation>
  </message>
  <message>
   <source>Points or polygons with kind and count, a column for each kind, loads in tn_kg, or flow_m3d with tn_mgl.</source>
   <translation>点或面，含 kind 和 count，或每种类型一列，或 tn_kg 中的负荷，或 flow_m3d 与 tn_mgl。</translation>
  </message>
  <message>
   <source>Statistics of the zones</source>
   <translation>分区统计数据</translation>
  </message>
  <message>
   <source>Yearbook tables of people, livestock, aquaculture and fertiliser. They join the zones by name or code, and add to the inventory.</source>
   <translation>人口、畜禽、水产养殖和化肥的年鉴表。按名称或代码与分区关联，并加入清单。</translation>
  </message>
  <message>
   <source>Quotas</source>
   <translation>产污系数</translation>
  </message>
  <message>
   <source>Changes or adds kinds, in the columns kind, tn_kg (a year for each person or animal) and share (that reaches the river).</source>
   <translation>修改或增加类型，所用列为 kind、tn_kg（每人、每头或每只每年）和 share（入河系数）。</translation>
  </message>
  <message>
   <source>Area from which rivers retain (km²)</source>
   <translation>河道开始滞留的汇水面积（km²）</translation>
  </message>
  <message>
   <source>The built-in concentrations already allow for losses in smaller streams.</source>
   <translation>内置浓度已扣除更小河流中的损失。</translation>
  </message>
  <message>
   <source>Deposition from the air</source>
   <translation>大气沉降</translation>
  </message>
  <message>
   <source>In kg/ha a year, on open water. With nitrogen from inputs, TN falls on all land. If empty: TN=21.1, TP=0.27.</source>
   <translation>单位为 kg/ha·a，作用于水面。按投入量计算氮时，TN 作用于所有土地。留空则为 TN=21.1, TP=0.27。</translation>
  </message>
  <message>
   <source>Your own coefficients</source>
   <translation>自定义系数</translation>
  </message>
  <message>
   <source>Such as enrichment=1.5, uptake_tn=20. The report lists every name.</source>
   <translation>例如 enrichment=1.5, uptake_tn=20。报告中列出了全部名称。</translation>
  </message>
  <message>
   <source>Least area of a sub-basin (km²)</source>
   <translation>子流域的最小面积（km²）</translation>
  </message>
  <message>
   <source>If empty, a twentieth of the study area. Each mouth has its own, however small.</source>
   <translation>留空则为研究区面积的二十分之一。每个河口无论多小都自成一个子流域。</translation>
  </message>
  <message>
   <source>Annual rain raster</source>
   <translation>年降雨量栅格</translation>
  </message>
  <message>
   <source>Mean annual rain. With a series, it scales that cell by cell.</source>
   <translation>多年平均降水量。给出降雨序列时，用它逐像元缩放该序列。</translation>
  </message>
  <message>
   <source>For the series, the annual rain and the raster.</source>
   <translation>适用于降雨序列、年降水量和栅格。</translation>
  </message>
  <message>
   <source>Names with commas between; the maps show the first. If empty: TN, TP, NH3-N, COD, TSS and any that your tables name, with the rivers coloured by the first that has a limit.</source>
   <translation>名称以逗号分隔；地图显示第一种。留空则为 TN、TP、NH3-N、COD、TSS 及表中提到的其他污染物，河流按第一种有限值的污染物着色。</translation>
  </message>
  <message>
   <source>Lakes and reservoirs</source>
   <translation>湖泊和水库</translation>
  </message>
  <message>
   <source>Those on a river keep a part of its load. They may have depth_m or volume_m3.</source>
   <translation>位于河流上的湖库会滞留部分负荷。可含 depth_m 或 volume_m3。</translation>
  </message>
  <message>
   <source>The cut is the load above this class's limit.</source>
   <translation>削减量为超出该类别限值的负荷。</translation>
  </message>
  <message>
   <source>[STATISTICS] has no places of its own. Give the polygons of its zones in [ZONES].</source>
   <translation>[STATISTICS] 本身没有位置。请在 [ZONES] 中给出其分区的多边形。</translation>
  </message>
  <message>
   <source>{layer} and [STATISTICS] both count these, and both are used: {kinds}. If the statistics already hold them, remove them from one.</source>
   <translation>{layer} 和 [STATISTICS] 都统计了这些污染源，二者均被计入：{kinds}。如果统计数据已包含它们，请从其中一处删去。</translation>
  </message>
  <message>
   <source>{layer}, {place} is {distance} m from the nearest river. Move it, or raise [SNAP_DISTANCE].</source>
   <translation>{layer} 的{place} 距最近的河流 {distance} m。请移动该点，或增大 [SNAP_DISTANCE]。</translation>
  </message>
  <message>
   <source>Outlets moved to the nearest river by: {distances} m.</source>
   <translation>出口点移至最近河流的距离：{distances} m。</translation>
  </message>
  <message>
   <source>Outlet {number}</source>
   <translation>出口 {number}</translation>
  </message>
  <message>
   <source>{area} outside [BOUNDARY] drains to its rivers. Sums and loads, upstream ones too, count only the land inside.</source>
   <translation>[BOUNDARY] 之外有 {area} 汇入区内河流。各项总量和负荷（包括上游累计值）只统计区内的土地。</translation>
  </message>
  <message>
   <source>Only {area} of {whole} lies above [OUTLET], which may be on a side stream. If that is not your basin, run without it to see the DEM's rivers, or give [RIVERS].</source>
   <translation>{whole} 中只有 {area} 位于 [OUTLET] 上游，该点可能落在支沟上。如果这不是您的流域，请先不设出口运行以查看 DEM 的河网，或给出 [RIVERS]。</translation>
  </message>
  <message>
   <source>No land of the study area drains to a river. Lower [STREAM_AREA], or check [BOUNDARY] and [OUTLET].</source>
   <translation>研究区内没有土地汇入河流。请减小 [STREAM_AREA]，或检查 [BOUNDARY] 和 [OUTLET]。</translation>
  </message>
  <message>
   <source>No land of the study area drains to a line of {layer}. Check it, [BOUNDARY] and [OUTLET].</source>
   <translation>研究区内没有土地汇入 {layer} 的河线。请检查该图层以及 [BOUNDARY] 和 [OUTLET]。</translation>
  </message>
  <message>
   <source>Study area: {area}. River segments: {count}.</source>
   <translation>研究区面积：{area}。河段：{count} 个。</translation>
  </message>
  <message>
   <source>Points, or lon and lat, or seg_id, each with a name and if known area_km2. If empty, the main mouth.</source>
   <translation>点、lon 和 lat 或 seg_id，各带 name，如已知可带 area_km2。留空则为主河口。</translation>
  </message>
  <message>
   <source>Farthest move of a section or an outlet (m)</source>
   <translation>断面或出口的最大移动距离（m）</translation>
  </message>
  <message>
   <source>A section goes to the nearest segment within this, or to the one that best fits its area.</source>
   <translation>断面归入此距离内最近的河段，或与其面积最吻合的河段。</translation>
  </message>
  <message>
   <source>Date column of the samples</source>
   <translation>水样的日期列</translation>
  </message>
  <message>
   <source>Station column of the samples</source>
   <translation>水样的站点列</translation>
  </message>
  <message>
   <source>The sections are the outlets: {sections}.</source>
   <translation>以各出口作为断面：{sections}。</translation>
  </message>
  <message>
   <source>The one section is the main mouth, segment {segment}, which drains {area}.</source>
   <translation>唯一的断面是主河口，即河段 {segment}，集水面积为 {area}。</translation>
  </message>
  <message>
   <source>Main mouth</source>
   <translation>主河口</translation>
  </message>
  <message>
   <source>The measurements are of several stations, which have no places: {stations}. Give those in [SECTIONS].</source>
   <translation>实测数据来自多个没有位置的站：{stations}。请在 [SECTIONS] 中给出其位置。</translation>
  </message>
  <message>
   <source>{station} has no place, so it is taken to be at the main mouth. If it is not, give it in [SECTIONS].</source>
   <translation>{station} 没有位置，因此视为位于主河口。若不是，请在 [SECTIONS] 中给出。</translation>
  </message>
  <message>
   <source>PPI is the weighted sum of LCI, ROI and DI.</source>
   <translation>PPI 是 LCI、ROI 和 DI 的加权和。</translation>
  </message>
  <message>
   <source>Weight of LCI, the land cover indicator (no unit)</source>
   <translation>土地利用指标 LCI 的权重（无量纲）</translation>
  </message>
  <message>
   <source>Weight of ROI, the runoff indicator (no unit)</source>
   <translation>径流指标 ROI 的权重（无量纲）</translation>
  </message>
  <message>
   <source>Weight of DI, the distance indicator (no unit)</source>
   <translation>距离指标 DI 的权重（无量纲）</translation>
  </message>
  <message>
   <source>Top of the R-PPI classes (no unit)</source>
   <translation>R-PPI 分级上限（无量纲）</translation>
  </message>
  <message>
   <source>Lets several basins share one scale. If not set, the highest R-PPI.</source>
   <translation>可使多个流域采用同一标尺。若不设置，则取最高的 R-PPI。</translation>
  </message>
  <message>
   <source>R-PPI that a key segment exceeds (no unit)</source>
   <translation>重点污染河段须超过的 R-PPI（无量纲）</translation>
  </message>
  <message>
   <source>If not set, the mean of the segments' R-PPI.</source>
   <translation>若不设置，则取各河段 R-PPI 的平均值。</translation>
  </message>
  <message>
   <source>Segments to work on</source>
   <translation>要分析的河段</translation>
  </message>
  <message>
   <source>The key segments, or all that are given.</source>
   <translation>重点污染河段（key），或给出的全部河段（all）。</translation>
  </message>
  <message>
   <source>Or these segments</source>
   <translation>或指定河段</translation>
  </message>
  <message>
   <source>Values of seg_id, such as 3, 7, 10-12. These are not the ranks that label the map.</source>
   <translation>seg_id 的值，如 3, 7, 10-12。这不是地图上标注的名次。</translation>
  </message>
  <message>
   <source>Relative and without a unit; from 0 to about 25.</source>
   <translation>无量纲的相对值，范围为 0 至约 25。</translation>
  </message>
  <message>
   <source>Lines, drawn downstream.</source>
   <translation>沿水流方向绘制的线。</translation>
  </message>
  <message>
   <source>Catchments</source>
   <translation>河段集水区</translation>
  </message>
  <message>
   <source>The land that drains straight to each segment, by seg_id.</source>
   <translation>直接汇入各河段的土地，以 seg_id 标识。</translation>
  </message>
  <message>
   <source>Area and PPI of each land use in the key or chosen segments, and which are key sources.</source>
   <translation>重点污染河段或所选河段内各土地利用类型的面积和 PPI，以及哪些是重点污染源。</translation>
  </message>
  <message>
   <source>Key areas (PPI)</source>
   <translation>重点污染区（PPI）</translation>
  </message>
  <message>
   <source>PPI inside the catchments of the key or chosen segments.</source>
   <translation>重点污染河段或所选河段集水区内的 PPI。</translation>
  </message>
  <message>
   <source>Land with no PPI</source>
   <translation>无 PPI 的土地</translation>
  </message>
  <message>
   <source>1 where land reaches no water, or lacks land use or soil. It is drawn grey.</source>
   <translation>不汇入水体或缺少土地利用、土壤数据的土地取值为 1，以灰色显示。</translation>
  </message>
  <message>
   <source>One self-contained page with findings, maps, tables and assumptions.</source>
   <translation>包含结论、地图、表格和假设的独立网页。</translation>
  </message>
  <message>
   <source>Number of segments</source>
   <translation>河段数量</translation>
  </message>
  <message>
   <source>Number of key segments</source>
   <translation>重点污染河段数</translation>
  </message>
  <message>
   <source>Highest R-PPI</source>
   <translation>最高 R-PPI</translation>
  </message>
  <message>
   <source>Mean PPI</source>
   <translation>平均 PPI</translation>
  </message>
  <message>
   <source>Study area (km²)</source>
   <translation>研究区面积（km²）</translation>
  </message>
  <message>
   <source>Area that reaches no water (km²)</source>
   <translation>不汇入水体的面积（km²）</translation>
  </message>
  <message>
   <source>Any PPI raster. Its grid is the analysis grid.</source>
   <translation>任意 PPI 栅格。其格网即分析格网。</translation>
  </message>
  <message>
   <source>Lines with a seg_id field.</source>
   <translation>带 seg_id 字段的线。</translation>
  </message>
  <message>
   <source>Polygons with the same seg_id values.</source>
   <translation>具有相同 seg_id 值的多边形。</translation>
  </message>
  <message>
   <source>Catchments without a segment in {layer} are left out: {ids}.</source>
   <translation>以下集水区在 {layer} 中没有对应河段，已略去：{ids}。</translation>
  </message>
  <message>
   <source>All three weights are 0. Give at least one a value.</source>
   <translation>三个权重均为 0。请至少为其中一个赋值。</translation>
  </message>
  <message>
   <source>[SEGMENT_IDS]: there is no segment “{value}”. The ids are {ids}.</source>
   <translation>[SEGMENT_IDS]：不存在河段“{value}”。现有编号为 {ids}。</translation>
  </message>
  <message>
   <source>Polygons, a table or a raster with the texture name, sand content, conductivity or grain size.</source>
   <translation>带有质地名称、砂粒含量、导水率或粒径的多边形、表格或栅格。</translation>
  </message>
  <message>
   <source>What the soil layer holds</source>
   <translation>土壤图层的内容</translation>
  </message>
  <message>
   <source>A USDA texture name, sand with clay, saturated conductivity, or d10 in mm.</source>
   <translation>USDA 质地名称、砂粒与黏粒含量、饱和导水率，或以 mm 计的 d10。</translation>
  </message>
  <message>
   <source>Texture, sand, conductivity or d10 field</source>
   <translation>质地、砂粒、导水率或 d10 字段</translation>
  </message>
  <message>
   <source>For polygons or a table.</source>
   <translation>用于多边形或表格。</translation>
  </message>
  <message>
   <source>Clay field</source>
   <translation>黏粒字段</translation>
  </message>
  <message>
   <source>Clay raster</source>
   <translation>黏粒栅格</translation>
  </message>
  <message>
   <source>Goes with a raster of sand.</source>
   <translation>与砂粒栅格配合使用。</translation>
  </message>
  <message>
   <source>Unit of conductivity</source>
   <translation>导水率单位</translation>
  </message>
  <message>
   <source>Must be stated: the usual units differ a millionfold.</source>
   <translation>必须指定：常用单位之间相差可达百万倍。</translation>
  </message>
  <message>
   <source>Unit of sand and clay</source>
   <translation>砂粒和黏粒含量的单位</translation>
  </message>
  <message>
   <source>SoilGrids uses g_kg.</source>
   <translation>SoilGrids 使用 g_kg。</translation>
  </message>
  <message>
   <source>Conductivity limits</source>
   <translation>导水率分级界限</translation>
  </message>
  <message>
   <source>NRCS limits for soil deeper or shallower than 1 m, or four classes relative to this layer.</source>
   <translation>土层厚于或薄于 1 m 时的 NRCS 界限，或按本图层相对划分的四级。</translation>
  </message>
  <message>
   <source>Hazen's coefficient (cm/s per mm²)</source>
   <translation>Hazen 系数（cm/s 每 mm²）</translation>
  </message>
  <message>
   <source>K in cm/s is this times the square of d10 in mm.</source>
   <translation>K（cm/s）等于此系数乘以 d10（mm）的平方。</translation>
  </message>
  <message>
   <source>Organic carbon field</source>
   <translation>有机碳字段</translation>
  </message>
  <message>
   <source>With sand and clay, it gives K by EPIC's formula.</source>
   <translation>与砂粒、黏粒一起，用 EPIC 公式计算 K。</translation>
  </message>
  <message>
   <source>Organic carbon raster</source>
   <translation>有机碳栅格</translation>
  </message>
  <message>
   <source>Unit of organic carbon</source>
   <translation>有机碳的单位</translation>
  </message>
  <message>
   <source>SoilGrids uses dg_kg. The last two are for organic matter.</source>
   <translation>SoilGrids 使用 dg_kg。最后两项用于有机质。</translation>
  </message>
  <message>
   <source>Correct EPIC's K for China</source>
   <translation>按中国土壤修正 EPIC 的 K</translation>
  </message>
  <message>
   <source>By Zhang Keli's line, which about halves it.</source>
   <translation>采用张科利的修正式，K 约减小一半。</translation>
  </message>
  <message>
   <source>Textures take the groups of TR-55. It omits silt, which is taken as B.</source>
   <translation>质地按 TR-55 对应到土壤组。TR-55 未列出粉土，此处取 B。</translation>
  </message>
  <message>
   <source>K is a mean for each texture (OMAFRA), in SI units. Sand, clay and organic carbon give a better one.</source>
   <translation>K 取各质地的平均值（OMAFRA），国际制单位。用砂粒、黏粒和有机碳可得到更好的估计。</translation>
  </message>
  <message>
   <source>“{value}” is not a USDA texture. Use one of: {names}.</source>
   <translation>“{value}”不是 USDA 质地名称。请使用以下之一：{names}。</translation>
  </message>
  <message>
   <source>{value}% of organic carbon is not that of a mineral soil. Check the values and [CARBON_UNIT].</source>
   <translation>{value}% 的有机碳不符合矿质土壤。请检查数值和 [CARBON_UNIT]。</translation>
  </message>
  <message>
   <source>sand and clay add up to {total}%. Check the values and [CONTENT_UNIT].</source>
   <translation>砂粒与黏粒之和为 {total}%。请检查数值和 [CONTENT_UNIT]。</translation>
  </message>
  <message>
   <source>K is from EPIC's formula, in SI units, and is empty where carbon is.</source>
   <translation>K 由 EPIC 公式算得，国际制单位；有机碳缺值处为空。</translation>
  </message>
  <message>
   <source>EPIC's formula gives a K of 0 where there is almost no silt. Rows or cells that take their texture's K instead: {count}.</source>
   <translation>几乎不含粉粒时，EPIC 公式给出的 K 为 0。改用其质地的 K 的行数或像元数：{count}。</translation>
  </message>
  <message>
   <source>{layer} has no range of values to divide into relative classes. Set [LIMITS] to deep or shallow.</source>
   <translation>{layer} 的数值没有变化范围，无法相对分级。请将 [LIMITS] 设为 deep 或 shallow。</translation>
  </message>
  <message>
   <source>Groups C, B and A begin above these conductivities in µm/s: {limits}.</source>
   <translation>导水率（µm/s）高于以下各值时依次为 C、B、A 组：{limits}。</translation>
  </message>
  <message>
   <source>Study</source>
   <translation>研究文件</translation>
  </message>
  <message>
   <source>A file saved by an earlier run. It supplies each input that is not given, the DEM and land use included. In a dialog or a model, it also replaces those left at their defaults.</source>
   <translation>先前运行保存的文件。它提供所有未给出的输入，包括 DEM 和土地利用。在对话框或模型中，它还会替换保持默认值的输入。</translation>
  </message>
  <message>
   <source>Save as a study</source>
   <translation>保存为研究文件</translation>
  </message>
  <message>
   <source>This run's inputs and settings, for other algorithms to start from. Memory and temporary layers are saved beside it.</source>
   <translation>本次运行的输入和设置，供其他算法沿用。内存图层和临时图层保存在该文件旁。</translation>
  </message>
  <message>
   <source>Temperature series</source>
   <translation>气温序列</translation>
  </message>
  <message>
   <source>Air temperatures, laid out like a rain series, if that has no column such as temp_c. They come before the mean temperature.</source>
   <translation>气温，格式与降雨序列相同；用于降雨序列没有 temp_c 等列的情况。它优先于平均气温。</translation>
  </message>
  <message>
   <source>Temperature column</source>
   <translation>气温列</translation>
  </message>
  <message>
   <source>Its name or position, where it is not found by itself. The highest and the lowest, with a comma between, are averaged.</source>
   <translation>未能自动识别时，给出其名称或位置。给出最高和最低气温两列（以逗号分隔）时取平均。</translation>
  </message>
  <message>
   <source>Date column of the temperatures</source>
   <translation>气温的日期列</translation>
  </message>
  <message>
   <source>Unit of the temperatures</source>
   <translation>气温的单位</translation>
  </message>
  <message>
   <source>For a column that states none. If not set, that is taken as °C.</source>
   <translation>用于未注明单位的列。未设置时按 °C 计。</translation>
  </message>
  <message>
   <source>Elevation (DEM)</source>
   <translation>高程（DEM）</translation>
  </message>
  <message>
   <source>Heights in any CRS. Its grid is the analysis grid; one in degrees is warped to UTM.</source>
   <translation>任意坐标系的高程。其格网即分析格网；以度为单位时将投影到 UTM。</translation>
  </message>
  <message>
   <source>Area that starts a river (km²)</source>
   <translation>形成河流的集水面积（km²）</translation>
  </message>
  <message>
   <source>A smaller area gives more rivers. Not used with mapped rivers.</source>
   <translation>面积越小，河流越多。使用已有河流时不起作用。</translation>
  </message>
  <message>
   <source>Segment length (m)</source>
   <translation>河段长度（m）</translation>
  </message>
  <message>
   <source>Each stretch between confluences is split into equal pieces close to this length.</source>
   <translation>两个汇流点之间的河道被等分为接近此长度的河段。</translation>
  </message>
  <message>
   <source>Cell size (m)</source>
   <translation>单元大小（m）</translation>
  </message>
  <message>
   <source>Resamples the analysis grid. A larger cell is faster and needs less memory.</source>
   <translation>对分析格网重采样。像元越大，速度越快，所需内存越少。</translation>
  </message>
  <message>
   <source>Unit of the heights</source>
   <translation>高程单位</translation>
  </message>
  <message>
   <source>If not set, the unit that the DEM states, or else metres.</source>
   <translation>若不设置，则采用 DEM 注明的单位，否则为米。</translation>
  </message>
  <message>
   <source>Mapped rivers</source>
   <translation>已有河流</translation>
  </message>
  <message>
   <source>Your own lines become the river network. The DEM and any outlet give their direction, and gaps are bridged.</source>
   <translation>以您的河线作为河网。流向由 DEM 和出口点确定，缺口会自动连接。</translation>
  </message>
  <message>
   <source>River name field</source>
   <translation>河流名称字段</translation>
  </message>
  <message>
   <source>Carried to the segments. If not set, a field called name, or else the feature id.</source>
   <translation>将写入河段。若不设置，则使用名为 name 的字段，否则使用要素编号。</translation>
  </message>
  <message>
   <source>Only land inside is reported. Flow paths that leave it are still followed.</source>
   <translation>只统计区内的土地。流出区外的汇流路径仍会继续追踪。</translation>
  </message>
  <message>
   <source>Outlets</source>
   <translation>流域出口</translation>
  </message>
  <message>
   <source>Points, or a table with lon and lat. Each moves to the nearest river, and only the land upstream is reported.</source>
   <translation>点图层，或带 lon 和 lat 的表格。每个点移到最近的河流上，只报告其上游的土地。</translation>
  </message>
  <message>
   <source>Farthest move of an outlet (m)</source>
   <translation>出口点的最大移动距离（m）</translation>
  </message>
  <message>
   <source>An outlet farther than this from every river is refused.</source>
   <translation>与所有河流的距离都超过此值的出口点将被拒绝。</translation>
  </message>
  <message>
   <source>{layer} gives a single cell. Set a smaller [CELL_SIZE], which is in metres.</source>
   <translation>{layer} 只得到一个像元。请减小 [CELL_SIZE]，其单位为米。</translation>
  </message>
  <message>
   <source>Analysis grid: {columns} × {rows} cells of {width} × {height} m in {crs}.</source>
   <translation>分析格网：{columns} × {rows} 个像元，像元大小 {width} × {height} m，坐标系 {crs}。</translation>
  </message>
  <message>
   <source>Only {share}% of {layer} has data and is reported.</source>
   <translation>{layer} 只有 {share}% 有数据并参与统计。</translation>
  </message>
  <message>
   <source>The land follows {layer} only until it meets a line of {other}, and then follows the lines. Where the two lie apart, water can pass a line by or change its basin.</source>
   <translation>坡面水流只在遇到 {other} 的线之前按 {layer} 流动，之后沿这些线流动。两者位置不一致时，水可能从线旁流过或改入其他流域。</translation>
  </message>
  <message>
   <source>Memory limit (MB)</source>
   <translation>内存上限（MB）</translation>
  </message>
  <message>
   <source>A grid that needs more is worked on in tiles, from disk. If empty, what is free.</source>
   <translation>所需内存超过此值的栅格将在磁盘上分块计算。留空则为当前可用内存。</translation>
  </message>
  <message>
   <source>Folder for the tiles</source>
   <translation>分块文件夹</translation>
  </message>
  <message>
   <source>It needs about 60 bytes a cell while the run lasts. If empty, beside the first output.</source>
   <translation>运行期间每个像元约需 60 字节。留空则放在第一个输出旁。</translation>
  </message>
  <message>
   <source>Address of a Dask scheduler</source>
   <translation>Dask 调度器地址</translation>
  </message>
  <message>
   <source>Such as tcp://127.0.0.1:8786, on a trusted network. Its workers run the tiles, and must share the disk.</source>
   <translation>例如 tcp://127.0.0.1:8786，须位于可信网络。其工作进程负责计算各分块，且必须共享磁盘。</translation>
  </message>
  <message>
   <source>The grid would need about {needed} MB, and the limit is {limit} MB. It is worked on from disk, in tiles of {side} × {side} cells.</source>
   <translation>该栅格约需 {needed} MB 内存，上限为 {limit} MB。将在磁盘上按 {side} × {side} 像元分块计算。</translation>
  </message>
  <message>
   <source>The rivers and segments of {layer} stay in memory, and need about {needed} MB. To need less, raise [STREAM_AREA] and [SEGMENT_LENGTH], or skip the catchments.</source>
   <translation>{layer} 的河网和河段保留在内存中，约需 {needed} MB。要减少占用，请调大 [STREAM_AREA] 和 [SEGMENT_LENGTH]，或不输出河段集水区。</translation>
  </message>
  <message>
   <source>{available} MB are free.</source>
   <translation>可用内存为 {available} MB。</translation>
  </message>
  <message>
   <source>The run may exceed [MEMORY_LIMIT].</source>
   <translation>本次运行可能超过 [MEMORY_LIMIT]。</translation>
  </message>
  <message>
   <source>[SCRATCH]: {path} is not a folder. Choose one that exists.</source>
   <translation>[SCRATCH]：{path} 不是文件夹。请选择已存在的文件夹。</translation>
  </message>
  <message>
   <source>The tiles of {layer} need about {needed} GB in {path}, which has {available} GB free. Choose another [SCRATCH], make room, or set a larger [CELL_SIZE].</source>
   <translation>{layer} 的分块需要 {path} 中约 {needed} GB 空间，而可用空间为 {available} GB。请另选 [SCRATCH]、腾出空间，或设置更大的 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>Strip width on each bank (m)</source>
   <translation>每侧河岸的缓冲带宽度（m）</translation>
  </message>
  <message>
   <source>A strip takes the river's cells and those whose centres are this near to them.</source>
   <translation>缓冲带包括河流像元，以及中心与其距离不超过此值的像元。</translation>
  </message>
  <message>
   <source>Budget (ha, or money with a cost table)</source>
   <translation>预算（ha；有成本表时为金额）</translation>
  </message>
  <message>
   <source>In hectares or, with a cost table, in money.</source>
   <translation>以公顷计；若提供费用表，则以金额计。</translation>
  </message>
  <message>
   <source>Cost table</source>
   <translation>费用表</translation>
  </message>
  <message>
   <source>The cost of converting a hectare of each land use, in the columns code and cost_ha.</source>
   <translation>各土地利用类型每公顷的改造费用，列名为 code 和 cost_ha。</translation>
  </message>
  <message>
   <source>What the strips become</source>
   <translation>缓冲带改造为</translation>
  </message>
  <message>
   <source>forest, grassland, or any other class or land-use code.</source>
   <translation>forest、grassland，或其他任意类别或土地利用代码。</translation>
  </message>
  <message>
   <source>One for each chosen segment. Give them to the comparison as its scenario polygons.</source>
   <translation>每个入选河段一条。可作为方案多边形用于方案对比。</translation>
  </message>
  <message>
   <source>Running totals as every possible strip is added, best first.</source>
   <translation>按优先顺序逐条加入全部可建缓冲带时的累计值。</translation>
  </message>
  <message>
   <source>Fall in PPI sum</source>
   <translation>PPI 总量降幅</translation>
  </message>
  <message>
   <source>Gain as a multiple of spreading the same area evenly</source>
   <translation>效益相对于等面积均匀布设的倍数</translation>
  </message>
  <message>
   <source>Where riparian strips do most good</source>
   <translation>河岸缓冲带优选</translation>
  </message>
  <message>
   <source>Picks the segments where turning the banks to forest or grass lowers total PPI most, within a budget.</source>
   <translation>在预算之内，选出把河岸改为林地或草地后 PPI 总量下降最多的河段。</translation>
  </message>
  <message>
   <source>The gain counts the strip itself and the land upslope whose runoff crosses it. Built land, water and wetland are not converted.</source>
   <translation>效益包括缓冲带本身，以及径流经过缓冲带的上坡土地。建设用地、水域和湿地不予改造。</translation>
  </message>
  <message>
   <source>[WIDTH] is less than a cell, so a strip is only the river's own cells. Set a smaller [CELL_SIZE] for finer strips.</source>
   <translation>[WIDTH] 小于一个像元，缓冲带只包含河流像元。若需更精细，请减小 [CELL_SIZE]。</translation>
  </message>
  <message>
   <source>These codes have no class and may be converted: {codes}. Mark built land with 1 in a built column of the land-use table.</source>
   <translation>以下代码没有类别，可能被改造：{codes}。请在土地利用表的 built 列中用 1 标出建设用地。</translation>
  </message>
  <message>
   <source>Rank the plans by</source>
   <translation>方案排序依据</translation>
  </message>
  <message>
   <source>ppi, or a pollutant such as TP.</source>
   <translation>ppi，或某种污染物，如 TP。</translation>
  </message>
  <message>
   <source>R-PPI and class before and after, and the change in runoff and loads.</source>
   <translation>实施前后的 R-PPI 和等级，以及径流和负荷的变化。</translation>
  </message>
  <message>
   <source>The scenario minus the baseline.</source>
   <translation>方案值减去现状值。</translation>
  </message>
  <message>
   <source>One row a plan, the best first.</source>
   <translation>每个方案一行，最优者在前。</translation>
  </message>
  <message>
   <source>Best plan</source>
   <translation>最优方案</translation>
  </message>
  <message>
   <source>Change in PPI sum</source>
   <translation>PPI 总量变化</translation>
  </message>
  <message>
   <source>Change in PPI sum (%)</source>
   <translation>PPI 总量变化（%）</translation>
  </message>
  <message>
   <source>Change in runoff (m³)</source>
   <translation>径流量变化（m³）</translation>
  </message>
  <message>
   <source>Compare a plan with the baseline</source>
   <translation>对比方案与现状</translation>
  </message>
  <message>
   <source>Shows what a change of land use does to PPI, and to storm runoff and its loads, segment by segment.</source>
   <translation>逐河段显示土地利用变化对 PPI、降雨径流及其负荷的影响。</translation>
  </message>
  <message>
   <source>Terrain, segments, class breaks and the R-PPI threshold are the baseline's. Several plans in one layer are ranked in one table.</source>
   <translation>地形、河段、分级界限和 R-PPI 阈值均沿用现状。同一图层中的多个方案在一张表中排序。</translation>
  </message>
  <message>
   <source>There is no scenario. Give [SCENARIO_OVERLAY] or [SCENARIO_LANDUSE].</source>
   <translation>没有方案。请提供 [SCENARIO_OVERLAY] 或 [SCENARIO_LANDUSE]。</translation>
  </message>
  <message>
   <source>Cut to reach</source>
   <translation>削减目标</translation>
  </message>
  <message>
   <source>Such as TP=30%; or TN=500, TP=20%, where 500 is kg a year; or TP=limit. Write sections to make the sections pass.</source>
   <translation>如 TP=30%；或 TN=500, TP=20%，其中 500 为每年千克数；或 TP=limit。写 sections 或“断面”则使各断面达标。</translation>
  </message>
  <message>
   <source>Or a budget (currency a year)</source>
   <translation>或给出预算（货币单位/年）</translation>
  </message>
  <message>
   <source>The plan removes as much as this buys.</source>
   <translation>方案在该预算内实现最大削减。</translation>
  </message>
  <message>
   <source>Pollutant that the budget is for</source>
   <translation>预算针对的污染物</translation>
  </message>
  <message>
   <source>If empty, the study's first.</source>
   <translation>留空则为研究的第一种污染物。</translation>
  </message>
  <message>
   <source>Segments at which the cut holds</source>
   <translation>须达到削减目标的河段</translation>
  </message>
  <message>
   <source>Their seg_id, with commas between. If empty, the mouths together.</source>
   <translation>其 seg_id，用逗号分隔。留空则为所有河口的合计。</translation>
  </message>
  <message>
   <source>Land to leave alone</source>
   <translation>不得占用的土地</translation>
  </message>
  <message>
   <source>Nothing is built in these polygons, such as protected farmland.</source>
   <translation>这些多边形（如永久基本农田）内不布设任何措施。</translation>
  </message>
  <message>
   <source>Practices to choose from</source>
   <translation>可选的措施</translation>
  </message>
  <message>
   <source>Their names, with commas between. If empty, all in your table, or else the whole library.</source>
   <translation>措施名称，用逗号分隔。留空则为措施表中的全部措施，否则为整个措施库。</translation>
  </message>
  <message>
   <source>Number of phases</source>
   <translation>分期数</translation>
  </message>
  <message>
   <source>The schedule is split into so many stages of about equal cost, the cheapest kilograms first.</source>
   <translation>实施计划分为费用大致相等的若干期，单位削减费用最低的排在最前。</translation>
  </message>
  <message>
   <source>A feature for each practice and place, with its size, cost and removal. It can be edited and evaluated again.</source>
   <translation>每处的每项措施一个要素，含规模、费用和削减量。可编辑后重新评估。</translation>
  </message>
  <message>
   <source>Cost curve</source>
   <translation>成本曲线</translation>
  </message>
  <message>
   <source>The least yearly cost of smaller and larger cuts.</source>
   <translation>不同削减量对应的最小年费用。</translation>
  </message>
  <message>
   <source>Schedule</source>
   <translation>实施计划</translation>
  </message>
  <message>
   <source>The practices by sub-basin, or by zone if the study has zones, in phases, the cheapest kilograms first.</source>
   <translation>按子流域（研究有分区时按分区）分期列出的措施，单位削减费用最低的排在最前。</translation>
  </message>
  <message>
   <source>Plan by zone</source>
   <translation>分区方案</translation>
  </message>
  <message>
   <source>Each zone's part of the cost and of the removal.</source>
   <translation>各分区承担的成本和削减量。</translation>
  </message>
  <message>
   <source>Plan by phase</source>
   <translation>分期方案</translation>
  </message>
  <message>
   <source>Each phase's cost, and the load that is left once it is built.</source>
   <translation>各期的费用，以及建成后剩余的负荷。</translation>
  </message>
  <message>
   <source>Possible sites</source>
   <translation>可选场址</translation>
  </message>
  <message>
   <source>Every place for a basin, a wetland or a waterway, chosen or not, with its pool, volume and cost.</source>
   <translation>所有可建塘、湿地或草皮水道的位置，无论是否选用，附水面、容积和费用。</translation>
  </message>
  <message>
   <source>Land that drains to each site</source>
   <translation>各场址的汇水范围</translation>
  </message>
  <message>
   <source>A polygon for each possible site.</source>
   <translation>每个可选场址一个面。</translation>
  </message>
  <message>
   <source>No such plan costs less than</source>
   <translation>此类方案的费用下限</translation>
  </message>
  <message>
   <source>Probability of meeting the cut</source>
   <translation>达到削减目标的概率</translation>
  </message>
  <message>
   <source>Meets the cut (1 or 0)</source>
   <translation>是否达到削减目标（1 或 0）</translation>
  </message>
  <message>
   <source>Finds which practice to build where, to meet a cut at the least cost or to do most within a budget.</source>
   <translation>确定在何处布设何种措施，以最小成本达到削减目标，或在预算内实现最大削减。</translation>
  </message>
  <message>
   <source>It draws the plan, and gives its cost curve, a schedule, and the probability that it meets the cut.</source>
   <translation>绘出方案，并给出成本曲线、实施计划以及达到削减目标的概率。</translation>
  </message>
  <message>
   <source>[CUT] aims at the sections, so [SEGMENT_IDS] has no effect.</source>
   <translation>[CUT] 针对的是断面，因此 [SEGMENT_IDS] 不起作用。</translation>
  </message>
  <message>
   <source>The plan by zone needs [ZONES], so it is not written.</source>
   <translation>分区方案需要 [ZONES]，因此未输出。</translation>
  </message>
  <message>
   <source>The plan chooses only from the rows of [PRACTICE_TABLE]: {practices}.</source>
   <translation>方案只从 [PRACTICE_TABLE] 的各行中选择：{practices}。</translation>
  </message>
  <message>
   <source>Field practices and conversions go only on [FIELDS], each of which is treated whole or not at all.</source>
   <translation>田间措施和地类转换只安排在 [FIELDS] 上，每个地块要么全部处理，要么不处理。</translation>
  </message>
  <message>
   <source>These need drains, and are left out: {practices}. To use them, give [FIELDS] a column drained, or name them in [PRACTICES].</source>
   <translation>以下措施需要暗管排水，故未采用：{practices}。如需使用，请为 [FIELDS] 添加 drained 列，或在 [PRACTICES] 中指定它们。</translation>
  </message>
  <message>
   <source>All flat farmland is taken to have drains, for: {practices}. To say which has, give [FIELDS] a column drained.</source>
   <translation>对以下措施，假定所有平坦农田都有暗管排水：{practices}。如需指明哪些有，请为 [FIELDS] 添加 drained 列。</translation>
  </message>
  <message>
   <source>Drawn practices</source>
   <translation>绘制的措施</translation>
  </message>
  <message>
   <source>Polygons, lines and points whose field practice names a practice, or a new land use.</source>
   <translation>面、线和点，其 practice 字段为措施名称或新的土地利用类型。</translation>
  </message>
  <message>
   <source>Each plan is evaluated by itself. The map shows the best.</source>
   <translation>每个方案单独评估。地图显示最优方案。</translation>
  </message>
  <message>
   <source>Pollutant to map, and to rank the plans by</source>
   <translation>用于制图和方案排序的污染物</translation>
  </message>
  <message>
   <source>Such as TP. If empty, that of a least-cost plan, or else the study's first.</source>
   <translation>例如 TP。留空则取最小成本方案针对的污染物，否则取研究中的第一种。</translation>
  </message>
  <message>
   <source>A row for each plan: its cost, and the loads at the mouths before and after.</source>
   <translation>每个方案一行：其费用，以及实施前后河口处的负荷。</translation>
  </message>
  <message>
   <source>Cost by feature</source>
   <translation>各要素的费用</translation>
  </message>
  <message>
   <source>Each drawn feature's size, cost and removal at the mouths.</source>
   <translation>各绘制要素的规模、费用和河口处的削减量。</translation>
  </message>
  <message>
   <source>Evaluate drawn practices</source>
   <translation>评估绘制的措施</translation>
  </message>
  <message>
   <source>Gives the kilograms that drawn practices and changes of land use keep from each river, and what they cost.</source>
   <translation>计算所绘措施和土地利用变更为各河流削减的千克数及其费用。</translation>
  </message>
  <message>
   <source>Fields and conversions are polygons, strips are lines or polygons, and wetlands and treatment works are points or polygons.</source>
   <translation>田间措施和土地转换绘为面，缓冲带绘为线或面，湿地和处理设施绘为点或面。</translation>
  </message>
  <message>
   <source>Target class (1–5)</source>
   <translation>目标等级（1–5）</translation>
  </message>
  <message>
   <source>Segments are brought down to the top of this R-PPI class.</source>
   <translation>将河段降至该 R-PPI 等级的上限。</translation>
  </message>
  <message>
   <source>Or a target R-PPI (no unit)</source>
   <translation>或给出目标 R-PPI（无量纲）</translation>
  </message>
  <message>
   <source>Takes the place of the class.</source>
   <translation>取代目标等级。</translation>
  </message>
  <message>
   <source>Lowest LCI after a cut (no unit)</source>
   <translation>削减后 LCI 的下限（无量纲）</translation>
  </message>
  <message>
   <source>If not set, that of forest.</source>
   <translation>若不设置，则取林地的值。</translation>
  </message>
  <message>
   <source>Cut needed by segment</source>
   <translation>各河段所需削减量</translation>
  </message>
  <message>
   <source>The chosen segments, with the cut needed, the cut made and any shortfall.</source>
   <translation>所选河段及其所需削减量、实际削减量和缺口。</translation>
  </message>
  <message>
   <source>For each segment, the sources in the order of cutting, with amount and area.</source>
   <translation>各河段按削减顺序排列的污染源，附削减量和面积。</translation>
  </message>
  <message>
   <source>PPI after the cuts</source>
   <translation>削减后的 PPI</translation>
  </message>
  <message>
   <source>Shortfall</source>
   <translation>削减缺口</translation>
  </message>
  <message>
   <source>What to cut to reach a target</source>
   <translation>达标削减方案</translation>
  </message>
  <message>
   <source>Works out how far each key segment's PPI sum must fall to reach a class, and which sources to cut.</source>
   <translation>计算各重点污染河段达到目标等级所需的 PPI 削减量，以及应削减哪些污染源。</translation>
  </message>
  <message>
   <source>A cut is better management: it lowers a key source's LCI in that catchment, highest PPI per m² first, and no lower than forest.</source>
   <translation>削减即改进管理：按单位面积 PPI 由高到低，降低该集水区内重点污染源的 LCI，但不低于林地。</translation>
  </message>
  <message>
   <source>No segment is key. Set [CHOOSE] to all, or name [SEGMENT_IDS].</source>
   <translation>没有重点污染河段。请将 [CHOOSE] 设为 all，或指定 [SEGMENT_IDS]。</translation>
  </message>
  <message>
   <source>The target is an R-PPI of {target}. No source is cut below an LCI of {floor}.</source>
   <translation>目标 R-PPI 为 {target}。任何污染源的 LCI 都不会削减到 {floor} 以下。</translation>
  </message>
  <message>
   <source>Number of draws</source>
   <translation>抽样次数</translation>
  </message>
  <message>
   <source>More draws give steadier probabilities.</source>
   <translation>次数越多，概率越稳定。</translation>
  </message>
  <message>
   <source>Spread of the weights (%)</source>
   <translation>权重的离散程度（%）</translation>
  </message>
  <message>
   <source>The standard deviation of a typical weight, as a share of it. Their sum is kept.</source>
   <translation>典型权重的标准差占其自身的比例。权重之和保持不变。</translation>
  </message>
  <message>
   <source>Spread of LCI (% of lci_sd)</source>
   <translation>LCI 的离散程度（lci_sd 的 %）</translation>
  </message>
  <message>
   <source>100 uses each class's standard deviation as it is; 0 keeps LCI fixed.</source>
   <translation>100 表示直接使用各类别的标准差；0 表示 LCI 固定不变。</translation>
  </message>
  <message>
   <source>Probability of being key</source>
   <translation>成为重点污染河段的概率</translation>
  </message>
  <message>
   <source>Segments with that probability, and the 5-95% ranges of R-PPI and rank.</source>
   <translation>各河段的该概率，以及 R-PPI 和排名的 5-95% 区间。</translation>
  </message>
  <message>
   <source>Values of each draw</source>
   <translation>每次抽样的取值</translation>
  </message>
  <message>
   <source>The weights and each code's LCI, so that any draw can be run in full.</source>
   <translation>权重及各代码的 LCI，可据此完整重算任意一次抽样。</translation>
  </message>
  <message>
   <source>Segments that are key in at least 90% of draws</source>
   <translation>在至少 90% 的抽样中为重点污染河段的河段数</translation>
  </message>
  <message>
   <source>How sure each key segment is</source>
   <translation>重点污染河段的稳健性</translation>
  </message>
  <message>
   <source>Redraws the weights and the land-use scores many times, and counts how often each segment stays key.</source>
   <translation>反复抽取权重和土地利用评分，统计各河段成为重点污染河段的频率。</translation>
  </message>
  <message>
   <source>The scores and weights are opinions. This shows how much the ranking rests on them; it does not cover errors in the maps.</source>
   <translation>评分和权重都是主观判断。本算法显示排序对它们的依赖程度，不涉及地图本身的误差。</translation>
  </message>
  <message>
   <source>These land uses have no lci_sd, so their LCI stays fixed: {codes}.</source>
   <translation>以下土地利用类型没有 lci_sd，其 LCI 保持不变：{codes}。</translation>
  </message>
  <message>
   <source>Saved by River loads or the panel. It is the baseline.</source>
   <translation>由“河流负荷”或面板保存，作为基准。</translation>
  </message>
  <message>
   <source>Changes</source>
   <translation>变化表</translation>
  </message>
  <message>
   <source>A row a scenario, with scenario, rain_pct, temp_c, fert_pct, and a change in % for livestock, population or one kind, such as pig.</source>
   <translation>每个情景一行，含 scenario、rain_pct、temp_c、fert_pct，以及 livestock、population 或某一类别（如 pig）的变化百分比。</translation>
  </message>
  <message>
   <source>Field that names the scenarios</source>
   <translation>情景名称字段</translation>
  </message>
  <message>
   <source>Polygons and a row of the changes with one name are one scenario.</source>
   <translation>同名的多边形与变化表中的行构成一个情景。</translation>
  </message>
  <message>
   <source>A row a scenario: the water and the loads at the mouths, and their change.</source>
   <translation>每个情景一行：河口的水量、负荷及其变化。</translation>
  </message>
  <message>
   <source>A line for each segment and scenario. The map shows the first scenario.</source>
   <translation>每个河段每个情景一条线。地图显示第一个情景。</translation>
  </message>
  <message>
   <source>Compare scenarios</source>
   <translation>情景对比</translation>
  </message>
  <message>
   <source>Shows what changes of land use, fertiliser, livestock, population and climate do to the water and the loads of the rivers.</source>
   <translation>显示土地利用、化肥、畜禽、人口和气候的变化对河流水量和负荷的影响。</translation>
  </message>
  <message>
   <source>Each scenario runs through the whole river model, with the study's routing and calibration. All come in one table and one chart.</source>
   <translation>每个情景都沿用研究的汇流和率定结果，完整运行河流模型。所有情景汇总为一张表和一张图。</translation>
  </message>
  <message>
   <source>There is no scenario. Give [CHANGES], [SCENARIO_OVERLAY] or [SCENARIO_LANDUSE].</source>
   <translation>没有情景。请提供 [CHANGES]、[SCENARIO_OVERLAY] 或 [SCENARIO_LANDUSE]。</translation>
  </message>
  <message>
   <source>{scenario} changes the climate, but the study's water comes from {source}, which cannot follow it. Save the study with the daily [WATER_MODEL], or with [MEAN_TEMP] in its place.</source>
   <translation>{scenario} 改变了气候，但研究的水量来自 {source}，无法随之变化。请用逐日的 [WATER_MODEL] 保存研究，或改用 [MEAN_TEMP]。</translation>
  </message>
  <message>
   <source>These scenarios keep the study's land use, since no land-use scenario has their name: {scenarios}.</source>
   <translation>这些情景沿用研究的土地利用，因为没有同名的土地利用情景：{scenarios}。</translation>
  </message>
  <message>
   <source>Number of key sources</source>
   <translation>重点污染源数量</translation>
  </message>
  <message>
   <source>Key areas and sources</source>
   <translation>重点污染区与污染源</translation>
  </message>
  <message>
   <source>Shows which land uses give the key segments, or any that you choose, their potential pollution.</source>
   <translation>显示重点污染河段或任选河段的潜在污染来自哪些土地利用类型。</translation>
  </message>
  <message>
   <source>A key source has more PPI per m² than the whole basin and is not natural cover. To work on a selection, tick Selected features only and choose all.</source>
   <translation>重点污染源指单位面积 PPI 高于全流域、且不属于自然覆被的类型。若要分析选中的河段，请勾选“仅选中的要素”并选择 all。</translation>
  </message>
  <message>
   <source>{layer} has no is_key field. Rank it with nonpoint:rppi first, or name [SEGMENT_IDS].</source>
   <translation>{layer} 没有 is_key 字段。请先用 nonpoint:rppi 排序，或指定 [SEGMENT_IDS]。</translation>
  </message>
  <message>
   <source>Segments worked on: {count}.</source>
   <translation>参与分析的河段：{count} 个。</translation>
  </message>
  <message>
   <source>No segment stands out as key.</source>
   <translation>没有河段达到重点污染河段的条件。</translation>
  </message>
  <message>
   <source>Land cover indicator (LCI)</source>
   <translation>土地利用指标（LCI）</translation>
  </message>
  <message>
   <source>The land use's score divided by 10.</source>
   <translation>该土地利用类型的评分除以 10。</translation>
  </message>
  <message>
   <source>Runoff indicator (ROI)</source>
   <translation>径流指标（ROI）</translation>
  </message>
  <message>
   <source>The mean runoff coefficient on the way to the water, corrected for slope.</source>
   <translation>汇流路径上经坡度修正的径流系数的平均值。</translation>
  </message>
  <message>
   <source>Distance indicator (DI)</source>
   <translation>距离指标（DI）</translation>
  </message>
  <message>
   <source>1 on the river, falling with the flow distance.</source>
   <translation>河流上为 1，随汇流距离增加而减小。</translation>
  </message>
  <message>
   <source>Scores each cell by its land cover, by how readily its runoff reaches a river, and by how near that river is.</source>
   <translation>根据土地利用、径流入河的难易程度和距河远近，为每个像元评分。</translation>
  </message>
  <message>
   <source>The index is never rescaled, so runs and scenarios compare. Land that reaches no water has no PPI.</source>
   <translation>指数不做归一化，因此不同运行和方案之间可以比较。不汇入水体的土地没有 PPI。</translation>
  </message>
  <message>
   <source>River segments and catchments</source>
   <translation>河段与集水区划分</translation>
  </message>
  <message>
   <source>Splits the rivers of a DEM into segments, and outlines the land that drains straight to each.</source>
   <translation>将 DEM 中的河流划分为河段，并勾绘直接汇入各河段的土地。</translation>
  </message>
  <message>
   <source>Depressions are filled or breached for you. Rivers come from the terrain, or from your own lines.</source>
   <translation>自动填平或切开洼地。河流可由地形提取，也可使用自己的河流线。</translation>
  </message>
  <message>
   <source>Ranked segments</source>
   <translation>已排序的河段</translation>
  </message>
  <message>
   <source>The segments with R-PPI, share, class, rank and whether each is key.</source>
   <translation>各河段的 R-PPI、贡献率、等级、排名，以及是否为重点污染河段。</translation>
  </message>
  <message>
   <source>Rank segments (R-PPI)</source>
   <translation>河段潜在污染指数（R-PPI）排序</translation>
  </message>
  <message>
   <source>Gives each segment the mean PPI of its catchment (R-PPI), its share, class and rank, and marks the key segments.</source>
   <translation>计算各河段集水区的 PPI 均值（R-PPI）、贡献率、等级和排名，并标出重点污染河段。</translation>
  </message>
  <message>
   <source>With land use, it also names each segment's most intense source and its largest contributor.</source>
   <translation>给出土地利用时，还会列出各河段强度最高的来源和贡献最大的来源。</translation>
  </message>
  <message>
   <source>Known classes have an LCI or a class, and tn_kgha. New ones have no LCI, and tn_kgha or else area_ha with tn_kg, head or residents and quota_g_d, or visitors a year and sewage_l.</source>
   <translation>已知类别须有 LCI 或 class，以及 tn_kgha。新类别不填 LCI，给出 tn_kgha；或给出 area_ha，并配以 tn_kg、head 或 residents 与 quota_g_d、每年的 visitors 与 sewage_l。</translation>
  </message>
  <message>
   <source>TN in visitors' sewage (g/L)</source>
   <translation>游客污水中的总氮（g/L）</translation>
  </message>
  <message>
   <source>The default is the Caojialu study's.</source>
   <translation>默认值来自曹家路研究。</translation>
  </message>
  <message>
   <source>The same codes, with the LCI of the new classes filled in.</source>
   <translation>代码不变，并填入新类别的 LCI。</translation>
  </message>
  <message>
   <source>Slope of the line</source>
   <translation>直线斜率</translation>
  </message>
  <message>
   <source>Intercept of the line</source>
   <translation>直线截距</translation>
  </message>
  <message>
   <source>R² of the line</source>
   <translation>直线的 R²</translation>
  </message>
  <message>
   <source>LCI for added classes</source>
   <translation>新增类别的土地利用指标</translation>
  </message>
  <message>
   <source>Fits a straight line of LCI against TN load per area, and reads off the LCI of new classes such as livestock farms.</source>
   <translation>拟合 LCI 与单位面积总氮负荷的直线关系，并据此求出养殖场等新类别的 LCI。</translation>
  </message>
  <message>
   <source>Loads and quotas are yours to give: none is built in. The output is a land-use table for the other algorithms.</source>
   <translation>负荷和产污定额须由用户给出，没有内置值。输出的土地利用表可用于其他算法。</translation>
  </message>
  <message>
   <source>{table} has no new class: every row with a TN load already has an LCI.</source>
   <translation>{table} 没有新类别：所有给出总氮负荷的行都已有 LCI。</translation>
  </message>
  <message>
   <source>TN load (kg/ha/a)</source>
   <translation>总氮负荷（kg/ha/a）</translation>
  </message>
  <message>
   <source>Save it as CSV or XLSX, edit it, and give it to any algorithm as the land-use table.</source>
   <translation>保存为 CSV 或 XLSX，编辑后即可作为土地利用表用于任何算法。</translation>
  </message>
  <message>
   <source>Number of codes that still need a class or values</source>
   <translation>仍需指定地类或数值的代码个数</translation>
  </message>
  <message>
   <source>Lists the codes of a land-use layer with their areas and the values that they inherit, ready to edit.</source>
   <translation>列出土地利用图层中的代码、面积及其继承的数值，供编辑使用。</translation>
  </message>
  <message>
   <source>For a code that the scheme does not know, write a built-in class in the class column, or your own values. A filled cell overrides; an empty one inherits.</source>
   <translation>对于分类体系中没有的代码，请在 class 列填写内置类别，或填写自己的数值。已填写的单元格优先，空单元格则继承。</translation>
  </message>
  <message>
   <source>These codes still need a class or values: {codes}.</source>
   <translation>以下代码仍需指定类别或数值：{codes}。</translation>
  </message>
  <message>
   <source>No data</source>
   <translation>无数据</translation>
  </message>
  <message>
   <source>Practices</source>
   <translation>措施</translation>
  </message>
  <message>
   <source>A row for each practice, to edit and give as PRACTICE_TABLE.</source>
   <translation>每项措施一行，编辑后作为 PRACTICE_TABLE 使用。</translation>
  </message>
  <message>
   <source>Write the library of practices</source>
   <translation>导出措施库</translation>
  </message>
  <message>
   <source>Writes the farm, village and urban practices with their removals, costs and sources, for you to edit.</source>
   <translation>导出农田、农村和城市措施及其去除率、费用和来源，供您编辑。</translation>
  </message>
  <message>
   <source>Put in local prices, add rows, and delete those that a least-cost plan may not use.</source>
   <translation>可填入当地价格、增加行，并删除最小成本方案不得采用的措施。</translation>
  </message>
  <message>
   <source>{pollutant} removed (%)</source>
   <translation>{pollutant} 去除率（%）</translation>
  </message>
  <message>
   <source>Source of the figures</source>
   <translation>数据来源</translation>
  </message>
  <message>
   <source>A row for each kind of source, to edit and give as QUOTAS.</source>
   <translation>每类污染源一行，编辑后可作为 QUOTAS 输入。</translation>
  </message>
  <message>
   <source>Write the quotas of the inventory</source>
   <translation>写出污染源清单的产污系数</translation>
  </message>
  <message>
   <source>Writes what each animal or person produces in a year and the share that reaches the river, for you to edit.</source>
   <translation>写出每头（只）动物或每人每年的产污量及入河系数，供您编辑。</translation>
  </message>
  <message>
   <source>Put in the figures of your region's census, and add a row for any other kind.</source>
   <translation>请填入本地区普查的系数，并为其他类别添加行。</translation>
  </message>
  <message>
   <source>{pollutant} produced by each (kg a year)</source>
   <translation>{pollutant} 单位产生量（kg/年）</translation>
  </message>
  <message>
   <source>What is counted</source>
   <translation>计数口径</translation>
  </message>
  <message>
   <source>Days kept</source>
   <translation>饲养天数</translation>
  </message>
  <message>
   <source>For polygons or a table: the same rows with the group in hsg, and K in usle_k.</source>
   <translation>用于面或表格：原有各行加上 hsg 中的土壤组和 usle_k 中的 K。</translation>
  </message>
  <message>
   <source>Soil groups (raster)</source>
   <translation>水文土壤组（栅格）</translation>
  </message>
  <message>
   <source>For a raster: 1-4 for A-D.</source>
   <translation>用于栅格：1-4 表示 A-D。</translation>
  </message>
  <message>
   <source>For rasters of sand and clay: K in SI units.</source>
   <translation>用于砂粒和黏粒栅格：国际制单位的 K。</translation>
  </message>
  <message>
   <source>Soil groups from soil properties</source>
   <translation>由土壤性质确定土壤组</translation>
  </message>
  <message>
   <source>Derives hydrologic soil groups A-D from texture, sand and clay, conductivity or grain size.</source>
   <translation>根据质地、砂粒与黏粒含量、导水率或粒径确定水文土壤组 A-D。</translation>
  </message>
  <message>
   <source>Textures follow USDA TR-55, and conductivity the NRCS limits. Grain size gives conductivity by Hazen's formula.</source>
   <translation>质地依据 USDA TR-55，导水率依据 NRCS 界限。粒径按 Hazen 公式换算为导水率。</translation>
  </message>
  <message>
   <source>Texture, or sand and clay, also give the erodibility K that river loads need.</source>
   <translation>由质地或砂粒、黏粒含量还可得到河流负荷所需的土壤可蚀性 K。</translation>
  </message>
  <message>
   <source>EPIC's K needs [METHOD] sand_clay, with [CARBON] for rasters or [CARBON_FIELD] for polygons.</source>
   <translation>用 EPIC 计算 K 时，[METHOD] 须为 sand_clay，栅格须给出 [CARBON]，面图层须给出 [CARBON_FIELD]。</translation>
  </message>
  <message>
   <source>Products number their textures differently. Map the codes of {layer} to groups in a [SOIL_TABLE], or choose another [METHOD].</source>
   <translation>各数据产品的质地编号不同。请在 [SOIL_TABLE] 中将 {layer} 的代码对应到土壤组，或另选 [METHOD]。</translation>
  </message>
  <message>
   <source>K cannot be told from conductivity or grain size. Set [METHOD] to sand_clay, or skip [ERODIBILITY_RASTER].</source>
   <translation>无法由导水率或粒径得到 K。请将 [METHOD] 设为 sand_clay，或不输出 [ERODIBILITY_RASTER]。</translation>
  </message>
  <message>
   <source>Rows of {layer} without a value, which get no group: {count}.</source>
   <translation>{layer} 中有 {count} 行没有数值，未确定土壤组。</translation>
  </message>
  <message>
   <source>{layer} has a usle_k of its own, which is kept.</source>
   <translation>{layer} 已有自己的 usle_k，予以保留。</translation>
  </message>
  <message>
   <source>Mean curve number</source>
   <translation>平均曲线数</translation>
  </message>
  <message>
   <source>Maps SCS curve numbers from land use and soil groups.</source>
   <translation>根据土地利用和水文土壤组绘制 SCS 径流曲线数。</translation>
  </message>
  <message>
   <source>The built-in values are those of USDA TR-55, in fair condition where there is a choice. Open water has 100.</source>
   <translation>内置数值来自 USDA TR-55，有多种状况可选时取中等状况。开阔水面为 100。</translation>
  </message>
  <message>
   <source>From the runoff algorithm or another tool. If not set, runoff is computed from soil and rain.</source>
   <translation>来自径流算法或其他工具。若不设置，则由土壤和降雨计算径流。</translation>
  </message>
  <message>
   <source>Or a table of areas</source>
   <translation>或面积表</translation>
  </message>
  <message>
   <source>Instead of maps: a row for each land use, with area_ha and either cn or runoff_mm.</source>
   <translation>代替地图：每种土地利用一行，给出 area_ha，以及 cn 或 runoff_mm。</translation>
  </message>
  <message>
   <source>Runoff depth field (mm)</source>
   <translation>径流深字段（mm）</translation>
  </message>
  <message>
   <source>If not set, runoff_mm. A row without a depth uses its curve number.</source>
   <translation>若不设置则为 runoff_mm。没有径流深的行使用其曲线数。</translation>
  </message>
  <message>
   <source>Pollutant loads</source>
   <translation>污染负荷</translation>
  </message>
  <message>
   <source>Multiplies runoff by each land use's event mean concentration (EMC), and totals the loads by land use.</source>
   <translation>将径流量乘以各土地利用类型的次降雨径流平均浓度（EMC），并按土地利用汇总负荷。</translation>
  </message>
  <message>
   <source>Give land use with a runoff raster, or with soil and rain. A plain table of areas works without maps. Built-in EMCs are screening values.</source>
   <translation>请提供土地利用和径流栅格，或土地利用、土壤和降雨。没有地图时也可使用面积表。内置 EMC 为筛查值。</translation>
  </message>
  <message>
   <source>Give either [LANDUSE] or a table of [AREAS].</source>
   <translation>请在 [LANDUSE] 和 [AREAS] 面积表中给出其一。</translation>
  </message>
  <message>
   <source>No pollutant has an EMC for every land use. Give emc_tn or other columns in the land-use table, or set [EMC].</source>
   <translation>没有哪种污染物在所有土地利用类型上都有 EMC。请在土地利用表中给出 emc_tn 等列，或设置 [EMC]。</translation>
  </message>
  <message>
   <source>[RUNOFF], [RAIN_RASTER] and [ZONES] need a map. Leave them empty, or give [LANDUSE] instead of [AREAS].</source>
   <translation>[RUNOFF]、[RAIN_RASTER] 和 [ZONES] 需要地图。请将其留空，或用 [LANDUSE] 代替 [AREAS]。</translation>
  </message>
  <message>
   <source>[AREAS] has a runoff depth of {depth} mm, but the rain is only {rain} mm. Give the rain of the same period as the depths.</source>
   <translation>[AREAS] 中有 {depth} mm 的径流深，而降雨只有 {rain} mm。请给出与径流深同一时段的降雨。</translation>
  </message>
  <message>
   <source>Totals by polygon need both [ZONES] and the output [ZONE_LOADS].</source>
   <translation>按多边形汇总需要同时给出 [ZONES] 和输出 [ZONE_LOADS]。</translation>
  </message>
  <message>
   <source>{layer} is taken as runoff in mm. It does not state one depth of rain, so runoff coefficients are left empty.</source>
   <translation>{layer} 按径流深（mm）处理。它未注明统一的降雨量，因此径流系数留空。</translation>
  </message>
  <message>
   <source>Values from 1 to 100, for average soil moisture.</source>
   <translation>取值 1 至 100，对应中等土壤湿度。</translation>
  </message>
  <message>
   <source>Mean runoff (mm)</source>
   <translation>平均径流深（mm）</translation>
  </message>
  <message>
   <source>Rain at the gauge (mm)</source>
   <translation>雨量站降雨量（mm）</translation>
  </message>
  <message>
   <source>SCS runoff</source>
   <translation>SCS 径流</translation>
  </message>
  <message>
   <source>Maps the depth of runoff from one storm, or from the mean year of a daily rain series.</source>
   <translation>绘制单场降雨的径流深，或逐日降雨序列的年均径流深。</translation>
  </message>
  <message>
   <source>A year is the sum of its days, each with the soil moisture that the five days before it leave.</source>
   <translation>年径流是逐日径流之和，每日的土壤湿度由前五日降雨决定。</translation>
  </message>
  <message>
   <source>Assess a watershed</source>
   <translation>流域综合评价</translation>
  </message>
  <message>
   <source>Finds the river segments that diffuse pollution threatens most, and the land that causes it.</source>
   <translation>找出受非点源污染威胁最大的河段，以及造成污染的土地。</translation>
  </message>
  <message>
   <source>From a DEM, land use and soil it maps the potential pollution index (PPI), curve numbers and runoff, ranks the segments and carries loads down the river.</source>
   <translation>根据 DEM、土地利用和土壤，绘制潜在污染指数（PPI）、曲线数和径流深，对河段排序，并沿河累计负荷。</translation>
  </message>
  <message>
   <source>Inputs need no preparation. Choose the scheme of your land-use product, or give a table of your own codes. Read the log: it lists every assumption.</source>
   <translation>输入数据无需预处理。请选择土地利用产品的分类体系，或提供自己的代码表。请阅读日志，其中列出了全部假设。</translation>
  </message>
  <message>
   <source>Suggested scheme</source>
   <translation>建议的分类体系</translation>
  </message>
  <message>
   <source>Suggested land-use field</source>
   <translation>建议的土地利用字段</translation>
  </message>
  <message>
   <source>Suggested soil field</source>
   <translation>建议的土壤字段</translation>
  </message>
  <message>
   <source>Suggested treatment of depressions</source>
   <translation>建议的洼地处理方式</translation>
  </message>
  <message>
   <source>Study area with land use (%)</source>
   <translation>有土地利用数据的研究区比例（%）</translation>
  </message>
  <message>
   <source>Study area with soil (%)</source>
   <translation>有土壤数据的研究区比例（%）</translation>
  </message>
  <message>
   <source>What is missing or wrong</source>
   <translation>缺少或有误之处</translation>
  </message>
  <message>
   <source>Check the data</source>
   <translation>检查数据</translation>
  </message>
  <message>
   <source>Suggests the land-use scheme and the fields, measures each layer's coverage, and says what is missing.</source>
   <translation>建议土地利用分类体系和字段，测算各图层的覆盖率，并指出缺少什么。</translation>
  </message>
  <message>
   <source>It looks at a sample of the cells, so a run may still find a rare code. Its own suggestions fill what you leave empty.</source>
   <translation>只抽查部分像元，正式运行时仍可能发现少见的代码。留空的项采用它自己的建议。</translation>
  </message>
  <message>
   <source>The DEM covers {area}.</source>
   <translation>DEM 覆盖 {area}。</translation>
  </message>
  <message>
   <source>Land use covers {share}% of it.</source>
   <translation>土地利用覆盖其中的 {share}%。</translation>
  </message>
  <message>
   <source>The land-use codes fit several products: {schemes}. Choose yours in [SCHEME], or give [LANDUSE_TABLE].</source>
   <translation>土地利用代码符合多种产品：{schemes}。请在 [SCHEME] 中选择所用产品，或给出 [LANDUSE_TABLE]。</translation>
  </message>
  <message>
   <source>Land use covers {share}% of it, mostly: {classes}.</source>
   <translation>土地利用覆盖其中的 {share}%，主要为：{classes}。</translation>
  </message>
  <message>
   <source>Culverts on the DEM: {count} of {total}.</source>
   <translation>位于 DEM 范围内的涵洞：{count} 个，共 {total} 个。</translation>
  </message>
  <message>
   <source>Soil covers {share}% of it.</source>
   <translation>土壤覆盖其中的 {share}%。</translation>
  </message>
  <message>
   <source>Flow directions cover {share}% of it, in the {coding} coding.</source>
   <translation>流向覆盖其中的 {share}%，采用 {coding} 编码。</translation>
  </message>
  <message>
   <source>First year of weather (from 1981)</source>
   <translation>气象数据起始年（1981 年起）</translation>
  </message>
  <message>
   <source>If empty, 20 years are fetched.</source>
   <translation>留空则获取 20 年。</translation>
  </message>
  <message>
   <source>Last year of weather (a whole one)</source>
   <translation>气象数据结束年（完整的一年）</translation>
  </message>
  <message>
   <source>If empty, the last that has ended.</source>
   <translation>留空则取最近结束的一年。</translation>
  </message>
  <message>
   <source>What to download</source>
   <translation>下载内容</translation>
  </message>
  <message>
   <source>Any of dem, landuse, soil and weather. If empty, all that you do not give.</source>
   <translation>dem、landuse、soil 和 weather 中的任意几项。留空则下载您未给出的全部数据。</translation>
  </message>
  <message>
   <source>Mirror</source>
   <translation>镜像</translation>
  </message>
  <message>
   <source>The address of your own copy of the services. It takes the place of https:// in theirs. A study never holds it.</source>
   <translation>您自己的服务副本的地址，用来代替各服务地址中的 https://。研究文件从不保存它。</translation>
  </message>
  <message>
   <source>Folder for the data</source>
   <translation>数据文件夹</translation>
  </message>
  <message>
   <source>Receives the data, its credits and study.nonpoint.</source>
   <translation>用于存放数据、来源声明和 study.nonpoint。</translation>
  </message>
  <message>
   <source>Study file</source>
   <translation>研究文件</translation>
  </message>
  <message>
   <source>Your own, which is kept. If empty, it is downloaded.</source>
   <translation>您自己的数据，将予以保留。留空则下载。</translation>
  </message>
  <message>
   <source>Download data for a basin</source>
   <translation>下载流域数据</translation>
  </message>
  <message>
   <source>Finds the basin above a point, fetches its heights, land cover, soil and daily weather, and saves a study that runs as it is.</source>
   <translation>找出某一点上游的流域，获取其高程、土地覆盖、土壤和逐日气象数据，并保存一个可直接运行的研究文件。</translation>
  </message>
  <message>
   <source>It contacts the Copernicus DEM and ESA WorldCover on Amazon's servers, ISRIC's SoilGrids and NASA POWER, which learn the place from its requests.</source>
   <translation>它会连接亚马逊服务器上的 Copernicus DEM 和 ESA WorldCover、ISRIC 的 SoilGrids 以及 NASA POWER，这些服务会从请求中获知该地点。</translation>
  </message>
  <message>
   <source>Any input that you or a study give is kept, and is not fetched.</source>
   <translation>您或研究文件已给出的输入将予以保留，不再下载。</translation>
  </message>
  <message>
   <source>These services were asked: {names}.</source>
   <translation>已请求以下服务：{names}。</translation>
  </message>
  <message>
   <source>No service was asked, since everything was at hand.</source>
   <translation>所需数据均已具备，未请求任何服务。</translation>
  </message>
  <message>
   <source>[MIRROR] must be an address such as http://gis.example/copy, without a password.</source>
   <translation>[MIRROR] 必须是形如 http://gis.example/copy 的地址，且不含密码。</translation>
  </message>
  <message>
   <source>The basin cannot be found without heights, so they are downloaded too.</source>
   <translation>没有高程就无法找出流域，因此一并下载高程。</translation>
  </message>
  <message>
   <source>{name} is given, so it is kept and not downloaded.</source>
   <translation>已给出 {name}，予以保留，不再下载。</translation>
  </message>
  <message>
   <source>Without [DEM], the area to download is not found by [FLOW_DIRECTIONS], which later runs will follow. To be sure of covering their basin, give its outline as [BOUNDARY].</source>
   <translation>没有 [DEM] 时，下载范围不按 [FLOW_DIRECTIONS] 确定，而以后的计算将按它进行。为确保覆盖其流域，请将流域轮廓作为 [BOUNDARY] 给出。</translation>
  </message>
  <message>
   <source>[LANDUSE_TABLE] will apply to the downloaded land cover, whose codes are 10 to 100. If it was made for other land use, clear it.</source>
   <translation>[LANDUSE_TABLE] 将用于下载的土地覆盖，其代码为 10 至 100。如果该表是为其他土地利用数据编制的，请将其清空。</translation>
  </message>
  <message>
   <source>[FIRST_YEAR] and [LAST_YEAR] are not used, since no weather is downloaded.</source>
   <translation>未下载气象数据，因此不使用 [FIRST_YEAR] 和 [LAST_YEAR]。</translation>
  </message>
  <message>
   <source>No temperatures are downloaded. If your rain has none, give River loads a mean temperature or a series of them.</source>
   <translation>未下载气温。如果您的降雨序列不含气温，请为河流负荷提供平均气温或气温序列。</translation>
  </message>
  <message>
   <source>{service} has no soil within {distance} km of this place. Give your own [SOIL], or choose [SOIL_DEFAULT] and set [FETCH] to dem, landuse, weather.</source>
   <translation>{service} 在该地点 {distance} km 以内没有土壤数据。请给出您自己的 [SOIL]，或选择 [SOIL_DEFAULT] 并把 [FETCH] 设为 dem, landuse, weather。</translation>
  </message>
  <message>
   <source>{share}% of the study area, such as towns and water, has no mapped soil, and takes that around it.</source>
   <translation>研究区的 {share}%（如城镇和水面）没有土壤数据，取其周围的值。</translation>
  </message>
  <message>
   <source>These of [STUDY] do not suit the downloaded weather, so the new study does without them: {names}.</source>
   <translation>[STUDY] 中的以下内容不适用于下载的气象数据，新的研究不再包含它们：{names}。</translation>
  </message>
  <message>
   <source>Land that is far from any mapped soil takes the commonest group, {group}.</source>
   <translation>远离任何土壤数据的土地取最常见的土壤组 {group}。</translation>
  </message>
  <message>
   <source>Example folder</source>
   <translation>示例文件夹</translation>
  </message>
  <message>
   <source>Receives the data and the project example.qgz.</source>
   <translation>用于存放数据和工程文件 example.qgz。</translation>
  </message>
  <message>
   <source>Project file</source>
   <translation>工程文件</translation>
  </message>
  <message>
   <source>Write the example</source>
   <translation>生成示例</translation>
  </message>
  <message>
   <source>Writes a synthetic mountain watershed and a small town, with a QGIS project, to try every algorithm on.</source>
   <translation>生成一个合成的山区流域和一座小城镇，并附 QGIS 工程，可用于试用所有算法。</translation>
  </message>
  <message>
   <source>All of it is invented. Open example.qgz from the folder afterwards.</source>
   <translation>所有数据均为虚构。完成后请打开文件夹中的 example.qgz。</translation>
  </message>
  <message>
   <source>Nonpoint example (synthetic)</source>
   <translation>Nonpoint 示例（合成数据）</translation>
  </message>
  <message>
   <source>The example is synthetic. Open {path} to see it.</source>
   <translation>示例为合成数据。打开 {path} 即可查看。</translation>
  </message>
  <message>
   <source>Layers to map</source>
   <translation>要制图的图层</translation>
  </message>
  <message>
   <source>Topmost first. The layers of one run share a page, and any others appear on every page.</source>
   <translation>最上层的排在最前。同一次运行的图层同在一页，其他图层出现在每一页。</translation>
  </message>
  <message>
   <source>For the shaded relief.</source>
   <translation>用于山体阴影。</translation>
  </message>
  <message>
   <source>Polygons of the atlas</source>
   <translation>地图集的面图层</translation>
  </message>
  <message>
   <source>Catchments give a page for each key segment. Sub-basins, or any polygons, give one each.</source>
   <translation>河段集水区图层为每个重点污染河段生成一页；子流域或其他面图层每个要素一页。</translation>
  </message>
  <message>
   <source>Reports</source>
   <translation>报告</translation>
  </message>
  <message>
   <source>The HTML files of those runs. They make the document and the workbook, and their findings go under the maps. If empty, those beside the layers.</source>
   <translation>这些运行的 HTML 文件。文档和工作簿由它们生成，其结论列在地图下方。留空则使用图层旁的报告。</translation>
  </message>
  <message>
   <source>Most pages of the atlas</source>
   <translation>地图集最多页数</translation>
  </message>
  <message>
   <source>The first by rank are printed.</source>
   <translation>按名次打印靠前者。</translation>
  </message>
  <message>
   <source>For the document, the workbook and the findings under the maps. If not set, those of the first report.</source>
   <translation>用于文档、工作簿和地图下方的结论。未设置时采用第一份报告的单位。</translation>
  </message>
  <message>
   <source>Document</source>
   <translation>文档</translation>
  </message>
  <message>
   <source>The whole study as one text, to edit in LibreOffice, Word or WPS.</source>
   <translation>整个研究的完整文本，可在 LibreOffice、Word 或 WPS 中编辑。</translation>
  </message>
  <message>
   <source>Document as a PDF</source>
   <translation>文档的 PDF</translation>
  </message>
  <message>
   <source>The same, ready to send.</source>
   <translation>内容相同，可直接发送。</translation>
  </message>
  <message>
   <source>An A4 page for each run.</source>
   <translation>每次运行一页 A4。</translation>
  </message>
  <message>
   <source>An A4 page for each key segment or sub-basin. With a plan among the layers, a sub-basin's page lists its measures.</source>
   <translation>每个重点污染河段或子流域一页 A4。图层中有方案时，子流域的页面会列出其中的措施。</translation>
  </message>
  <message>
   <source>Tables</source>
   <translation>表格</translation>
  </message>
  <message>
   <source>A list of its sheets, and then the reports' findings and tables, with every digit.</source>
   <translation>先是工作表目录，然后是各报告的结论和表格，保留全部位数。</translation>
  </message>
  <message>
   <source>Pages of maps</source>
   <translation>地图页数</translation>
  </message>
  <message>
   <source>Pages of the atlas</source>
   <translation>地图集页数</translation>
  </message>
  <message>
   <source>Sheets of tables</source>
   <translation>工作表数</translation>
  </message>
  <message>
   <source>Export the report, maps and tables</source>
   <translation>导出报告、地图和表格</translation>
  </message>
  <message>
   <source>Gathers a study's reports into one editable document and its PDF, and their tables into one workbook.</source>
   <translation>把一项研究的各份报告汇编成一份可编辑的文档及其 PDF，并把其中的表格汇入一个工作簿。</translation>
  </message>
  <message>
   <source>It also prints the results over shaded relief, with an atlas.</source>
   <translation>它还会在地形晕渲图上打印结果，并生成图集。</translation>
  </message>
  <message>
   <source>Each layer is drawn as you have styled it.</source>
   <translation>各图层按您设置的样式绘制。</translation>
  </message>
  <message>
   <source>There is nothing to export. The document and the tables need [REPORTS], the maps need [LAYERS], and the atlas also needs [PAGES].</source>
   <translation>没有可导出的内容。文档和表格需要 [REPORTS]，地图需要 [LAYERS]，图集还需要 [PAGES]。</translation>
  </message>
  <message>
   <source>[{output}] is not written, since it needs {names}.</source>
   <translation>未写出 [{output}]，因为它需要 {names}。</translation>
  </message>
  <message>
   <source>These reports are from an earlier Nonpoint, so they give only their tables, and findings in SI units: {names}. Run their steps again for the rest.</source>
   <translation>以下报告出自较早版本的 Nonpoint，只能提供表格和国际单位的结论：{names}。如需其余内容，请重新运行相应步骤。</translation>
  </message>
  <message>
   <source>The reports are of different study areas, so their figures may contradict one another. Check [REPORTS].</source>
   <translation>这些报告属于不同的研究区，其数字可能相互矛盾。请检查 [REPORTS]。</translation>
  </message>
  <message>
   <source>These reports lie beside the layers, and are used: {names}.</source>
   <translation>图层旁有以下报告，已采用：{names}。</translation>
  </message>
  <message>
   <source>The maps have no relief, since no DEM is given.</source>
   <translation>未给出 DEM，地图没有山体阴影。</translation>
  </message>
  <message>
   <source>Each segment's flow, loads, concentrations, classes and cuts.</source>
   <translation>各河段的流量、负荷、浓度、水质类别和削减量。</translation>
  </message>
  <message>
   <source>Critical areas</source>
   <translation>关键源区</translation>
  </message>
  <message>
   <source>kg/ha from the land that reach a mouth, one band for each pollutant.</source>
   <translation>从土地到达河口的负荷（kg/ha），每种污染物一个波段。</translation>
  </message>
  <message>
   <source>What the land sends to the river, one band for each pollutant. The inventory is not in it.</source>
   <translation>土地的入河负荷，每种污染物一个波段。不含污染源清单。</translation>
  </message>
  <message>
   <source>Soil loss (t/ha)</source>
   <translation>土壤流失量（t/ha）</translation>
  </message>
  <message>
   <source>By RUSLE, before delivery.</source>
   <translation>按 RUSLE 计算，未乘泥沙输移比。</translation>
  </message>
  <message>
   <source>Each one's own loads, main source, and what leaves its outlet.</source>
   <translation>各子流域自身的负荷、主要污染源及其出口负荷。</translation>
  </message>
  <message>
   <source>What enters the water, by segment, source and pathway.</source>
   <translation>按河段、污染源和途径列出的入水体量。</translation>
  </message>
  <message>
   <source>For the whole study area, ranked by equal-standard load.</source>
   <translation>整个研究区，按等标污染负荷排序。</translation>
  </message>
  <message>
   <source>Shares in each segment</source>
   <translation>各河段的来源构成</translation>
  </message>
  <message>
   <source>What leaves each segment, by source and pathway, after retention.</source>
   <translation>扣除滞留后各河段的出流负荷，按污染源和途径列出。</translation>
  </message>
  <message>
   <source>Sources by sub-basin</source>
   <translation>各子流域的污染源</translation>
  </message>
  <message>
   <source>A row for each sub-basin and source.</source>
   <translation>每个子流域的每个污染源一行。</translation>
  </message>
  <message>
   <source>Sources by polygon</source>
   <translation>各多边形的污染源</translation>
  </message>
  <message>
   <source>A row for each polygon and source.</source>
   <translation>每个多边形的每个污染源一行。</translation>
  </message>
  <message>
   <source>Sectors by zone</source>
   <translation>分区分行业表</translation>
  </message>
  <message>
   <source>A row for each zone and sector, such as crops, livestock or towns.</source>
   <translation>每个分区每个行业（如种植业、畜禽养殖、城镇）一行。</translation>
  </message>
  <message>
   <source>What is applied, reaches the river and leaves the mouth: a row for each land use, and then for each zone.</source>
   <translation>投入量、入河量和流出河口的量：每个地类一行，其后每个分区一行。</translation>
  </message>
  <message>
   <source>Totals by polygon need [ZONES], and are not written.</source>
   <translation>按多边形汇总需要 [ZONES]，因此未输出。</translation>
  </message>
  <message>
   <source>These in {layer} hold no land of the study area: {places}.</source>
   <translation>{layer} 中以下各项不含研究区的土地：{places}。</translation>
  </message>
  <message>
   <source>The nitrogen budget needs [NITROGEN] set to inputs, or tn_loss_pct, so it is not written.</source>
   <translation>氮收支需要将 [NITROGEN] 设为 inputs，或给出 tn_loss_pct，因此未写出。</translation>
  </message>
  <message>
   <source>Soil loss (t)</source>
   <translation>土壤流失量（t）</translation>
  </message>
  <message>
   <source>River loads</source>
   <translation>河流负荷</translation>
  </message>
  <message>
   <source>Estimates the water, sediment, TN, TP, NH3-N and COD that each river segment carries in a mean year.</source>
   <translation>估算各河段多年平均输送的水量、泥沙、TN、TP、NH3-N 和 COD。</translation>
  </message>
  <message>
   <source>It adds up storm runoff, baseflow, erosion, livestock, households and outfalls, takes off what rivers and lakes keep, and gives the cut that meets a standard.</source>
   <translation>汇总降雨径流、基流、土壤侵蚀、畜禽、农村生活和排污口的负荷，扣除河湖滞留，并给出达标所需的削减量。</translation>
  </message>
  <message>
   <source>A DEM, land use, soil, rain and a mean temperature are enough. Without factors the result is not calibrated. The report lists every coefficient with its source.</source>
   <translation>只需 DEM、土地利用、土壤、降雨和年平均气温。未给出率定系数时，结果未经率定。报告列出每个系数及其来源。</translation>
  </message>
  <message>
   <source>Saved by River loads or the panel, with a daily rain series and a temperature.</source>
   <translation>由“河流负荷”或面板保存，须包含逐日降雨序列和气温。</translation>
  </message>
  <message>
   <source>Measured flows, to fit to</source>
   <translation>用于率定的实测流量</translation>
  </message>
  <message>
   <source>An agency's export; or station, date and flow_m3s.</source>
   <translation>机构导出的文件；或 station、date 和 flow_m3s。</translation>
  </message>
  <message>
   <source>River samples, to compare with</source>
   <translation>用于比较的河流水样</translation>
  </message>
  <message>
   <source>Fit to the flows</source>
   <translation>用流量率定</translation>
  </message>
  <message>
   <source>Untick it to compare only. A study that holds a fit keeps it until flows are given again.</source>
   <translation>取消勾选则只作比较。已含率定参数的研究会保留这些参数，直到再次给出流量。</translation>
  </message>
  <message>
   <source>Months of the wet season</source>
   <translation>丰水期的月份</translation>
  </message>
  <message>
   <source>Such as 6-9. If empty, the four with the most flow.</source>
   <translation>例如 6-9。留空则取流量最大的四个月。</translation>
  </message>
  <message>
   <source>Months of the dry season</source>
   <translation>枯水期的月份</translation>
  </message>
  <message>
   <source>Such as 12-3. If empty, the four with the least flow.</source>
   <translation>例如 12-3。留空则取流量最小的四个月。</translation>
  </message>
  <message>
   <source>Years on the map</source>
   <translation>地图上的年份</translation>
  </message>
  <message>
   <source>Such as 2015-2020. If empty, as many of the last years as fit into 100,000 lines, and at least one.</source>
   <translation>例如 2015-2020。留空则取 100,000 条线所能容纳的最近若干年，至少一年。</translation>
  </message>
  <message>
   <source>Change in rain (%)</source>
   <translation>降雨变化（%）</translation>
  </message>
  <message>
   <source>For another climate: one figure, or twelve from January. A study does not keep it.</source>
   <translation>用于另一种气候：一个数值，或从一月起的十二个数值。研究不保存此项。</translation>
  </message>
  <message>
   <source>Change in temperature (°C)</source>
   <translation>气温变化（°C）</translation>
  </message>
  <message>
   <source>Rivers by month</source>
   <translation>逐月河流</translation>
  </message>
  <message>
   <source>A line for each segment and month, which QGIS's temporal controller plays.</source>
   <translation>每个河段每个月一条线，可用 QGIS 的时间控制器播放。</translation>
  </message>
  <message>
   <source>Flow and loads by day</source>
   <translation>逐日流量与负荷</translation>
  </message>
  <message>
   <source>A row for each section and day.</source>
   <translation>每个断面每天一行。</translation>
  </message>
  <message>
   <source>Flow and loads by month</source>
   <translation>逐月流量与负荷</translation>
  </message>
  <message>
   <source>A row for each section and month.</source>
   <translation>每个断面每月一行。</translation>
  </message>
  <message>
   <source>Flow and loads by year</source>
   <translation>逐年流量与负荷</translation>
  </message>
  <message>
   <source>A row for each section and year, with wet, dry and design years.</source>
   <translation>每个断面每年一行，标出丰水年、枯水年和典型年。</translation>
  </message>
  <message>
   <source>Flow and loads by season</source>
   <translation>各水期流量与负荷</translation>
  </message>
  <message>
   <source>A row for each section and season of a mean year.</source>
   <translation>每个断面在平均年份的每个水期一行。</translation>
  </message>
  <message>
   <source>Sources by month</source>
   <translation>逐月来源</translation>
  </message>
  <message>
   <source>What reaches each section in each month, by source and pathway.</source>
   <translation>每月到达各断面的量，按来源和途径划分。</translation>
  </message>
  <message>
   <source>NSE of daily flow, held out</source>
   <translation>日流量的 NSE，留出检验</translation>
  </message>
  <message>
   <source>NSE of monthly flow, held out</source>
   <translation>月流量的 NSE，留出检验</translation>
  </message>
  <message>
   <source>Bias of the flow, held out (%)</source>
   <translation>流量的偏差，留出检验（%）</translation>
  </message>
  <message>
   <source>Follows a study's flow and loads by day, month, season and year, at named sections and on the map.</source>
   <translation>在指定断面和地图上，按日、月、水期和年给出研究的流量和负荷。</translation>
  </message>
  <message>
   <source>A daily water balance adds snow, soil moisture and groundwater to the SCS curve number. Its mean year is that of River loads with the daily balance.</source>
   <translation>逐日水量平衡在 SCS 曲线数的基础上加入了积雪、土壤水和地下水。其平均年份与采用逐日水量平衡的“河流负荷”一致。</translation>
  </message>
  <message>
   <source>With measured flows it fits itself, and says how well it did on years that the fit never saw. Save the study, and every later map and plan uses that fit.</source>
   <translation>有实测流量时它会自动率定，并说明在未参与率定的年份上的效果。保存研究后，此后的每幅地图和每个方案都采用该率定结果。</translation>
  </message>
  <message>
   <source>[STUDY] has no daily rain. Run River loads with a rain series and a temperature, and save the study from there.</source>
   <translation>[STUDY] 没有逐日降雨。请用降雨序列和气温运行“河流负荷”，并在那里保存研究。</translation>
  </message>
  <message>
   <source>The study uses the annual model, whose mean year differs from this run's. Save it from here, and its maps and plans will use the daily balance too.</source>
   <translation>该研究采用年模型，其平均年份与本次运行不同。在此保存研究后，其地图和方案也将采用逐日水量平衡。</translation>
  </message>
  <message>
   <source>[{parameter}]: “{value}” names no months. Write them as 6-9 or 11,12,1.</source>
   <translation>[{parameter}]：“{value}”不是月份。请写成 6-9 或 11,12,1。</translation>
  </message>
  <message>
   <source>[WET_MONTHS] and [DRY_MONTHS] both hold these months: {months}. Give each month one season.</source>
   <translation>[WET_MONTHS] 和 [DRY_MONTHS] 都包含这些月份：{months}。每个月请只归入一个水期。</translation>
  </message>
  <message>
   <source>[{parameter}]: “{value}” is not understood. Give one number, or twelve with commas between.</source>
   <translation>[{parameter}]：无法理解“{value}”。请给出一个数值，或用逗号分隔的十二个数值。</translation>
  </message>
  <message>
   <source>[MAP_YEARS]: “{value}” is not understood. Write it as 2015 or 2015-2020.</source>
   <translation>[MAP_YEARS]：无法理解“{value}”。请写成 2015 或 2015-2020。</translation>
  </message>
  <message>
   <source>[MAP_YEARS] lies outside the weather, which runs from {first} to {last}.</source>
   <translation>[MAP_YEARS] 不在气象记录的时段内，该时段为 {first} 至 {last}。</translation>
  </message>
  <message>
   <source>[MAP_YEARS] asks for {count} {count|line|lines}; the limit is {most}. Name fewer years.</source>
   <translation>[MAP_YEARS] 需要 {count} 条线；上限为 {most}。请减少年份。</translation>
  </message>
  <message>
   <source>The map has only the months from {first} to {last}, since it takes a line for each of {count} {count|segment|segments} in each. For others, set [MAP_YEARS].</source>
   <translation>地图只包含 {first} 至 {last} 的月份，因为 {count} 个河段每月各需一条线。若需其他月份，请设置 [MAP_YEARS]。</translation>
  </message>
  <message>
   <source>Wash-off cells, districts or sub-basins</source>
   <translation>冲刷单元、分区或子流域</translation>
  </message>
  <message>
   <source>The same as the capacity algorithm took.</source>
   <translation>与水环境容量算法所用的相同。</translation>
  </message>
  <message>
   <source>Reach capacity</source>
   <translation>河段水环境容量</translation>
  </message>
  <message>
   <source>From the capacity algorithm.</source>
   <translation>来自水环境容量算法。</translation>
  </message>
  <message>
   <source>Rain days a year</source>
   <translation>年降雨日数</translation>
  </message>
  <message>
   <source>The allowance is spread over these. The wash-off algorithm reports it.</source>
   <translation>允排量平均分配到这些天。冲刷算法会给出此值。</translation>
  </message>
  <message>
   <source>Measures by zone</source>
   <translation>各功能区的措施</translation>
  </message>
  <message>
   <source>The percentages that sweeping and more green cover remove, in zone, sweep_pct and green_pct. Write yes for Yizheng's figures. Or rows of zone, practice and share_pct, for the library's urban practices.</source>
   <translation>清扫和增加绿化的去除百分数，所用列为 zone、sweep_pct 和 green_pct；填写 yes 则采用仪征的数值。也可用 zone、practice 和 share_pct 各行指定措施库中的城市措施。</translation>
  </message>
  <message>
   <source>Daily allowance by cell</source>
   <translation>各单元的日允排量</translation>
  </message>
  <message>
   <source>Each cell's allowance or cut on a rain day, as pollutant and as sediment.</source>
   <translation>每个降雨日各单元的允排量或削减量，分别以污染物和沉积物计。</translation>
  </message>
  <message>
   <source>Sums for each reach and zone.</source>
   <translation>各河段、各功能区的合计。</translation>
  </message>
  <message>
   <source>Attainment by reach</source>
   <translation>各河段达标情况</translation>
  </message>
  <message>
   <source>Whether the measures meet each reach's quota, by what margin, and the river's remaining excess.</source>
   <translation>措施能否完成各河段的削减指标、余量多少，以及河流仍超出容量多少。</translation>
  </message>
  <message>
   <source>Reaches that miss their quota</source>
   <translation>未完成削减指标的河段数</translation>
  </message>
  <message>
   <source>Allocate cuts to city blocks</source>
   <translation>将削减量分配到街区</translation>
  </message>
  <message>
   <source>Shares each reach's allowance or cut among its cells, as kilograms of pollutant and of street dirt on a rain day.</source>
   <translation>把各河段的允排量或削减量分配到各单元，以每个降雨日的污染物和地表沉积物千克数表示。</translation>
  </message>
  <message>
   <source>With measures by zone, it says whether each reach meets its non-point quota, and separately how far the river is still over capacity.</source>
   <translation>给出各功能区的措施后，可判断各河段能否完成非点源削减指标，并另行给出河流仍超出容量多少。</translation>
  </message>
  <message>
   <source>If empty, that of the capacity.</source>
   <translation>留空则与水环境容量的相同。</translation>
  </message>
  <message>
   <source>{table} is the capacity for {own}, but [POLLUTANT] is {asked}. Empty it, or run capacity for {asked}.</source>
   <translation>{table} 是 {own} 的纳污能力，而 [POLLUTANT] 为 {asked}。请将其留空，或针对 {asked} 运行 capacity。</translation>
  </message>
  <message>
   <source>The capacity is that of the whole year, so the allowance is spread over 365 days.</source>
   <translation>容量按全年计算，因此允排量分摊到 365 天。</translation>
  </message>
  <message>
   <source>Lines or a plain table, one row a reach.</source>
   <translation>线图层或普通表格，每个河段一行。</translation>
  </message>
  <message>
   <source>Or a study</source>
   <translation>或一项研究</translation>
  </message>
  <message>
   <source>Saved by River loads. Its sub-basins are the reaches, with their flows and loads.</source>
   <translation>由“河流负荷”保存。以其子流域作为河段，并采用其流量和负荷。</translation>
  </message>
  <message>
   <source>From washoff, surfaceloads or riverloads. Their loads are summed by reach, and take the place of the non-point load field.</source>
   <translation>来自 washoff、surfaceloads 或 riverloads。其负荷按河段汇总，并代替非点源负荷字段。</translation>
  </message>
  <message>
   <source>Needed where the loads are of several, such as COD.</source>
   <translation>负荷包含多种污染物时必须指定，如 COD。</translation>
  </message>
  <message>
   <source>Needed where the capacity is not given.</source>
   <translation>未直接给出容量时需要。</translation>
  </message>
  <message>
   <source>Each reach needs a name of its own.</source>
   <translation>每个河段的名称必须唯一。</translation>
  </message>
  <message>
   <source>Background concentration field (mg/L)</source>
   <translation>本底浓度字段（mg/L）</translation>
  </message>
  <message>
   <source>Target field</source>
   <translation>水质目标字段</translation>
  </message>
  <message>
   <source>In mg/L, or a GB 3838 class from I to V.</source>
   <translation>以 mg/L 计，或为 GB 3838 的 I 至 V 类。</translation>
  </message>
  <message>
   <source>Length field (km)</source>
   <translation>长度字段（km）</translation>
  </message>
  <message>
   <source>Without one, the lines are measured.</source>
   <translation>若没有，则按线量算。</translation>
  </message>
  <message>
   <source>Design flow field (m³/s)</source>
   <translation>设计流量字段（m³/s）</translation>
  </message>
  <message>
   <source>Sewage flow field (m³/s)</source>
   <translation>污水流量字段（m³/s）</translation>
  </message>
  <message>
   <source>Decay rate field (per day)</source>
   <translation>降解系数字段（每天）</translation>
  </message>
  <message>
   <source>Flow speed field (m/s)</source>
   <translation>流速字段（m/s）</translation>
  </message>
  <message>
   <source>Point load field (t/a)</source>
   <translation>点源负荷字段（t/a）</translation>
  </message>
  <message>
   <source>The window takes its share by hours.</source>
   <translation>按小时数折算到控制时段。</translation>
  </message>
  <message>
   <source>Non-point load field (t/a)</source>
   <translation>非点源负荷字段（t/a）</translation>
  </message>
  <message>
   <source>Not used with wash-off cells.</source>
   <translation>提供冲刷单元时不使用。</translation>
  </message>
  <message>
   <source>Capacity field (t in the window)</source>
   <translation>容量字段（控制时段内，t）</translation>
  </message>
  <message>
   <source>Used where it is filled, instead of computing the capacity.</source>
   <translation>已填写时直接使用，不再计算容量。</translation>
  </message>
  <message>
   <source>Target for all reaches (mg/L)</source>
   <translation>所有河段的水质目标（mg/L）</translation>
  </message>
  <message>
   <source>Takes the place of the target field.</source>
   <translation>取代水质目标字段。</translation>
  </message>
  <message>
   <source>Or a GB 3838 class for all reaches</source>
   <translation>或所有河段的 GB 3838 水质类别</translation>
  </message>
  <message>
   <source>Parameter of the class</source>
   <translation>水质类别对应的指标</translation>
  </message>
  <message>
   <source>Needed with a class: the limits for COD and CODMn differ threefold.</source>
   <translation>使用水质类别时必填：COD 与 CODMn 的限值相差约三倍。</translation>
  </message>
  <message>
   <source>Hours of the window</source>
   <translation>控制时段小时数</translation>
  </message>
  <message>
   <source>The hours a year in which rain washes the streets. The wash-off algorithm reports it.</source>
   <translation>一年中降雨冲刷地表的小时数。冲刷算法会给出此值。</translation>
  </message>
  <message>
   <source>Usable share of the capacity, λ (0–1)</source>
   <translation>容量利用系数 λ（0–1）</translation>
  </message>
  <message>
   <source>The rest is a safety margin.</source>
   <translation>其余部分为安全余量。</translation>
  </message>
  <message>
   <source>Difficulty of control, θ (0–1)</source>
   <translation>治理难度系数 θ（0–1）</translation>
  </message>
  <message>
   <source>Scales the non-point share of a cut or an allowance.</source>
   <translation>用于折算非点源承担的削减量或允排量。</translation>
  </message>
  <message>
   <source>The reaches with capacity, point load, allowance and what the river is still over by after its cut.</source>
   <translation>各河段的水环境容量、点源负荷、允排量，以及削减后河流仍超出的量。</translation>
  </message>
  <message>
   <source>Sum of the cuts (t)</source>
   <translation>削减量合计（t）</translation>
  </message>
  <message>
   <source>River still over capacity by (t)</source>
   <translation>河流仍超出容量（t）</translation>
  </message>
  <message>
   <source>Works out the load that each reach can take while rain washes the streets, and its non-point allowance or cut.</source>
   <translation>计算降雨冲刷期间各河段的水环境容量，以及非点源的允排量或削减量。</translation>
  </message>
  <message>
   <source>A negative allowance is a cut. It is only the non-point share: the river's remaining excess is given beside it.</source>
   <translation>允排量为负即为削减量。它只是非点源承担的部分；河流仍超出的量另行给出。</translation>
  </message>
  <message>
   <source>Give either [TARGET] or [TARGET_CLASS].</source>
   <translation>[TARGET] 和 [TARGET_CLASS] 只能给出其一。</translation>
  </message>
  <message>
   <source>Give either [REACHES] or [STUDY].</source>
   <translation>请提供 [REACHES] 或 [STUDY] 之一。</translation>
  </message>
  <message>
   <source>A study gives the loads of a whole year, so [CELLS] and [HOURS] have no effect.</source>
   <translation>研究给出的是全年负荷，因此 [CELLS] 和 [HOURS] 不起作用。</translation>
  </message>
  <message>
   <source>The capacity in {field} is used as it is, whatever the target and hours, for: {reaches}.</source>
   <translation>以下河段直接使用 {field} 中的容量，不受水质目标和小时数影响：{reaches}。</translation>
  </message>
  <message>
   <source>The field {field} is taken as a length in metres.</source>
   <translation>字段 {field} 按以米为单位的长度处理。</translation>
  </message>
  <message>
   <source>k L / U is {value}, so nearly everything would decay. Check the units: per day, km and m/s.</source>
   <translation>k L / U 为 {value}，污染物几乎会全部降解。请检查单位：每天、km 和 m/s。</translation>
  </message>
  <message>
   <source>Reaches without a length are measured along their lines.</source>
   <translation>没有长度的河段按线量算。</translation>
  </message>
  <message>
   <source>the reach “{reach}” has no line to measure. Draw it, give its length in {field}, or remove it.</source>
   <translation>河段“{reach}”没有可量算的线。请绘制该线、在 {field} 中给出长度，或删除该河段。</translation>
  </message>
  <message>
   <source>{value} mg/L is far outside the classes for {pollutant}, {low} to {high}. Check that the reach's target, background and point load are for it.</source>
   <translation>{value} mg/L 远超出 {pollutant} 各类别的范围（{low} 至 {high}）。请确认河段的目标、本底和点源负荷是针对该污染物的。</translation>
  </message>
  <message>
   <source>River loads flow all year, so the window is 8,760 hours instead of the default. The design flow should then be a mean flow.</source>
   <translation>河流负荷全年都在输送，因此时段取 8,760 小时而非默认值。此时设计流量应为平均流量。</translation>
  </message>
  <message>
   <source>The whole year's load is set against the capacity of {hours} {hours|hour|hours}. Set [HOURS] to those in which it reaches the river.</source>
   <translation>全年的负荷将与 {hours} 小时的容量比较。请将 [HOURS] 设为负荷实际入河的小时数。</translation>
  </message>
  <message>
   <source>No cell drains to these reaches, so their non-point load is 0: {reaches}.</source>
   <translation>没有单元汇入以下河段，其非点源负荷为 0：{reaches}。</translation>
  </message>
  <message>
   <source>Non-point loads are summed from {layer}.</source>
   <translation>非点源负荷由 {layer} 求和得到。</translation>
  </message>
  <message>
   <source>Runoff samples</source>
   <translation>径流样品</translation>
  </message>
  <message>
   <source>A row for each sample: site, zone, surface, event, rain_mm, volume (or flow and time), and a column for each pollutant, such as TN (mg/L).</source>
   <translation>每个样品一行：site、zone、surface、event、rain_mm、volume（或 flow 和 time），每种污染物一列，如 TN (mg/L)。</translation>
  </message>
  <message>
   <source>Rain-weighted EMCs in mg/L, with class and multiple of the limit. The load algorithms read it as it is.</source>
   <translation>按雨量加权的 EMC（mg/L），附水质类别及与限值之比。负荷算法可直接读取。</translation>
  </message>
  <message>
   <source>EMC by event</source>
   <translation>各场次的 EMC</translation>
  </message>
  <message>
   <source>Volume-weighted EMCs for each site and event.</source>
   <translation>各采样点、各场次按径流体积加权的 EMC。</translation>
  </message>
  <message>
   <source>Events</source>
   <translation>场次数</translation>
  </message>
  <message>
   <source>Turns runoff samples into event mean concentrations, and compares them with the GB 3838-2002 limits.</source>
   <translation>由径流样品计算次降雨径流平均浓度，并与 GB 3838-2002 的限值比较。</translation>
  </message>
  <message>
   <source>Samples are weighted by their volume within an event, and events by their rain.</source>
   <translation>同一场次内按径流体积加权，各场次之间按雨量加权。</translation>
  </message>
  <message>
   <source>Annual capture ratio (%)</source>
   <translation>年径流总量控制率目标（%）</translation>
  </message>
  <message>
   <source>The target for blocks without their own capture_pct.</source>
   <translation>适用于没有自己的 capture_pct 的地块。</translation>
  </message>
  <message>
   <source>Polygons, or rows with area_ha. They may have run_coef, loads such as cod_kg, and facilities such as bioretention_m2.</source>
   <translation>面，或含 area_ha 的行。可含 run_coef、cod_kg 等负荷，以及 bioretention_m2 等设施。</translation>
  </message>
  <message>
   <source>Runoff coefficient φ (0–1)</source>
   <translation>径流系数 φ（0–1）</translation>
  </message>
  <message>
   <source>For blocks without run_coef, or road_ha, roof_ha and green_ha.</source>
   <translation>适用于没有 run_coef，也没有 road_ha、roof_ha 和 green_ha 的地块。</translation>
  </message>
  <message>
   <source>Features or rows with practice, and area_m2 or storage_m3. Rows name their block.</source>
   <translation>含 practice 及 area_m2 或 storage_m3 的要素或行。表格行须写明所属地块。</translation>
  </message>
  <message>
   <source>In mg/L, such as COD=100, for blocks without loads. If empty, built-in screening values.</source>
   <translation>单位为 mg/L，如 COD=100，适用于没有负荷的地块。留空则采用内置筛查值。</translation>
  </message>
  <message>
   <source>Sponge blocks</source>
   <translation>海绵地块</translation>
  </message>
  <message>
   <source>Each block's storage needed and given, its capture ratio, removal and cost. Without blocks, the design rains.</source>
   <translation>各地块所需和已有的调蓄容积、控制率、去除量和费用。没有地块时为设计降雨量表。</translation>
  </message>
  <message>
   <source>Design rains</source>
   <translation>设计降雨量表</translation>
  </message>
  <message>
   <source>The design rain of each usual capture ratio.</source>
   <translation>各常用控制率对应的设计降雨量。</translation>
  </message>
  <message>
   <source>Storage needed (m³)</source>
   <translation>所需调蓄容积（m³）</translation>
  </message>
  <message>
   <source>Sponge city storage</source>
   <translation>海绵城市调蓄容积</translation>
  </message>
  <message>
   <source>Gives the design rain for an annual capture ratio, and the storage that each block needs for it.</source>
   <translation>给出年径流总量控制率对应的设计降雨量，以及各地块所需的调蓄容积。</translation>
  </message>
  <message>
   <source>With facilities, it gives what they capture, remove and cost.</source>
   <translation>给出设施时，还计算其控制率、去除量和费用。</translation>
  </message>
  <message>
   <source>Daily or finer rain, of 30 years if you have them.</source>
   <translation>日或更短时段的降雨，最好有 30 年。</translation>
  </message>
  <message>
   <source>[RAIN_SERIES] has no year that is 90% complete, and the capture ratio is a year's. Give a longer series.</source>
   <translation>[RAIN_SERIES] 中没有完整度达到 90% 的年份，而控制率按年计算。请给出更长的序列。</translation>
  </message>
  <message>
   <source>Blocks without a load take these screening EMCs of US housing, in mg/L: {values}.</source>
   <translation>没有负荷的地块采用美国居住用地的筛查 EMC（mg/L）：{values}。</translation>
  </message>
  <message>
   <source>{pollutant} has no limit. Give one in [TARGET].</source>
   <translation>{pollutant}没有限值。请在 [TARGET] 中给出。</translation>
  </message>
  <message>
   <source>The reaches are the study's sub-basins, at their mean flow and with a limit of {limit} mg/L of {pollutant}. For a low design flow, use Control sections.</source>
   <translation>河段为研究的子流域，采用平均流量，{pollutant}限值为 {limit} mg/L。若需枯水设计流量，请使用“考核断面”。</translation>
  </message>
  <message>
   <source>Districts</source>
   <translation>分区</translation>
  </message>
  <message>
   <source>Polygons or a plain table, with the area of each surface unless land cover is given.</source>
   <translation>多边形或普通表格。若不提供土地覆盖，须含各下垫面的面积。</translation>
  </message>
  <message>
   <source>{surface} area field</source>
   <translation>{surface}面积字段</translation>
  </message>
  <message>
   <source>Not used with land cover.</source>
   <translation>提供土地覆盖时不使用。</translation>
  </message>
  <message>
   <source>Unit of the areas</source>
   <translation>面积单位</translation>
  </message>
  <message>
   <source>For fields whose names do not end in their unit.</source>
   <translation>用于名称不以单位结尾的字段。</translation>
  </message>
  <message>
   <source>The table from the EMC algorithm, with the surfaces road, roof and green.</source>
   <translation>EMC 算法输出的表，下垫面为 road、roof 和 green。</translation>
  </message>
  <message>
   <source>Annual rain (mm)</source>
   <translation>年降雨量（mm）</translation>
  </message>
  <message>
   <source>For districts without a rain_mm field.</source>
   <translation>用于没有 rain_mm 字段的分区。</translation>
  </message>
  <message>
   <source>EMC of a surface that was not sampled</source>
   <translation>未采样下垫面的 EMC</translation>
  </message>
  <message>
   <source>In mg/L, such as TN=1.2, TP=0.1. Others take a built-in screening value.</source>
   <translation>以 mg/L 计，如 TN=1.2, TP=0.1。其余污染物采用内置筛查值。</translation>
  </message>
  <message>
   <source>Land cover to measure the surfaces from</source>
   <translation>用于量算下垫面的土地覆盖</translation>
  </message>
  <message>
   <source>Each class counts as road, roof or green by its surface in the land-use table.</source>
   <translation>各类别按土地利用表中的 surface 计为道路、屋面或绿地。</translation>
  </message>
  <message>
   <source>Share of rain that can run off, Cr (0–1)</source>
   <translation>可产流降雨的比例 Cr（0–1）</translation>
  </message>
  <message>
   <source>The default is the Changzhi study's.</source>
   <translation>默认值来自长治研究。</translation>
  </message>
  <message>
   <source>Share that reaches the river, λ (0–1)</source>
   <translation>入河系数 λ（0–1）</translation>
  </message>
  <message>
   <source>The default is local to Changzhi. Loads are given before and after it.</source>
   <translation>默认值仅适用于长治。乘以该系数前后的负荷都会给出。</translation>
  </message>
  <message>
   <source>Runoff coefficient: {surface} (0–1)</source>
   <translation>径流系数：{surface}（0–1）</translation>
  </message>
  <message>
   <source>Loads by district</source>
   <translation>各分区的负荷</translation>
  </message>
  <message>
   <source>The districts with annual loads as generated (_raw) and as delivered (_kg), and export coefficients.</source>
   <translation>各分区的年产生量（_raw）、年入河量（_kg）和输出系数。</translation>
  </message>
  <message>
   <source>Loads by surface</source>
   <translation>各下垫面的负荷</translation>
  </message>
  <message>
   <source>Area, EMC, loads, export coefficient and share of each surface.</source>
   <translation>各下垫面的面积、EMC、负荷、输出系数和占比。</translation>
  </message>
  <message>
   <source>Annual loads from urban surfaces</source>
   <translation>城市下垫面年负荷</translation>
  </message>
  <message>
   <source>Estimates each district's annual load from its roads, roofs and green space, using monitored EMCs.</source>
   <translation>利用实测 EMC，估算各分区道路、屋面和绿地的年负荷。</translation>
  </message>
  <message>
   <source>Loads are given as generated and as delivered to the river. Export coefficients are for the delivered load.</source>
   <translation>分别给出产生量和入河量。输出系数按入河量计算。</translation>
  </message>
  <message>
   <source>Names with commas between. If empty, all that were monitored.</source>
   <translation>用逗号分隔。留空则为全部实测污染物。</translation>
  </message>
  <message>
   <source>Zones are pooled by their area.</source>
   <translation>各功能区按面积加权合并。</translation>
  </message>
  <message>
   <source>Zones are pooled equally, since the EMC table gives no area_ha.</source>
   <translation>EMC 表未给出 area_ha，各功能区等权合并。</translation>
  </message>
  <message>
   <source>A share of {share} of the generated load is taken to reach the river ([DELIVERY]).</source>
   <translation>产生量中按 {share} 的比例计为入河量（[DELIVERY]）。</translation>
  </message>
  <message>
   <source>Counted as {surface}: {codes}.</source>
   <translation>计为 {surface}：{codes}。</translation>
  </message>
  <message>
   <source>Not counted, having no surface in the land-use table: {codes}.</source>
   <translation>以下类型在土地利用表中没有下垫面，未计入：{codes}。</translation>
  </message>
  <message>
   <source>Districts with a rain_mm value use it as their annual rain.</source>
   <translation>有 rain_mm 值的分区以该值作为年降雨量。</translation>
  </message>
  <message>
   <source>Zoning</source>
   <translation>功能区划图</translation>
  </message>
  <message>
   <source>Polygons or a land-use raster. Fields called buildup, cod_kg_t, psi, grade and imperv override the zone table.</source>
   <translation>多边形或土地利用栅格。名为 buildup、cod_kg_t、psi、grade 和 imperv 的字段优先于功能区表。</translation>
  </message>
  <message>
   <source>Zone field</source>
   <translation>功能区字段</translation>
  </message>
  <message>
   <source>If not set, zone.</source>
   <translation>若不设置则为 zone。</translation>
  </message>
  <message>
   <source>Reach field of the zoning</source>
   <translation>功能区划图的河段字段</translation>
  </message>
  <message>
   <source>Names the reach that each polygon drains to. It comes before sewers and terrain.</source>
   <translation>指明各多边形汇入的河段，优先于排水分区和地形。</translation>
  </message>
  <message>
   <source>Zone table</source>
   <translation>功能区表</translation>
  </message>
  <message>
   <source>A row for each zone: buildup, cod_kg_t, psi, grade and imperv. Yizheng's figures stand in for the first three in industrial, residential, commercial and traffic zones.</source>
   <translation>每个功能区一行：buildup、cod_kg_t、psi、grade 和 imperv。工业区、居住区、商业区和交通区的前三项可采用仪征研究的数值。</translation>
  </message>
  <message>
   <source>Its content in street dirt is read from a column such as cod_kg_t or tn_kg_t.</source>
   <translation>其在地表沉积物中的含量取自 cod_kg_t 或 tn_kg_t 之类的列。</translation>
  </message>
  <message>
   <source>Each square takes its dominant zone. Edge cells count their true area.</source>
   <translation>每个方格取面积最大的功能区。边缘单元按实际面积计。</translation>
  </message>
  <message>
   <source>Each polygon is already a cell</source>
   <translation>每个多边形已是一个单元</translation>
  </message>
  <message>
   <source>Uses your polygons as they are, instead of a grid.</source>
   <translation>直接使用这些多边形，不再划分格网。</translation>
  </message>
  <message>
   <source>Intensity grade where none is given (1–5)</source>
   <translation>未给出时的强度等级（1–5）</translation>
  </message>
  <message>
   <source>From 1, the least intensive use, to 5.</source>
   <translation>从 1（强度最低）到 5。</translation>
  </message>
  <message>
   <source>Impervious share where none is given (0–1)</source>
   <translation>未给出时的不透水率（0–1）</translation>
  </message>
  <message>
   <source>From 0 to 1.</source>
   <translation>取值 0 至 1。</translation>
  </message>
  <message>
   <source>Only for the concentration that the load implies. If empty, the least that the rain classes hold.</source>
   <translation>仅用于计算负荷对应的浓度。留空则取各降雨等级所含的最小雨量。</translation>
  </message>
  <message>
   <source>Rain classes</source>
   <translation>雨强分级</translation>
  </message>
  <message>
   <source>In the columns from_mm_h, k, events and hours. If not set, Yizheng's two classes.</source>
   <translation>列名为 from_mm_h、k、events 和 hours。若不设置，则采用仪征研究的两级。</translation>
  </message>
  <message>
   <source>Hourly rain</source>
   <translation>逐小时降雨</translation>
  </message>
  <message>
   <source>Counts each class's events and hours from your own record.</source>
   <translation>根据自己的记录统计各级的场次和历时。</translation>
  </message>
  <message>
   <source>Wash-off cells</source>
   <translation>冲刷单元</translation>
  </message>
  <message>
   <source>Each cell's zone, reach, values and annual load.</source>
   <translation>各单元的功能区、河段、参数和年负荷。</translation>
  </message>
  <message>
   <source>Wash-off by zone</source>
   <translation>各功能区的冲刷负荷</translation>
  </message>
  <message>
   <source>Cells, area, load and share of each zone.</source>
   <translation>各功能区的单元数、面积、负荷和占比。</translation>
  </message>
  <message>
   <source>The classes as used.</source>
   <translation>实际采用的分级。</translation>
  </message>
  <message>
   <source>Wash-off (kg/a)</source>
   <translation>冲刷负荷（kg/a）</translation>
  </message>
  <message>
   <source>Concentration that it implies (mg/L)</source>
   <translation>对应的浓度（mg/L）</translation>
  </message>
  <message>
   <source>Cells without a reach</source>
   <translation>没有所属河段的单元数</translation>
  </message>
  <message>
   <source>Street wash-off</source>
   <translation>地表冲刷负荷</translation>
  </message>
  <message>
   <source>Cuts a town into cells, and estimates the load that rain washes off each in a year.</source>
   <translation>将城镇划分为单元，估算各单元每年被降雨冲刷的负荷。</translation>
  </message>
  <message>
   <source>Cells go to river reaches by a field, by sewer catchment or by terrain. The result feeds river capacity and allocation.</source>
   <translation>单元按字段、排水分区或地形归属到河段。结果用于水环境容量计算和削减量分配。</translation>
  </message>
  <message>
   <source>The rain classes are Yizheng's. Give [RAIN_CLASSES] or hourly rain for your own climate.</source>
   <translation>雨强分级采用仪征研究的数值。请提供 [RAIN_CLASSES] 或逐小时降雨以反映当地气候。</translation>
  </message>
  <message>
   <source>No rain reaches the lowest class, so nothing washes off. Check [RAIN_UNIT] and the rain classes.</source>
   <translation>没有降雨达到最低一级，不会发生冲刷。请检查 [RAIN_UNIT] 和雨强分级。</translation>
  </message>
  <message>
   <source>The window is {hours} {hours|hour|hours} a year: {classes}.</source>
   <translation>控制时段为每年 {hours} 小时：{classes}。</translation>
  </message>
  <message>
   <source>Continuous urban fabric</source>
   <translation>连续城市建成区</translation>
  </message>
  <message>
   <source>Discontinuous urban fabric</source>
   <translation>非连续城市建成区</translation>
  </message>
  <message>
   <source>Industrial or commercial units</source>
   <translation>工商业用地</translation>
  </message>
  <message>
   <source>Roads and railways</source>
   <translation>公路和铁路</translation>
  </message>
  <message>
   <source>Port areas</source>
   <translation>港口</translation>
  </message>
  <message>
   <source>Airports</source>
   <translation>机场</translation>
  </message>
  <message>
   <source>Mineral extraction sites</source>
   <translation>采矿场</translation>
  </message>
  <message>
   <source>Dump sites</source>
   <translation>垃圾堆场</translation>
  </message>
  <message>
   <source>Construction sites</source>
   <translation>建筑工地</translation>
  </message>
  <message>
   <source>Green urban areas</source>
   <translation>城市绿地</translation>
  </message>
  <message>
   <source>Sport and leisure facilities</source>
   <translation>体育休闲设施</translation>
  </message>
  <message>
   <source>Non-irrigated arable land</source>
   <translation>无灌溉耕地</translation>
  </message>
  <message>
   <source>Permanently irrigated land</source>
   <translation>水浇地</translation>
  </message>
  <message>
   <source>Rice fields</source>
   <translation>稻田</translation>
  </message>
  <message>
   <source>Vineyards</source>
   <translation>葡萄园</translation>
  </message>
  <message>
   <source>Fruit trees and berry plantations</source>
   <translation>果园</translation>
  </message>
  <message>
   <source>Olive groves</source>
   <translation>橄榄园</translation>
  </message>
  <message>
   <source>Pastures</source>
   <translation>牧场</translation>
  </message>
  <message>
   <source>Annual crops associated with permanent crops</source>
   <translation>一年生与多年生作物间作</translation>
  </message>
  <message>
   <source>Complex cultivation patterns</source>
   <translation>复合种植区</translation>
  </message>
  <message>
   <source>Farmland with natural vegetation</source>
   <translation>夹有自然植被的农田</translation>
  </message>
  <message>
   <source>Agro-forestry areas</source>
   <translation>农林复合区</translation>
  </message>
  <message>
   <source>Broad-leaved forest</source>
   <translation>阔叶林</translation>
  </message>
  <message>
   <source>Coniferous forest</source>
   <translation>针叶林</translation>
  </message>
  <message>
   <source>Mixed forest</source>
   <translation>混交林</translation>
  </message>
  <message>
   <source>Natural grasslands</source>
   <translation>天然草地</translation>
  </message>
  <message>
   <source>Moors and heathland</source>
   <translation>荒原灌丛</translation>
  </message>
  <message>
   <source>Sclerophyllous vegetation</source>
   <translation>硬叶植被</translation>
  </message>
  <message>
   <source>Transitional woodland-shrub</source>
   <translation>林灌过渡带</translation>
  </message>
  <message>
   <source>Beaches, dunes and sands</source>
   <translation>海滩、沙丘和沙地</translation>
  </message>
  <message>
   <source>Bare rocks</source>
   <translation>裸岩</translation>
  </message>
  <message>
   <source>Sparsely vegetated areas</source>
   <translation>稀疏植被区</translation>
  </message>
  <message>
   <source>Burnt areas</source>
   <translation>火烧迹地</translation>
  </message>
  <message>
   <source>Glaciers and perpetual snow</source>
   <translation>冰川和永久积雪</translation>
  </message>
  <message>
   <source>Inland marshes</source>
   <translation>内陆沼泽</translation>
  </message>
  <message>
   <source>Peat bogs</source>
   <translation>泥炭沼泽</translation>
  </message>
  <message>
   <source>Salt marshes</source>
   <translation>盐沼</translation>
  </message>
  <message>
   <source>Salines</source>
   <translation>盐田</translation>
  </message>
  <message>
   <source>Intertidal flats</source>
   <translation>潮间带滩涂</translation>
  </message>
  <message>
   <source>Water courses</source>
   <translation>河道</translation>
  </message>
  <message>
   <source>Water bodies</source>
   <translation>水体</translation>
  </message>
  <message>
   <source>Coastal lagoons</source>
   <translation>滨海潟湖</translation>
  </message>
  <message>
   <source>Estuaries</source>
   <translation>河口</translation>
  </message>
  <message>
   <source>Sea and ocean</source>
   <translation>海洋</translation>
  </message>
  <message>
   <source>Forest</source>
   <translation>林地</translation>
  </message>
  <message>
   <source>Degraded or sparse forest</source>
   <translation>退化或稀疏林地</translation>
  </message>
  <message>
   <source>Bare soil</source>
   <translation>裸土</translation>
  </message>
  <message>
   <source>High-intensity development</source>
   <translation>高强度建成区</translation>
  </message>
  <message>
   <source>Medium-intensity development</source>
   <translation>中强度建成区</translation>
  </message>
  <message>
   <source>Low-intensity development</source>
   <translation>低强度建成区</translation>
  </message>
  <message>
   <source>Residential land</source>
   <translation>住宅用地</translation>
  </message>
  <message>
   <source>Rural settlement</source>
   <translation>农村居民点</translation>
  </message>
  <message>
   <source>Commercial land</source>
   <translation>商服用地</translation>
  </message>
  <message>
   <source>Paved surface</source>
   <translation>铺装地面</translation>
  </message>
  <message>
   <source>Farm buildings and greenhouses</source>
   <translation>农业建筑与温室</translation>
  </message>
  <message>
   <source>Livestock farm</source>
   <translation>养殖场</translation>
  </message>
  <message>
   <source>Tourist area</source>
   <translation>旅游区</translation>
  </message>
  <message>
   <source>Golf courses and fertilised turf</source>
   <translation>高尔夫球场和施肥草坪</translation>
  </message>
  <message>
   <source>Vegetables</source>
   <translation>菜地</translation>
  </message>
  <message>
   <source>Tea</source>
   <translation>茶园</translation>
  </message>
  <message>
   <source>Tree cover</source>
   <translation>乔木覆盖</translation>
  </message>
  <message>
   <source>Shrubland</source>
   <translation>灌木地</translation>
  </message>
  <message>
   <source>Grassland</source>
   <translation>草地</translation>
  </message>
  <message>
   <source>Cropland</source>
   <translation>耕地</translation>
  </message>
  <message>
   <source>Built-up</source>
   <translation>建成区</translation>
  </message>
  <message>
   <source>Bare/sparse vegetation</source>
   <translation>裸地或稀疏植被</translation>
  </message>
  <message>
   <source>Snow and ice</source>
   <translation>冰雪</translation>
  </message>
  <message>
   <source>Permanent water bodies</source>
   <translation>永久水体</translation>
  </message>
  <message>
   <source>Herbaceous wetland</source>
   <translation>草本湿地</translation>
  </message>
  <message>
   <source>Mangroves</source>
   <translation>红树林</translation>
  </message>
  <message>
   <source>Moss and lichen</source>
   <translation>苔藓和地衣</translation>
  </message>
  <message>
   <source>Water</source>
   <translation>水域</translation>
  </message>
  <message>
   <source>Trees</source>
   <translation>乔木</translation>
  </message>
  <message>
   <source>Grass</source>
   <translation>草地</translation>
  </message>
  <message>
   <source>Flooded vegetation</source>
   <translation>淹水植被</translation>
  </message>
  <message>
   <source>Crops</source>
   <translation>农作物</translation>
  </message>
  <message>
   <source>Shrub and scrub</source>
   <translation>灌丛</translation>
  </message>
  <message>
   <source>Built</source>
   <translation>建成区</translation>
  </message>
  <message>
   <source>Bare</source>
   <translation>裸地</translation>
  </message>
  <message>
   <source>Built area</source>
   <translation>建成区</translation>
  </message>
  <message>
   <source>Bare ground</source>
   <translation>裸地</translation>
  </message>
  <message>
   <source>Snow/ice</source>
   <translation>冰雪</translation>
  </message>
  <message>
   <source>Rangeland</source>
   <translation>草场</translation>
  </message>
  <message>
   <source>Shrub</source>
   <translation>灌木林</translation>
  </message>
  <message>
   <source>Open water</source>
   <translation>开阔水面</translation>
  </message>
  <message>
   <source>Perennial ice/snow</source>
   <translation>永久冰雪</translation>
  </message>
  <message>
   <source>Developed open space</source>
   <translation>建成区开敞空间</translation>
  </message>
  <message>
   <source>Developed low intensity</source>
   <translation>低强度建成区</translation>
  </message>
  <message>
   <source>Developed medium intensity</source>
   <translation>中强度建成区</translation>
  </message>
  <message>
   <source>Developed high intensity</source>
   <translation>高强度建成区</translation>
  </message>
  <message>
   <source>Barren land</source>
   <translation>荒地</translation>
  </message>
  <message>
   <source>Deciduous forest</source>
   <translation>落叶林</translation>
  </message>
  <message>
   <source>Evergreen forest</source>
   <translation>常绿林</translation>
  </message>
  <message>
   <source>Dwarf scrub</source>
   <translation>矮灌丛</translation>
  </message>
  <message>
   <source>Shrub/scrub</source>
   <translation>灌丛</translation>
  </message>
  <message>
   <source>Grassland/herbaceous</source>
   <translation>草地或草本植被</translation>
  </message>
  <message>
   <source>Sedge/herbaceous</source>
   <translation>莎草或草本植被</translation>
  </message>
  <message>
   <source>Lichens</source>
   <translation>地衣</translation>
  </message>
  <message>
   <source>Moss</source>
   <translation>苔藓</translation>
  </message>
  <message>
   <source>Pasture/hay</source>
   <translation>牧场或饲草地</translation>
  </message>
  <message>
   <source>Cultivated crops</source>
   <translation>农作物耕地</translation>
  </message>
  <message>
   <source>Woody wetlands</source>
   <translation>木本湿地</translation>
  </message>
  <message>
   <source>Emergent herbaceous wetlands</source>
   <translation>挺水草本湿地</translation>
  </message>
  <message>
   <source>Barren</source>
   <translation>裸地</translation>
  </message>
  <message>
   <source>Impervious</source>
   <translation>不透水面</translation>
  </message>
  <message>
   <source>Wetland</source>
   <translation>湿地</translation>
  </message>
  <message>
   <source>Cultivated land</source>
   <translation>耕地</translation>
  </message>
  <message>
   <source>Tundra</source>
   <translation>苔原</translation>
  </message>
  <message>
   <source>Artificial surface</source>
   <translation>人造地表</translation>
  </message>
  <message>
   <source>Bare land</source>
   <translation>裸地</translation>
  </message>
  <message>
   <source>Permanent snow and ice</source>
   <translation>冰川和永久积雪</translation>
  </message>
  <message>
   <source>Paddy</source>
   <translation>水田</translation>
  </message>
  <message>
   <source>Dry cropland</source>
   <translation>旱地</translation>
  </message>
  <message>
   <source>Sparse woodland</source>
   <translation>疏林地</translation>
  </message>
  <message>
   <source>Other woodland and orchards</source>
   <translation>其他林地和园地</translation>
  </message>
  <message>
   <source>Dense grassland</source>
   <translation>高覆盖度草地</translation>
  </message>
  <message>
   <source>Medium grassland</source>
   <translation>中覆盖度草地</translation>
  </message>
  <message>
   <source>Sparse grassland</source>
   <translation>低覆盖度草地</translation>
  </message>
  <message>
   <source>River or canal</source>
   <translation>河渠</translation>
  </message>
  <message>
   <source>Lake</source>
   <translation>湖泊</translation>
  </message>
  <message>
   <source>Reservoir or pond</source>
   <translation>水库坑塘</translation>
  </message>
  <message>
   <source>Permanent ice and snow</source>
   <translation>永久性冰川雪地</translation>
  </message>
  <message>
   <source>Tidal flat</source>
   <translation>滩涂</translation>
  </message>
  <message>
   <source>River or lake flat</source>
   <translation>滩地</translation>
  </message>
  <message>
   <source>Other built land</source>
   <translation>其他建设用地</translation>
  </message>
  <message>
   <source>Sand</source>
   <translation>沙地</translation>
  </message>
  <message>
   <source>Gobi</source>
   <translation>戈壁</translation>
  </message>
  <message>
   <source>Saline land</source>
   <translation>盐碱地</translation>
  </message>
  <message>
   <source>Marsh</source>
   <translation>沼泽地</translation>
  </message>
  <message>
   <source>Bare rock</source>
   <translation>裸岩石质地</translation>
  </message>
  <message>
   <source>Other unused</source>
   <translation>其他未利用地</translation>
  </message>
  <message>
   <source>High intensity developed</source>
   <translation>高强度建成区</translation>
  </message>
  <message>
   <source>Medium intensity developed</source>
   <translation>中强度建成区</translation>
  </message>
  <message>
   <source>Low intensity developed</source>
   <translation>低强度建成区</translation>
  </message>
  <message>
   <source>Scrub/shrub</source>
   <translation>灌丛</translation>
  </message>
  <message>
   <source>Palustrine forested wetland</source>
   <translation>淡水森林湿地</translation>
  </message>
  <message>
   <source>Palustrine scrub/shrub wetland</source>
   <translation>淡水灌丛湿地</translation>
  </message>
  <message>
   <source>Palustrine emergent wetland</source>
   <translation>淡水挺水植物湿地</translation>
  </message>
  <message>
   <source>Estuarine forested wetland</source>
   <translation>河口森林湿地</translation>
  </message>
  <message>
   <source>Estuarine scrub/shrub wetland</source>
   <translation>河口灌丛湿地</translation>
  </message>
  <message>
   <source>Estuarine emergent wetland</source>
   <translation>河口挺水植物湿地</translation>
  </message>
  <message>
   <source>Unconsolidated shore</source>
   <translation>松散岸滩</translation>
  </message>
  <message>
   <source>Palustrine aquatic bed</source>
   <translation>淡水水生植物床</translation>
  </message>
  <message>
   <source>Estuarine aquatic bed</source>
   <translation>河口水生植物床</translation>
  </message>
  <message>
   <source>Woodland</source>
   <translation>林地</translation>
  </message>
  <message>
   <source>Built land</source>
   <translation>建设用地</translation>
  </message>
  <message>
   <source>Unused land</source>
   <translation>未利用土地</translation>
  </message>
  <message>
   <source>Mountain paddy</source>
   <translation>山地水田</translation>
  </message>
  <message>
   <source>Hill paddy</source>
   <translation>丘陵水田</translation>
  </message>
  <message>
   <source>Plain paddy</source>
   <translation>平原水田</translation>
  </message>
  <message>
   <source>Paddy on slopes over 25°</source>
   <translation>陡坡水田</translation>
  </message>
  <message>
   <source>Mountain dry cropland</source>
   <translation>山地旱地</translation>
  </message>
  <message>
   <source>Hill dry cropland</source>
   <translation>丘陵旱地</translation>
  </message>
  <message>
   <source>Plain dry cropland</source>
   <translation>平原旱地</translation>
  </message>
  <message>
   <source>Dry cropland on slopes over 25°</source>
   <translation>陡坡旱地</translation>
  </message>
  <message>
   <source>Sea</source>
   <translation>海洋</translation>
  </message>
  <message>
   <source>Irrigated cropland</source>
   <translation>水浇地</translation>
  </message>
  <message>
   <source>Orchards and plantations</source>
   <translation>园地</translation>
  </message>
  <message>
   <source>Orchard</source>
   <translation>果园</translation>
  </message>
  <message>
   <source>Tea garden</source>
   <translation>茶园</translation>
  </message>
  <message>
   <source>Rubber plantation</source>
   <translation>橡胶园</translation>
  </message>
  <message>
   <source>Other plantation</source>
   <translation>其他园地</translation>
  </message>
  <message>
   <source>Tree forest</source>
   <translation>乔木林地</translation>
  </message>
  <message>
   <source>Bamboo</source>
   <translation>竹林地</translation>
  </message>
  <message>
   <source>Mangrove</source>
   <translation>红树林地</translation>
  </message>
  <message>
   <source>Forested swamp</source>
   <translation>森林沼泽</translation>
  </message>
  <message>
   <source>Shrub swamp</source>
   <translation>灌丛沼泽</translation>
  </message>
  <message>
   <source>Other woodland</source>
   <translation>其他林地</translation>
  </message>
  <message>
   <source>Natural pasture</source>
   <translation>天然牧草地</translation>
  </message>
  <message>
   <source>Marshy grassland</source>
   <translation>沼泽草地</translation>
  </message>
  <message>
   <source>Sown pasture</source>
   <translation>人工牧草地</translation>
  </message>
  <message>
   <source>Other grassland</source>
   <translation>其他草地</translation>
  </message>
  <message>
   <source>Commercial</source>
   <translation>商服用地</translation>
  </message>
  <message>
   <source>Commercial and service facilities</source>
   <translation>商业服务业设施用地</translation>
  </message>
  <message>
   <source>Retail</source>
   <translation>零售商业用地</translation>
  </message>
  <message>
   <source>Wholesale market</source>
   <translation>批发市场用地</translation>
  </message>
  <message>
   <source>Catering</source>
   <translation>餐饮用地</translation>
  </message>
  <message>
   <source>Hotels</source>
   <translation>旅馆用地</translation>
  </message>
  <message>
   <source>Business and finance</source>
   <translation>商务金融用地</translation>
  </message>
  <message>
   <source>Entertainment</source>
   <translation>娱乐用地</translation>
  </message>
  <message>
   <source>Other commercial land</source>
   <translation>其他商服用地</translation>
  </message>
  <message>
   <source>Logistics and storage</source>
   <translation>物流仓储用地</translation>
  </message>
  <message>
   <source>Industry, mining and storage</source>
   <translation>工矿仓储用地</translation>
  </message>
  <message>
   <source>Industry</source>
   <translation>工业用地</translation>
  </message>
  <message>
   <source>Mining</source>
   <translation>采矿用地</translation>
  </message>
  <message>
   <source>Salt pans</source>
   <translation>盐田</translation>
  </message>
  <message>
   <source>Storage</source>
   <translation>仓储用地</translation>
  </message>
  <message>
   <source>Residential</source>
   <translation>住宅用地</translation>
  </message>
  <message>
   <source>Urban housing</source>
   <translation>城镇住宅用地</translation>
  </message>
  <message>
   <source>Rural homesteads</source>
   <translation>农村宅基地</translation>
  </message>
  <message>
   <source>Public services</source>
   <translation>公共管理与公共服务用地</translation>
  </message>
  <message>
   <source>Government and publishing</source>
   <translation>机关团体新闻出版用地</translation>
  </message>
  <message>
   <source>Science, education, culture and health</source>
   <translation>科教文卫用地</translation>
  </message>
  <message>
   <source>Government</source>
   <translation>机关团体用地</translation>
  </message>
  <message>
   <source>Press and publishing</source>
   <translation>新闻出版用地</translation>
  </message>
  <message>
   <source>Education</source>
   <translation>教育用地</translation>
  </message>
  <message>
   <source>Research</source>
   <translation>科研用地</translation>
  </message>
  <message>
   <source>Health care</source>
   <translation>医疗卫生用地</translation>
  </message>
  <message>
   <source>Social welfare</source>
   <translation>社会福利用地</translation>
  </message>
  <message>
   <source>Cultural facilities</source>
   <translation>文化设施用地</translation>
  </message>
  <message>
   <source>Sport</source>
   <translation>体育用地</translation>
  </message>
  <message>
   <source>Utilities</source>
   <translation>公用设施用地</translation>
  </message>
  <message>
   <source>Parks and green space</source>
   <translation>公园与绿地</translation>
  </message>
  <message>
   <source>Public squares</source>
   <translation>广场用地</translation>
  </message>
  <message>
   <source>Special use</source>
   <translation>特殊用地</translation>
  </message>
  <message>
   <source>Military</source>
   <translation>军事设施用地</translation>
  </message>
  <message>
   <source>Embassies</source>
   <translation>使领馆用地</translation>
  </message>
  <message>
   <source>Prisons</source>
   <translation>监教场所用地</translation>
  </message>
  <message>
   <source>Religious sites</source>
   <translation>宗教用地</translation>
  </message>
  <message>
   <source>Cemeteries</source>
   <translation>殡葬用地</translation>
  </message>
  <message>
   <source>Facilities at scenic sites</source>
   <translation>风景名胜设施用地</translation>
  </message>
  <message>
   <source>Transport</source>
   <translation>交通运输用地</translation>
  </message>
  <message>
   <source>Railways</source>
   <translation>铁路用地</translation>
  </message>
  <message>
   <source>Urban rail</source>
   <translation>轨道交通用地</translation>
  </message>
  <message>
   <source>Highways</source>
   <translation>公路用地</translation>
  </message>
  <message>
   <source>Streets</source>
   <translation>城镇村道路用地</translation>
  </message>
  <message>
   <source>Transport stations</source>
   <translation>交通服务场站用地</translation>
  </message>
  <message>
   <source>Rural roads</source>
   <translation>农村道路</translation>
  </message>
  <message>
   <source>Ports and docks</source>
   <translation>港口码头用地</translation>
  </message>
  <message>
   <source>Pipelines</source>
   <translation>管道运输用地</translation>
  </message>
  <message>
   <source>Water and water works</source>
   <translation>水域及水利设施用地</translation>
  </message>
  <message>
   <source>River surface</source>
   <translation>河流水面</translation>
  </message>
  <message>
   <source>Lake surface</source>
   <translation>湖泊水面</translation>
  </message>
  <message>
   <source>Reservoir surface</source>
   <translation>水库水面</translation>
  </message>
  <message>
   <source>Ponds</source>
   <translation>坑塘水面</translation>
  </message>
  <message>
   <source>Fish ponds</source>
   <translation>养殖坑塘</translation>
  </message>
  <message>
   <source>Coastal flats</source>
   <translation>沿海滩涂</translation>
  </message>
  <message>
   <source>Inland flats</source>
   <translation>内陆滩涂</translation>
  </message>
  <message>
   <source>Ditches and canals</source>
   <translation>沟渠</translation>
  </message>
  <message>
   <source>Dams and other water works</source>
   <translation>水工建筑用地</translation>
  </message>
  <message>
   <source>Glaciers and permanent snow</source>
   <translation>冰川及永久积雪</translation>
  </message>
  <message>
   <source>Other</source>
   <translation>其他土地</translation>
  </message>
  <message>
   <source>Vacant land</source>
   <translation>空闲地</translation>
  </message>
  <message>
   <source>Livestock sheds and greenhouses</source>
   <translation>设施农用地</translation>
  </message>
  <message>
   <source>Field banks</source>
   <translation>田坎</translation>
  </message>
  <message>
   <source>Towns and villages</source>
   <translation>城镇村及工矿用地</translation>
  </message>
  <message>
   <source>Cities</source>
   <translation>城市</translation>
  </message>
  <message>
   <source>Towns</source>
   <translation>建制镇</translation>
  </message>
  <message>
   <source>Villages</source>
   <translation>村庄</translation>
  </message>
  <message>
   <source>Mines and salt pans</source>
   <translation>盐田及采矿用地</translation>
  </message>
  <message>
   <source>Scenic and special land</source>
   <translation>风景名胜及特殊用地</translation>
  </message>
  <message>
   <source>Evergreen needleleaf forest</source>
   <translation>常绿针叶林</translation>
  </message>
  <message>
   <source>Evergreen broadleaf forest</source>
   <translation>常绿阔叶林</translation>
  </message>
  <message>
   <source>Deciduous needleleaf forest</source>
   <translation>落叶针叶林</translation>
  </message>
  <message>
   <source>Deciduous broadleaf forest</source>
   <translation>落叶阔叶林</translation>
  </message>
  <message>
   <source>Closed shrubland</source>
   <translation>郁闭灌丛</translation>
  </message>
  <message>
   <source>Open shrubland</source>
   <translation>稀疏灌丛</translation>
  </message>
  <message>
   <source>Woody savanna</source>
   <translation>多树草原</translation>
  </message>
  <message>
   <source>Savanna</source>
   <translation>稀树草原</translation>
  </message>
  <message>
   <source>Permanent wetland</source>
   <translation>永久湿地</translation>
  </message>
  <message>
   <source>Urban and built-up land</source>
   <translation>城市和建成区</translation>
  </message>
  <message>
   <source>Cropland and natural vegetation</source>
   <translation>耕地与自然植被镶嵌</translation>
  </message>
  <message>
   <source>Pigs</source>
   <translation>生猪</translation>
  </message>
  <message>
   <source>Cattle</source>
   <translation>肉牛</translation>
  </message>
  <message>
   <source>Dairy cows</source>
   <translation>奶牛</translation>
  </message>
  <message>
   <source>Sheep and goats</source>
   <translation>羊</translation>
  </message>
  <message>
   <source>Poultry</source>
   <translation>家禽</translation>
  </message>
  <message>
   <source>Town residents</source>
   <translation>城镇居民</translation>
  </message>
  <message>
   <source>Outfalls</source>
   <translation>排污口</translation>
  </message>
  <message>
   <source>Cover crop</source>
   <translation>覆盖作物</translation>
  </message>
  <message>
   <source>Reduced tillage</source>
   <translation>少耕</translation>
  </message>
  <message>
   <source>No-till with residue</source>
   <translation>免耕秸秆覆盖</translation>
  </message>
  <message>
   <source>Contour farming</source>
   <translation>等高耕作</translation>
  </message>
  <message>
   <source>Terraces</source>
   <translation>梯田</translation>
  </message>
  <message>
   <source>Nutrient management</source>
   <translation>测土配方施肥</translation>
  </message>
  <message>
   <source>Precision fertilising and injection</source>
   <translation>精准施肥与深施</translation>
  </message>
  <message>
   <source>Paddy water control</source>
   <translation>稻田控制排水</translation>
  </message>
  <message>
   <source>Grass between the trees</source>
   <translation>果园生草</translation>
  </message>
  <message>
   <source>Grazing management</source>
   <translation>划区轮牧</translation>
  </message>
  <message>
   <source>Fencing off streams</source>
   <translation>河岸围栏禁牧</translation>
  </message>
  <message>
   <source>Woodchip bioreactor</source>
   <translation>反硝化生物反应器</translation>
  </message>
  <message>
   <source>Saturated buffer</source>
   <translation>饱和缓冲带</translation>
  </message>
  <message>
   <source>Cropland to forest</source>
   <translation>退耕还林</translation>
  </message>
  <message>
   <source>Cropland to grass</source>
   <translation>退耕还草</translation>
  </message>
  <message>
   <source>Closing bare hillsides</source>
   <translation>封山育林</translation>
  </message>
  <message>
   <source>Replanting degraded forest</source>
   <translation>低效林补植改造</translation>
  </message>
  <message>
   <source>Grass strip</source>
   <translation>草本缓冲带</translation>
  </message>
  <message>
   <source>Forest strip</source>
   <translation>林木缓冲带</translation>
  </message>
  <message>
   <source>Ecological ditch</source>
   <translation>生态沟渠</translation>
  </message>
  <message>
   <source>Grassed waterway</source>
   <translation>草皮水道</translation>
  </message>
  <message>
   <source>Constructed wetland</source>
   <translation>人工湿地</translation>
  </message>
  <message>
   <source>Retention pond</source>
   <translation>滞留塘</translation>
  </message>
  <message>
   <source>Sediment basin or check dam</source>
   <translation>沉沙池或谷坊</translation>
  </message>
  <message>
   <source>Pig manure storage</source>
   <translation>生猪粪污贮存处理</translation>
  </message>
  <message>
   <source>Cattle manure storage</source>
   <translation>牛粪污贮存处理</translation>
  </message>
  <message>
   <source>Poultry litter storage</source>
   <translation>禽粪贮存处理</translation>
  </message>
  <message>
   <source>Septic tanks</source>
   <translation>三格式化粪池</translation>
  </message>
  <message>
   <source>Village sewage works</source>
   <translation>农村生活污水处理站</translation>
  </message>
  <message>
   <source>Tertiary treatment at an outfall</source>
   <translation>污水处理厂提标改造</translation>
  </message>
  <message>
   <source>Bioretention</source>
   <translation>生物滞留设施</translation>
  </message>
  <message>
   <source>Permeable paving</source>
   <translation>透水铺装</translation>
  </message>
  <message>
   <source>Green roof</source>
   <translation>绿色屋顶</translation>
  </message>
  <message>
   <source>Sunken green space</source>
   <translation>下沉式绿地</translation>
  </message>
  <message>
   <source>Grass swale</source>
   <translation>植草沟</translation>
  </message>
  <message>
   <source>Stormwater pond</source>
   <translation>湿塘</translation>
  </message>
  <message>
   <source>Street sweeping</source>
   <translation>道路清扫</translation>
  </message>
  <message>
   <source>Wet days a year</source>
   <translation>年雨日数</translation>
  </message>
  <message>
   <source>Shape of the daily rain's distribution</source>
   <translation>日雨量分布的形状参数</translation>
  </message>
  <message>
   <source>Shape of Fu's curve</source>
   <translation>傅抱璞公式的参数</translation>
  </message>
  <message>
   <source>Longest slope</source>
   <translation>最大坡长</translation>
  </message>
  <message>
   <source>Highest sediment delivery ratio</source>
   <translation>最大泥沙输移比</translation>
  </message>
  <message>
   <source>Connectivity at half that ratio</source>
   <translation>输移比为其一半时的连通性指数</translation>
  </message>
  <message>
   <source>Spread of the delivery curve</source>
   <translation>输移曲线的展宽参数</translation>
  </message>
  <message>
   <source>Enrichment of eroded soil</source>
   <translation>侵蚀土壤的富集比</translation>
  </message>
  <message>
   <source>Content of topsoil</source>
   <translation>表土含量</translation>
  </message>
  <message>
   <source>Loss of applied nitrogen to a metre of water</source>
   <translation>每米径流深对应的投入氮流失</translation>
  </message>
  <message>
   <source>Its rise with the share of cropland</source>
   <translation>其随耕地比例的增幅</translation>
  </message>
  <message>
   <source>Its fall with each °C</source>
   <translation>其随每 °C 的降幅</translation>
  </message>
  <message>
   <source>TN without any input</source>
   <translation>无投入时的 TN</translation>
  </message>
  <message>
   <source>TN from built land without any input</source>
   <translation>建设用地无投入时的 TN</translation>
  </message>
  <message>
   <source>Most manure nitrogen that a farm spreads</source>
   <translation>养殖场粪肥氮的最大施用量</translation>
  </message>
  <message>
   <source>Width of a river of 1 m³/s</source>
   <translation>流量为 1 m³/s 时的河宽</translation>
  </message>
  <message>
   <source>Uptake velocity in rivers</source>
   <translation>河道吸收速率</translation>
  </message>
  <message>
   <source>Settling velocity in lakes</source>
   <translation>湖库沉降速率</translation>
  </message>
  <message>
   <source>Depth of a lake that gives none</source>
   <translation>未给出水深的湖库的水深</translation>
  </message>
  <message>
   <source>Next segment downstream</source>
   <translation>下游河段</translation>
  </message>
  <message>
   <source>Strahler order</source>
   <translation>Strahler 河流级别</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>长度</translation>
  </message>
  <message>
   <source>Mapped river</source>
   <translation>已有河流名称</translation>
  </message>
  <message>
   <source>Area</source>
   <translation>面积</translation>
  </message>
  <message>
   <source>Share of the area</source>
   <translation>面积占比</translation>
  </message>
  <message>
   <source>Cells</source>
   <translation>单元数</translation>
  </message>
  <message>
   <source>PPI sum</source>
   <translation>PPI 总量</translation>
  </message>
  <message>
   <source>Share of PPI</source>
   <translation>PPI 贡献率</translation>
  </message>
  <message>
   <source>R-PPI class</source>
   <translation>R-PPI 等级</translation>
  </message>
  <message>
   <source>Key segment</source>
   <translation>重点污染河段</translation>
  </message>
  <message>
   <source>Rank</source>
   <translation>排名</translation>
  </message>
  <message>
   <source>Most intense source</source>
   <translation>强度最高的来源</translation>
  </message>
  <message>
   <source>Largest contributor</source>
   <translation>贡献最大的来源</translation>
  </message>
  <message>
   <source>Period</source>
   <translation>时段</translation>
  </message>
  <message>
   <source>Code</source>
   <translation>代码</translation>
  </message>
  <message>
   <source>PPI per m²</source>
   <translation>单位面积 PPI（每 m²）</translation>
  </message>
  <message>
   <source>Key source</source>
   <translation>重点污染源</translation>
  </message>
  <message>
   <source>Built-in class</source>
   <translation>内置类别</translation>
  </message>
  <message>
   <source>Natural cover</source>
   <translation>自然覆被</translation>
  </message>
  <message>
   <source>Hydrologic soil group</source>
   <translation>水文土壤组</translation>
  </message>
  <message>
   <source>Soil erodibility K</source>
   <translation>土壤可蚀性 K</translation>
  </message>
  <message>
   <source>Runoff coefficient</source>
   <translation>径流系数</translation>
  </message>
  <message>
   <source>Date</source>
   <translation>日期</translation>
  </message>
  <message>
   <source>Rain</source>
   <translation>降雨量</translation>
  </message>
  <message>
   <source>Rain of the five days before</source>
   <translation>前五日降雨量</translation>
  </message>
  <message>
   <source>Moisture class</source>
   <translation>前期土壤湿度等级</translation>
  </message>
  <message>
   <source>Missing days</source>
   <translation>缺测天数</translation>
  </message>
  <message>
   <source>Used in the result</source>
   <translation>是否计入结果</translation>
  </message>
  <message>
   <source>Cut in PPI sum</source>
   <translation>PPI 削减量</translation>
  </message>
  <message>
   <source>Share cut</source>
   <translation>削减率</translation>
  </message>
  <message>
   <source>Order of cutting</source>
   <translation>削减顺序</translation>
  </message>
  <message>
   <source>LCI before</source>
   <translation>削减前 LCI</translation>
  </message>
  <message>
   <source>LCI after</source>
   <translation>削减后 LCI</translation>
  </message>
  <message>
   <source>Class before</source>
   <translation>实施前等级</translation>
  </message>
  <message>
   <source>Class after</source>
   <translation>实施后等级</translation>
  </message>
  <message>
   <source>Key segment before</source>
   <translation>实施前是否重点污染河段</translation>
  </message>
  <message>
   <source>Key segment after</source>
   <translation>实施后是否重点污染河段</translation>
  </message>
  <message>
   <source>Segments in a lower class</source>
   <translation>等级下降的河段数</translation>
  </message>
  <message>
   <source>Segments in a higher class</source>
   <translation>等级上升的河段数</translation>
  </message>
  <message>
   <source>R-PPI, 5th percentile</source>
   <translation>R-PPI 第 5 百分位</translation>
  </message>
  <message>
   <source>R-PPI, 95th percentile</source>
   <translation>R-PPI 第 95 百分位</translation>
  </message>
  <message>
   <source>Rank, 5th percentile</source>
   <translation>排名第 5 百分位</translation>
  </message>
  <message>
   <source>Rank, 95th percentile</source>
   <translation>排名第 95 百分位</translation>
  </message>
  <message>
   <source>Draw</source>
   <translation>抽样序号</translation>
  </message>
  <message>
   <source>Weight of LCI</source>
   <translation>LCI 权重</translation>
  </message>
  <message>
   <source>Weight of ROI</source>
   <translation>ROI 权重</translation>
  </message>
  <message>
   <source>Weight of DI</source>
   <translation>DI 权重</translation>
  </message>
  <message>
   <source>Site</source>
   <translation>采样点</translation>
  </message>
  <message>
   <source>Surface</source>
   <translation>下垫面</translation>
  </message>
  <message>
   <source>Event</source>
   <translation>降雨场次</translation>
  </message>
  <message>
   <source>Samples</source>
   <translation>样品数</translation>
  </message>
  <message>
   <source>Source of the EMCs</source>
   <translation>EMC 来源</translation>
  </message>
  <message>
   <source>Cell</source>
   <translation>单元编号</translation>
  </message>
  <message>
   <source>Reach</source>
   <translation>河段名称</translation>
  </message>
  <message>
   <source>Build-up</source>
   <translation>沉积物累积速率</translation>
  </message>
  <message>
   <source>Pollutant content</source>
   <translation>污染物含量</translation>
  </message>
  <message>
   <source>Runoff coefficient ψ</source>
   <translation>径流系数 ψ</translation>
  </message>
  <message>
   <source>Intensity grade</source>
   <translation>利用强度等级</translation>
  </message>
  <message>
   <source>Impervious share</source>
   <translation>不透水比例</translation>
  </message>
  <message>
   <source>Wash-off</source>
   <translation>冲刷负荷</translation>
  </message>
  <message>
   <source>Share of wash-off</source>
   <translation>冲刷负荷占比</translation>
  </message>
  <message>
   <source>From</source>
   <translation>雨强下限</translation>
  </message>
  <message>
   <source>Share washed off</source>
   <translation>冲刷比例</translation>
  </message>
  <message>
   <source>Hours of one event</source>
   <translation>单场历时（小时）</translation>
  </message>
  <message>
   <source>Capacity in the window</source>
   <translation>控制时段水环境容量</translation>
  </message>
  <message>
   <source>Usable capacity</source>
   <translation>可利用容量</translation>
  </message>
  <message>
   <source>Point load in the window</source>
   <translation>控制时段点源负荷</translation>
  </message>
  <message>
   <source>Non-point load</source>
   <translation>非点源负荷</translation>
  </message>
  <message>
   <source>Allowance; negative is a cut</source>
   <translation>允排量，负值为削减量</translation>
  </message>
  <message>
   <source>River still over capacity by</source>
   <translation>河流仍超出容量</translation>
  </message>
  <message>
   <source>Pollutant allowance; negative is a cut</source>
   <translation>污染物允排量，负值为削减量</translation>
  </message>
  <message>
   <source>Sediment allowance; negative is a cut</source>
   <translation>沉积物允排量，负值为削减量</translation>
  </message>
  <message>
   <source>Cut exceeds the load</source>
   <translation>削减量超过负荷</translation>
  </message>
  <message>
   <source>Removed by measures</source>
   <translation>措施去除量</translation>
  </message>
  <message>
   <source>Margin on the quota</source>
   <translation>相对削减指标的余量</translation>
  </message>
  <message>
   <source>Meets its quota</source>
   <translation>是否完成削减指标</translation>
  </message>
  <message>
   <source>Runoff</source>
   <translation>径流深</translation>
  </message>
  <message>
   <source>Runoff volume</source>
   <translation>径流量</translation>
  </message>
  <message>
   <source>Runoff with all upstream</source>
   <translation>含上游的径流量</translation>
  </message>
  <message>
   <source>Change in runoff</source>
   <translation>径流量变化</translation>
  </message>
  <message>
   <source>{pollutant} load</source>
   <translation>{pollutant} 负荷</translation>
  </message>
  <message>
   <source>{pollutant} load with all upstream</source>
   <translation>含上游的 {pollutant} 负荷</translation>
  </message>
  <message>
   <source>{pollutant} load as generated</source>
   <translation>{pollutant} 产生量</translation>
  </message>
  <message>
   <source>Change in {pollutant} load</source>
   <translation>{pollutant} 负荷变化</translation>
  </message>
  <message>
   <source>{pollutant} in runoff</source>
   <translation>径流中 {pollutant} 浓度</translation>
  </message>
  <message>
   <source>Share of {pollutant}</source>
   <translation>{pollutant} 占比</translation>
  </message>
  <message>
   <source>GB 3838 class for {pollutant}</source>
   <translation>{pollutant} 的 GB 3838 水质类别</translation>
  </message>
  <message>
   <source>{pollutant} as a multiple of the limit</source>
   <translation>{pollutant} 与限值之比</translation>
  </message>
  <message>
   <source>Area with all upstream</source>
   <translation>汇水面积</translation>
  </message>
  <message>
   <source>Lake that it drains</source>
   <translation>所排泄湖库的面积</translation>
  </message>
  <message>
   <source>Source</source>
   <translation>污染源</translation>
  </message>
  <message>
   <source>Sub-basin</source>
   <translation>子流域</translation>
  </message>
  <message>
   <source>Main source of {pollutant}</source>
   <translation>{pollutant} 的主要来源</translation>
  </message>
  <message>
   <source>Zone number</source>
   <translation>分区编号</translation>
  </message>
  <message>
   <source>Equal-standard load</source>
   <translation>等标污染负荷</translation>
  </message>
  <message>
   <source>Share of equal-standard load</source>
   <translation>等标污染负荷比</translation>
  </message>
  <message>
   <source>Share of {pollutant} passed on</source>
   <translation>{pollutant} 的通过比例</translation>
  </message>
  <message>
   <source>{pollutant} cut needed</source>
   <translation>{pollutant} 所需削减量</translation>
  </message>
  <message>
   <source>Share of {pollutant} that passes its lake</source>
   <translation>{pollutant} 通过其湖库的比例</translation>
  </message>
  <message>
   <source>Flow fitted</source>
   <translation>流量已率定</translation>
  </message>
  <message>
   <source>Station</source>
   <translation>站点</translation>
  </message>
  <message>
   <source>Group</source>
   <translation>分组</translation>
  </message>
  <message>
   <source>Longitude</source>
   <translation>经度</translation>
  </message>
  <message>
   <source>Latitude</source>
   <translation>纬度</translation>
  </message>
  <message>
   <source>Share of baseflow</source>
   <translation>基流占比</translation>
  </message>
  <message>
   <source>{pollutant} load, low</source>
   <translation>{pollutant} 负荷下限</translation>
  </message>
  <message>
   <source>{pollutant} load, high</source>
   <translation>{pollutant} 负荷上限</translation>
  </message>
  <message>
   <source>Days sampled for {pollutant}</source>
   <translation>{pollutant} 的采样天数</translation>
  </message>
  <message>
   <source>Estimator</source>
   <translation>估算方法</translation>
  </message>
  <message>
   <source>Used</source>
   <translation>采用</translation>
  </message>
  <message>
   <source>Load</source>
   <translation>负荷</translation>
  </message>
  <message>
   <source>Load, low</source>
   <translation>负荷下限</translation>
  </message>
  <message>
   <source>Load, high</source>
   <translation>负荷上限</translation>
  </message>
  <message>
   <source>Concentration</source>
   <translation>浓度</translation>
  </message>
  <message>
   <source>Concentration, low</source>
   <translation>浓度下限</translation>
  </message>
  <message>
   <source>Concentration, high</source>
   <translation>浓度上限</translation>
  </message>
  <message>
   <source>Water above the sampled flows</source>
   <translation>高于采样流量的水量</translation>
  </message>
  <message>
   <source>Error on the sampled days</source>
   <translation>采样日上的误差</translation>
  </message>
  <message>
   <source>Days</source>
   <translation>天数</translation>
  </message>
  <message>
   <source>Share that reaches the river</source>
   <translation>入河系数</translation>
  </message>
  <message>
   <source>Share of {pollutant} that reaches the river</source>
   <translation>{pollutant} 的入河系数</translation>
  </message>
  <message>
   <source>Low</source>
   <translation>下限</translation>
  </message>
  <message>
   <source>High</source>
   <translation>上限</translation>
  </message>
  <message>
   <source>With that on all land, low</source>
   <translation>乘以全部土地的系数后的下限</translation>
  </message>
  <message>
   <source>With that on all land, high</source>
   <translation>乘以全部土地的系数后的上限</translation>
  </message>
  <message>
   <source>Mean of the covariate</source>
   <translation>协变量的平均值</translation>
  </message>
  <message>
   <source>Standard deviation of the covariate</source>
   <translation>协变量的标准差</translation>
  </message>
  <message>
   <source>Measured flow</source>
   <translation>实测流量</translation>
  </message>
  <message>
   <source>Uncalibrated flow</source>
   <translation>未率定流量</translation>
  </message>
  <message>
   <source>Fitted flow</source>
   <translation>拟合流量</translation>
  </message>
  <message>
   <source>Measured {pollutant}</source>
   <translation>{pollutant} 实测值</translation>
  </message>
  <message>
   <source>Uncalibrated {pollutant}</source>
   <translation>{pollutant} 未率定值</translation>
  </message>
  <message>
   <source>Fitted {pollutant}</source>
   <translation>{pollutant} 拟合值</translation>
  </message>
  <message>
   <source>Held-out {pollutant}</source>
   <translation>{pollutant} 留出检验值</translation>
  </message>
  <message>
   <source>Held-out {pollutant}, low</source>
   <translation>{pollutant} 留出检验下限</translation>
  </message>
  <message>
   <source>Held-out {pollutant}, high</source>
   <translation>{pollutant} 留出检验上限</translation>
  </message>
  <message>
   <source>Modelled over measured {pollutant}</source>
   <translation>{pollutant} 模拟值与实测值之比</translation>
  </message>
  <message>
   <source>Chinese name</source>
   <translation>中文名称</translation>
  </message>
  <message>
   <source>Family</source>
   <translation>措施类别</translation>
  </message>
  <message>
   <source>Suits</source>
   <translation>适用对象</translation>
  </message>
  <message>
   <source>Becomes</source>
   <translation>转换为</translation>
  </message>
  <message>
   <source>Width</source>
   <translation>宽度</translation>
  </message>
  <message>
   <source>Most land treated</source>
   <translation>最大处理面积比</translation>
  </message>
  <message>
   <source>Usual size</source>
   <translation>常用规模</translation>
  </message>
  <message>
   <source>Storage depth</source>
   <translation>蓄水深度</translation>
  </message>
  <message>
   <source>Rate constant for {pollutant}</source>
   <translation>{pollutant} 的速率常数</translation>
  </message>
  <message>
   <source>{pollutant} removal, low</source>
   <translation>{pollutant} 去除率低值</translation>
  </message>
  <message>
   <source>{pollutant} removal, high</source>
   <translation>{pollutant} 去除率高值</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>单位</translation>
  </message>
  <message>
   <source>Capital</source>
   <translation>建设投资</translation>
  </message>
  <message>
   <source>Upkeep a year</source>
   <translation>年运维费</translation>
  </message>
  <message>
   <source>Income forgone a year</source>
   <translation>年机会成本</translation>
  </message>
  <message>
   <source>Life</source>
   <translation>使用年限</translation>
  </message>
  <message>
   <source>Feature</source>
   <translation>要素</translation>
  </message>
  <message>
   <source>Features</source>
   <translation>要素数</translation>
  </message>
  <message>
   <source>Size</source>
   <translation>规模</translation>
  </message>
  <message>
   <source>Land that drains to it</source>
   <translation>汇入的土地面积</translation>
  </message>
  <message>
   <source>Cost per kg of {pollutant}</source>
   <translation>每千克 {pollutant} 的费用</translation>
  </message>
  <message>
   <source>{pollutant} before</source>
   <translation>实施前 {pollutant}</translation>
  </message>
  <message>
   <source>{pollutant} after</source>
   <translation>实施后 {pollutant}</translation>
  </message>
  <message>
   <source>Change in {pollutant}</source>
   <translation>{pollutant} 变化</translation>
  </message>
  <message>
   <source>Change in {pollutant} at the low removals</source>
   <translation>按去除率低值的 {pollutant} 变化</translation>
  </message>
  <message>
   <source>Change in {pollutant} at the high removals</source>
   <translation>按去除率高值的 {pollutant} 变化</translation>
  </message>
  <message>
   <source>Applies to</source>
   <translation>治理对象</translation>
  </message>
  <message>
   <source>Area of a strip or basin</source>
   <translation>缓冲带或湿地的面积</translation>
  </message>
  <message>
   <source>Area as it was drawn</source>
   <translation>绘制时的面积</translation>
  </message>
  <message>
   <source>Treats only its own catchment</source>
   <translation>只处理本河段的汇水区</translation>
  </message>
  <message>
   <source>Kind treated</source>
   <translation>所治理的类型</translation>
  </message>
  <message>
   <source>Priority</source>
   <translation>优先级</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>点序号</translation>
  </message>
  <message>
   <source>Target capture ratio</source>
   <translation>目标控制率</translation>
  </message>
  <message>
   <source>Design rain</source>
   <translation>设计降雨量</translation>
  </message>
  <message>
   <source>Storage needed</source>
   <translation>所需调蓄容积</translation>
  </message>
  <message>
   <source>Storage lacking</source>
   <translation>调蓄容积缺口</translation>
  </message>
  <message>
   <source>Rain held</source>
   <translation>可控制的降雨量</translation>
  </message>
  <message>
   <source>Runoff captured</source>
   <translation>控制的径流量</translation>
  </message>
  <message>
   <source>Season</source>
   <translation>水期</translation>
  </message>
  <message>
   <source>Months</source>
   <translation>月份</translation>
  </message>
  <message>
   <source>Share of the water</source>
   <translation>水量占比</translation>
  </message>
  <message>
   <source>Exceedance of the rain</source>
   <translation>降雨保证率</translation>
  </message>
  <message>
   <source>Kind of year</source>
   <translation>年型</translation>
  </message>
  <message>
   <source>Design year</source>
   <translation>典型年</translation>
  </message>
  <message>
   <source>First day</source>
   <translation>起始日</translation>
  </message>
  <message>
   <source>First day of the next month</source>
   <translation>下月首日</translation>
  </message>
  <message>
   <source>Sector</source>
   <translation>行业</translation>
  </message>
  <message>
   <source>Share that treatment removes</source>
   <translation>处理的去除比例</translation>
  </message>
  <message>
   <source>Share of {pollutant} that treatment removes</source>
   <translation>处理对{pollutant}的去除比例</translation>
  </message>
  <message>
   <source>Mean soil loss</source>
   <translation>平均土壤流失量</translation>
  </message>
  <message>
   <source>Share of the cost</source>
   <translation>占成本比例</translation>
  </message>
  <message>
   <source>Months judged</source>
   <translation>参评月数</translation>
  </message>
  <message>
   <source>Months that fail without the plan</source>
   <translation>不实施方案时的超标月数</translation>
  </message>
  <message>
   <source>Pass rate</source>
   <translation>达标率</translation>
  </message>
  <message>
   <source>Decides the verdict</source>
   <translation>是否决定评价</translation>
  </message>
  <message>
   <source>Largest excess</source>
   <translation>最大超标倍数</translation>
  </message>
  <message>
   <source>Excess of {pollutant}</source>
   <translation>{pollutant}超标倍数</translation>
  </message>
  <message>
   <source>Trophic state index</source>
   <translation>营养状态指数</translation>
  </message>
  <message>
   <source>Flow</source>
   <translation>流量条件</translation>
  </message>
  <message>
   <source>Basis of the flow</source>
   <translation>流量依据</translation>
  </message>
  <message>
   <source>Capacity</source>
   <translation>纳污能力</translation>
  </message>
  <message>
   <source>Part</source>
   <translation>组成部分</translation>
  </message>
  <message>
   <source>Allocation</source>
   <translation>分配量</translation>
  </message>
  <message>
   <source>Present load</source>
   <translation>现状负荷</translation>
  </message>
  <message>
   <source>Share of the load</source>
   <translation>占负荷比例</translation>
  </message>
  <message>
   <source>Share in the failing months</source>
   <translation>占超标月比例</translation>
  </message>
  <message>
   <source>Load that is left</source>
   <translation>允许负荷</translation>
  </message>
  <message>
   <source>Month that binds</source>
   <translation>起约束作用的月份</translation>
  </message>
  <message>
   <source>Change in water</source>
   <translation>水量变化</translation>
  </message>
  <message>
   <source>Section passes</source>
   <translation>断面达标</translation>
  </message>
  <message>
   <source>Leading pollutant</source>
   <translation>首要污染物</translation>
  </message>
  <message>
   <source>Fertiliser</source>
   <translation>化肥</translation>
  </message>
  <message>
   <source>Manure</source>
   <translation>粪肥</translation>
  </message>
  <message>
   <source>Reaches the river</source>
   <translation>入河量</translation>
  </message>
  <message>
   <source>Leaves the mouth</source>
   <translation>流出河口的量</translation>
  </message>
  <message>
   <source>Least slope</source>
   <translation>最小坡度</translation>
  </message>
  <message>
   <source>Steepest slope</source>
   <translation>最大坡度</translation>
  </message>
  <message>
   <source>Least land that drains to it</source>
   <translation>最小汇水面积</translation>
  </message>
  <message>
   <source>Most land that drains to it</source>
   <translation>最大汇水面积</translation>
  </message>
  <message>
   <source>Least size</source>
   <translation>最小规模</translation>
  </message>
  <message>
   <source>Smallest pool</source>
   <translation>最小水面</translation>
  </message>
  <message>
   <source>Largest pool</source>
   <translation>最大水面</translation>
  </message>
  <message>
   <source>Depth at the dam</source>
   <translation>坝前水深</translation>
  </message>
  <message>
   <source>Needs</source>
   <translation>所需条件</translation>
  </message>
  <message>
   <source>Cut in fertiliser</source>
   <translation>化肥减施比例</translation>
  </message>
  <message>
   <source>Low cut in fertiliser</source>
   <translation>化肥减施比例下限</translation>
  </message>
  <message>
   <source>High cut in fertiliser</source>
   <translation>化肥减施比例上限</translation>
  </message>
  <message>
   <source>Field</source>
   <translation>地块</translation>
  </message>
  <message>
   <source>Phase</source>
   <translation>分期</translation>
  </message>
  <message>
   <source>Share of the cut reached</source>
   <translation>已完成的削减比例</translation>
  </message>
  <message>
   <source>Site number</source>
   <translation>场址编号</translation>
  </message>
  <message>
   <source>In the plan</source>
   <translation>已列入方案</translation>
  </message>
  <message>
   <source>Volume of the pool</source>
   <translation>蓄水容积</translation>
  </message>
  <message>
   <source>Cut by this site alone</source>
   <translation>仅建此场址的削减比例</translation>
  </message>
  <message>
   <source>Length of the dam</source>
   <translation>坝长</translation>
  </message>
  <message>
   <source>Practice as planned</source>
   <translation>方案原定的措施</translation>
  </message>
  <message>
   <source>TN follows what is applied</source>
   <translation>TN 随施用量计算</translation>
  </message>
  <message>
   <source>The segment's number within one run</source>
   <translation>河段在一次运行中的编号</translation>
  </message>
  <message>
   <source>Empty at a mouth</source>
   <translation>河口处为空</translation>
  </message>
  <message>
   <source>1 at a headwater; one more where two equal orders meet</source>
   <translation>源头为 1；两条同级河流汇合后加 1</translation>
  </message>
  <message>
   <source>Along the line</source>
   <translation>沿线量算</translation>
  </message>
  <message>
   <source>The name or id of the mapped line under the segment's middle</source>
   <translation>河段中点处已有河流线的名称或编号</translation>
  </message>
  <message>
   <source>Of the row's own land; for a segment, without what lies upstream</source>
   <translation>本行自身的土地；对河段而言不含上游</translation>
  </message>
  <message>
   <source>Of the row's land</source>
   <translation>本行的土地</translation>
  </message>
  <message>
   <source>Of all the rows' land</source>
   <translation>占所有行土地的比例</translation>
  </message>
  <message>
   <source>How many cells are counted</source>
   <translation>计入的像元个数</translation>
  </message>
  <message>
   <source>Over the row's cells; it grows with their number</source>
   <translation>本行各像元之和，随像元数增加而增大</translation>
  </message>
  <message>
   <source>The mean PPI of the segment's catchment</source>
   <translation>河段集水区的平均 PPI</translation>
  </message>
  <message>
   <source>Of the PPI sum of all rows</source>
   <translation>占所有行 PPI 总量的比例</translation>
  </message>
  <message>
   <source>Five equal steps up to the highest R-PPI, or to CLASS_TOP</source>
   <translation>从 0 到最高 R-PPI（或 CLASS_TOP）等分为五级</translation>
  </message>
  <message>
   <source>1 for a segment that is high in both share and R-PPI</source>
   <translation>贡献率和 R-PPI 都高的河段为 1</translation>
  </message>
  <message>
   <source>1 is first: by share for segments, and by benefit for plans and strips</source>
   <translation>1 为首位：河段按贡献率，方案和缓冲带按效益</translation>
  </message>
  <message>
   <source>By share; empty for the other segments</source>
   <translation>按贡献率排序；其他河段为空</translation>
  </message>
  <message>
   <source>Of the key sources, the one with the largest PPI sum, however small its area; else the largest contributor. In `riverloads`, the main source by equal-standard load</source>
   <translation>重点污染源中 PPI 总量最大者，不论面积多小；否则为贡献最大者。在 `riverloads` 中为按等标污染负荷确定的主要来源</translation>
  </message>
  <message>
   <source>The land use with the largest PPI sum in the catchment</source>
   <translation>集水区内 PPI 总量最大的土地利用类型</translation>
  </message>
  <message>
   <source>storm, mean year or record total</source>
   <translation>storm（单场降雨）、mean year（平均年）或 record total（记录期合计）</translation>
  </message>
  <message>
   <source>As in the land-use map</source>
   <translation>与土地利用图中一致</translation>
  </message>
  <message>
   <source>Of the land use</source>
   <translation>土地利用类型的名称</translation>
  </message>
  <message>
   <source>The PPI sum over the area</source>
   <translation>PPI 总量除以面积</translation>
  </message>
  <message>
   <source>1 for managed land with more PPI per m² than the basin</source>
   <translation>单位面积 PPI 高于流域平均值的人为利用土地为 1</translation>
  </message>
  <message>
   <source>The class that the row inherits from, or becomes</source>
   <translation>本行所继承或转换成的类别</translation>
  </message>
  <message>
   <source>Natural cover is never a key source</source>
   <translation>自然覆被不会被列为重点污染源</translation>
  </message>
  <message>
   <source>Built land never becomes a riparian strip</source>
   <translation>建设用地不会改为河岸缓冲带</translation>
  </message>
  <message>
   <source>A to D</source>
   <translation>A 至 D</translation>
  </message>
  <message>
   <source>In SI units</source>
   <translation>采用国际单位制</translation>
  </message>
  <message>
   <source>Runoff over effective rain</source>
   <translation>径流量除以有效降雨量</translation>
  </message>
  <message>
   <source>As 2005-02-17</source>
   <translation>形如 2005-02-17</translation>
  </message>
  <message>
   <source>A year that does not start in January is named after its end</source>
   <translation>不从 1 月开始的年度以其结束年份命名</translation>
  </message>
  <message>
   <source>Over the row's period</source>
   <translation>本行时段内的合计</translation>
  </message>
  <message>
   <source>It sets the moisture class</source>
   <translation>用于确定前期土壤湿度等级</translation>
  </message>
  <message>
   <source>dry, average or wet</source>
   <translation>dry（干）、average（中等）或 wet（湿）</translation>
  </message>
  <message>
   <source>Days without a value</source>
   <translation>没有数值的天数</translation>
  </message>
  <message>
   <source>0 in a year that is left out of the mean</source>
   <translation>不计入平均值的年份为 0</translation>
  </message>
  <message>
   <source>What the segment is brought down to</source>
   <translation>河段要降到的水平</translation>
  </message>
  <message>
   <source>The fall in PPI sum that reaches the target</source>
   <translation>达到目标所需的 PPI 总量降幅</translation>
  </message>
  <message>
   <source>The fall in PPI sum that the cuts give</source>
   <translation>削减带来的 PPI 总量降幅</translation>
  </message>
  <message>
   <source>Of the source's PPI sum in the catchment; on a cost curve, of the load</source>
   <translation>占该来源在集水区内 PPI 总量的比例；在成本曲线上为占负荷的比例</translation>
  </message>
  <message>
   <source>What cuts alone cannot give</source>
   <translation>仅靠削减无法完成的部分</translation>
  </message>
  <message>
   <source>Within the segment</source>
   <translation>在本河段内的顺序</translation>
  </message>
  <message>
   <source>Of the source</source>
   <translation>该来源的值</translation>
  </message>
  <message>
   <source>Of the source in this catchment</source>
   <translation>该来源在本集水区内的值</translation>
  </message>
  <message>
   <source>In the baseline</source>
   <translation>基准情景下</translation>
  </message>
  <message>
   <source>Under the plan</source>
   <translation>方案实施后</translation>
  </message>
  <message>
   <source>The plan minus the baseline</source>
   <translation>方案值减去基准值</translation>
  </message>
  <message>
   <source>Of the baseline's sum</source>
   <translation>占基准总量的比例</translation>
  </message>
  <message>
   <source>Under the plan, on the baseline's breaks</source>
   <translation>方案实施后，按基准情景的分级界限</translation>
  </message>
  <message>
   <source>Its name</source>
   <translation>其名称</translation>
  </message>
  <message>
   <source>Than in the baseline</source>
   <translation>与基准情景相比</translation>
  </message>
  <message>
   <source>From the strip and the land whose runoff crosses it</source>
   <translation>来自缓冲带及径流流经它的土地</translation>
  </message>
  <message>
   <source>Of the basin's sum</source>
   <translation>占流域总量的比例</translation>
  </message>
  <message>
   <source>In the unit of the budget</source>
   <translation>单位与预算相同</translation>
  </message>
  <message>
   <source>The share of draws</source>
   <translation>占抽样次数的比例</translation>
  </message>
  <message>
   <source>Over the draws</source>
   <translation>在各次抽样中统计</translation>
  </message>
  <message>
   <source>Its number</source>
   <translation>其序号</translation>
  </message>
  <message>
   <source>In this draw</source>
   <translation>本次抽样中的值</translation>
  </message>
  <message>
   <source>Where the samples were taken</source>
   <translation>采样的地点</translation>
  </message>
  <message>
   <source>As the input names it</source>
   <translation>与输入中的名称一致</translation>
  </message>
  <message>
   <source>road, roof or green</source>
   <translation>road（道路）、roof（屋面）或 green（绿地）</translation>
  </message>
  <message>
   <source>The storm's name or date</source>
   <translation>该场降雨的名称或日期</translation>
  </message>
  <message>
   <source>How many; for a rain class, a year</source>
   <translation>场次数；对雨强等级而言为每年的场次数</translation>
  </message>
  <message>
   <source>How many</source>
   <translation>个数</translation>
  </message>
  <message>
   <source>samples, user or default</source>
   <translation>samples（实测样品）、user（用户给定）或 default（默认值）</translation>
  </message>
  <message>
   <source>In the district</source>
   <translation>分区内的面积</translation>
  </message>
  <message>
   <source>Its number, or the input's own</source>
   <translation>其序号，或输入中原有的编号</translation>
  </message>
  <message>
   <source>The name of the river reach</source>
   <translation>计算河段的名称</translation>
  </message>
  <message>
   <source>That the load is of</source>
   <translation>负荷所属的污染物</translation>
  </message>
  <message>
   <source>Street dirt</source>
   <translation>街道沉积物</translation>
  </message>
  <message>
   <source>In the street dirt</source>
   <translation>街道沉积物中的含量</translation>
  </message>
  <message>
   <source>Of the zone</source>
   <translation>该功能区的值</translation>
  </message>
  <message>
   <source>5 is the most intensive use</source>
   <translation>5 表示利用强度最高</translation>
  </message>
  <message>
   <source>Of the pollutant</source>
   <translation>该污染物的量</translation>
  </message>
  <message>
   <source>A year in which rain washes the streets</source>
   <translation>一年中降雨冲刷街道的小时数</translation>
  </message>
  <message>
   <source>That wash the streets</source>
   <translation>冲刷街道的降雨日</translation>
  </message>
  <message>
   <source>Of all cells' wash-off</source>
   <translation>占所有单元冲刷负荷的比例</translation>
  </message>
  <message>
   <source>The class's lowest intensity</source>
   <translation>该等级的最低雨强</translation>
  </message>
  <message>
   <source>By one event</source>
   <translation>一场降雨冲刷的比例</translation>
  </message>
  <message>
   <source>On average</source>
   <translation>平均值</translation>
  </message>
  <message>
   <source>Negative where the water arrives above its target</source>
   <translation>来水已超过目标时为负值</translation>
  </message>
  <message>
   <source>The capacity less its safety margin</source>
   <translation>容量扣除安全余量</translation>
  </message>
  <message>
   <source>The window's share of the annual load</source>
   <translation>年负荷中落在控制时段的部分</translation>
  </message>
  <message>
   <source>A year</source>
   <translation>每年</translation>
  </message>
  <message>
   <source>Only the non-point share</source>
   <translation>仅非点源部分</translation>
  </message>
  <message>
   <source>Against its usable capacity</source>
   <translation>相对于其可利用容量</translation>
  </message>
  <message>
   <source>On a rain day</source>
   <translation>每个降雨日</translation>
  </message>
  <message>
   <source>As street dirt on a rain day</source>
   <translation>折算为每个降雨日的街道沉积物</translation>
  </message>
  <message>
   <source>1 where more must be cut than washes off</source>
   <translation>所需削减量超过冲刷量时为 1</translation>
  </message>
  <message>
   <source>Negative where the measures fall short</source>
   <translation>措施不足时为负值</translation>
  </message>
  <message>
   <source>1 where the measures give the cut, or the storage</source>
   <translation>措施达到削减量或调蓄容积时为 1</translation>
  </message>
  <message>
   <source>Mean depth</source>
   <translation>平均深度</translation>
  </message>
  <message>
   <source>From the row's own land</source>
   <translation>来自本行自身的土地</translation>
  </message>
  <message>
   <source>Nothing is lost on the way</source>
   <translation>不计沿程损失</translation>
  </message>
  <message>
   <source>From the row's own land; at a section or a station, what passes it</source>
   <translation>来自本行自身的土地；在断面或站点处为通过的量</translation>
  </message>
  <message>
   <source>What leaves the segment</source>
   <translation>流出该河段的量</translation>
  </message>
  <message>
   <source>The load over the area</source>
   <translation>负荷除以面积</translation>
  </message>
  <message>
   <source>Before the share that reaches the river is taken</source>
   <translation>乘以入河系数之前</translation>
  </message>
  <message>
   <source>The load over its water</source>
   <translation>负荷除以相应水量</translation>
  </message>
  <message>
   <source>Of all rows' load</source>
   <translation>占所有行负荷的比例</translation>
  </message>
  <message>
   <source>I to V, or &gt;V</source>
   <translation>I 至 V 类，或 &gt;V（劣 V 类）</translation>
  </message>
  <message>
   <source>A plain ratio</source>
   <translation>简单比值</translation>
  </message>
  <message>
   <source>Of the study area</source>
   <translation>研究区内的面积</translation>
  </message>
  <message>
   <source>What leaves the segment; outfalls included</source>
   <translation>流出该河段的量，含排污口</translation>
  </message>
  <message>
   <source>Given at the lake's outlet</source>
   <translation>记在湖库的出口处</translation>
  </message>
  <message>
   <source>From the row's own land and sources</source>
   <translation>来自本行自身的土地和污染源</translation>
  </message>
  <message>
   <source>The built-in class, or else the land-use code; or a kind of the inventory. In the library, where the figures are from</source>
   <translation>内置类别，否则为土地利用代码；或污染源清单中的类型。在措施库中为数据的出处</translation>
  </message>
  <message>
   <source>storm, baseflow, eroded, export, deposition or point</source>
   <translation>storm（降雨径流）、baseflow（基流）、eroded（土壤侵蚀）、export（输出系数）、deposition（大气沉降）或 point（点源）</translation>
  </message>
  <message>
   <source>The sub-basin's number within one run</source>
   <translation>子流域在一次运行中的编号</translation>
  </message>
  <message>
   <source>The land use or inventory kind that sends most of it</source>
   <translation>贡献最多的土地利用类型或污染源类型</translation>
  </message>
  <message>
   <source>The feature's id in ZONES</source>
   <translation>要素在 ZONES 中的编号</translation>
  </message>
  <message>
   <source>Each load over its limit, summed: the water that would dilute it</source>
   <translation>各负荷除以其限值后求和，即稀释所需的水量</translation>
  </message>
  <message>
   <source>Of all rows</source>
   <translation>占所有行的比例</translation>
  </message>
  <message>
   <source>Of what enters from above, a lake included</source>
   <translation>占上游来量的比例，含湖库的作用</translation>
  </message>
  <message>
   <source>The load above the limit times the flow. With a four-letter stem, as nh3n_cutkg</source>
   <translation>负荷超出限值与流量之积的部分。污染物简称为四个字符时形如 nh3n_cutkg</translation>
  </message>
  <message>
   <source>Of the row's own load</source>
   <translation>本行自身负荷中的部分</translation>
  </message>
  <message>
   <source>1 without a lake</source>
   <translation>没有湖库时为 1</translation>
  </message>
  <message>
   <source>Present where factors were applied</source>
   <translation>应用了率定系数时才有此字段</translation>
  </message>
  <message>
   <source>Present with the daily balance: 1 where it has fitted values, so that a calibration leaves the water alone</source>
   <translation>采用逐日水量平衡时才有此字段：使用拟合值时为 1，率定时不再调整水量</translation>
  </message>
  <message>
   <source>Stations of one group are held out together</source>
   <translation>同组站点一起留出检验</translation>
  </message>
  <message>
   <source>WGS 84</source>
   <translation>WGS 84 坐标</translation>
  </message>
  <message>
   <source>Of the flow, by a digital filter</source>
   <translation>占流量的比例，由数字滤波求得</translation>
  </message>
  <message>
   <source>The lower end of the 90% interval</source>
   <translation>90% 区间的下限</translation>
  </message>
  <message>
   <source>The upper end of the 90% interval</source>
   <translation>90% 区间的上限</translation>
  </message>
  <message>
   <source>Those that count</source>
   <translation>计入结果的天数</translation>
  </message>
  <message>
   <source>stratified, flow_weighted, beale or regression; or mean, without flows</source>
   <translation>stratified（分层）、flow_weighted（流量加权）、beale（比率）或 regression（回归）；没有流量时为 mean（平均）</translation>
  </message>
  <message>
   <source>1 for the estimate in OUTPUT</source>
   <translation>OUTPUT 中采用的估算值为 1</translation>
  </message>
  <message>
   <source>Of the row's pollutant</source>
   <translation>本行污染物的量</translation>
  </message>
  <message>
   <source>The load over the flow; or the plain mean</source>
   <translation>负荷除以流量；或算术平均值</translation>
  </message>
  <message>
   <source>Of the year's</source>
   <translation>占全年的比例</translation>
  </message>
  <message>
   <source>The estimator's load on those days against the measured one. The two flow-weighted means always give 0</source>
   <translation>估算方法在这些天的负荷与实测负荷之差。两种流量加权平均法总是 0</translation>
  </message>
  <message>
   <source>From January</source>
   <translation>从 1 月起</translation>
  </message>
  <message>
   <source>Of a month or a year, those that have a flow. In the quotas, those for which an animal is kept before it is sold</source>
   <translation>月或年中有流量的天数。在产污系数表中为畜禽出栏前的饲养天数</translation>
  </message>
  <message>
   <source>In the quotas: stock, sold, people or tonnes. In a verdict: measured or modelled</source>
   <translation>在产污系数表中：stock（存栏）、sold（出栏）、people（人口）或 tonnes（产量）。在评价中：measured（实测）或 modelled（模拟）</translation>
  </message>
  <message>
   <source>Of what is produced</source>
   <translation>占产生量的比例</translation>
  </message>
  <message>
   <source>In place of the share of all pollutants</source>
   <translation>取代所有污染物通用的比例</translation>
  </message>
  <message>
   <source>Of a factor: water, land, river, lake, source, covariate or skill. Of a practice: field, convert, strip, basin or source</source>
   <translation>率定系数：water、land、river、lake、source、covariate 或 skill。措施：field（田间）、convert（转换）、strip（缓冲带）、basin（塘库）或 source（污染源）</translation>
  </message>
  <message>
   <source>A multiplier; for a covariate, per standard deviation</source>
   <translation>乘数；对协变量而言为每个标准差的乘数</translation>
  </message>
  <message>
   <source>A source's whole multiplier</source>
   <translation>某一来源的总乘数</translation>
  </message>
  <message>
   <source>Over the segments</source>
   <translation>在各河段上统计</translation>
  </message>
  <message>
   <source>0 for a factor that stays at its prior</source>
   <translation>保持先验值的系数为 0</translation>
  </message>
  <message>
   <source>As given</source>
   <translation>与输入一致</translation>
  </message>
  <message>
   <source>Of the station's segment</source>
   <translation>站点所在河段的值</translation>
  </message>
  <message>
   <source>As given, or the concentration times the flow</source>
   <translation>与输入一致，或为浓度乘以流量</translation>
  </message>
  <message>
   <source>What leaves the station's segment</source>
   <translation>流出站点所在河段的量</translation>
  </message>
  <message>
   <source>From the fit to all stations</source>
   <translation>用全部站点拟合所得</translation>
  </message>
  <message>
   <source>From a fit that never saw the station's group; empty with too few stations</source>
   <translation>由不含该站点所在组的拟合所得；站点太少时为空</translation>
  </message>
  <message>
   <source>Held out where that can be, and else fitted</source>
   <translation>能留出检验时用检验值，否则用拟合值</translation>
  </message>
  <message>
   <source>Its key in the library</source>
   <translation>其在措施库中的键名</translation>
  </message>
  <message>
   <source>Of the practice</source>
   <translation>措施的名称</translation>
  </message>
  <message>
   <source>Two of one family exclude each other</source>
   <translation>同一类别的两项措施互斥</translation>
  </message>
  <message>
   <source>Class keys, groups of them, land-use codes or inventory kinds</source>
   <translation>内置类别、类别组、土地利用代码或污染源类型</translation>
  </message>
  <message>
   <source>The pathways that a field practice, a strip or a basin removes from: storm, baseflow, eroded or export</source>
   <translation>田间措施、缓冲带或塘库所作用的途径：storm（降雨径流）、baseflow（基流）、eroded（土壤侵蚀）或 export（输出系数）</translation>
  </message>
  <message>
   <source>The class or code that its land takes</source>
   <translation>其土地转换成的类别或代码</translation>
  </message>
  <message>
   <source>Of a strip</source>
   <translation>缓冲带的值</translation>
  </message>
  <message>
   <source>As a multiple of its own area</source>
   <translation>为其自身面积的倍数</translation>
  </message>
  <message>
   <source>Of a basin, over the land that drains to it</source>
   <translation>塘库面积占其汇水面积的比例</translation>
  </message>
  <message>
   <source>Over its own area</source>
   <translation>按其自身面积计</translation>
  </message>
  <message>
   <source>Of a basin</source>
   <translation>塘库的值</translation>
  </message>
  <message>
   <source>In the unit of the middle figure</source>
   <translation>单位与中值相同</translation>
  </message>
  <message>
   <source>ha; m3 of storage; head, for people or animals; or m3d, a cubic metre a day</source>
   <translation>ha（公顷）；m3（调蓄容积）；head（人、头或只）；或 m3d（立方米/日）</translation>
  </message>
  <message>
   <source>In the library, for each unit</source>
   <translation>在措施库中为每单位的值</translation>
  </message>
  <message>
   <source>For each unit</source>
   <translation>每单位的值</translation>
  </message>
  <message>
   <source>For each unit; below 0 if the practice earns money</source>
   <translation>每单位的值；措施有收益时小于 0</translation>
  </message>
  <message>
   <source>Over which the capital is spread</source>
   <translation>建设投资分摊的年数</translation>
  </message>
  <message>
   <source>Of the row's costs</source>
   <translation>本行费用的币种</translation>
  </message>
  <message>
   <source>read, recalled, ours or yours</source>
   <translation>read（已查阅）、recalled（凭记忆）、ours（本插件设定）或 yours（用户给定）</translation>
  </message>
  <message>
   <source>Its layer and id</source>
   <translation>其图层和编号</translation>
  </message>
  <message>
   <source>In the row's unit</source>
   <translation>采用本行的单位</translation>
  </message>
  <message>
   <source>Of a strip or a basin</source>
   <translation>缓冲带或塘库的值</translation>
  </message>
  <message>
   <source>Capital spread over the life, upkeep and income forgone</source>
   <translation>按使用年限分摊的建设投资，加上运维费和机会成本</translation>
  </message>
  <message>
   <source>That is kept from the mouths; empty where none is</source>
   <translation>按河口处减少的量计；没有减少时为空</translation>
  </message>
  <message>
   <source>Of the baseline's load</source>
   <translation>占基准负荷的比例</translation>
  </message>
  <message>
   <source>With every practice at its low</source>
   <translation>所有措施均取低值</translation>
  </message>
  <message>
   <source>With every practice at its high</source>
   <translation>所有措施均取高值</translation>
  </message>
  <message>
   <source>Over the baseline's flow</source>
   <translation>按基准流量计</translation>
  </message>
  <message>
   <source>The land use or source that is treated</source>
   <translation>所治理的土地利用类型或污染源</translation>
  </message>
  <message>
   <source>It may be less than the drawn cells</source>
   <translation>可能小于所绘像元的面积</translation>
  </message>
  <message>
   <source>A strip or a basin that is reshaped changes its size in proportion</source>
   <translation>缓冲带或塘库改变形状后，其规模按比例变化</translation>
  </message>
  <message>
   <source>1 for a basin beside the river, which takes the side inflows</source>
   <translation>位于河旁、只接纳侧向来水的塘库为 1</translation>
  </message>
  <message>
   <source>Of the inventory; empty for all that it suits</source>
   <translation>污染源清单中的类型；为空表示所有适用类型</translation>
  </message>
  <message>
   <source>1 for the measure that costs least for each kilogram</source>
   <translation>每千克费用最低的措施为 1</translation>
  </message>
  <message>
   <source>Along the curve, from the baseline</source>
   <translation>沿曲线从基准情景起算</translation>
  </message>
  <message>
   <source>At the target</source>
   <translation>在目标位置</translation>
  </message>
  <message>
   <source>Of the year's runoff</source>
   <translation>占全年径流的比例</translation>
  </message>
  <message>
   <source>That gives the target</source>
   <translation>达到目标所对应的雨量</translation>
  </message>
  <message>
   <source>10 H φ F</source>
   <translation>按 10 H φ F 计算</translation>
  </message>
  <message>
   <source>That the facilities give</source>
   <translation>设施提供的容积</translation>
  </message>
  <message>
   <source>What is needed beyond that</source>
   <translation>此外还需要的容积</translation>
  </message>
  <message>
   <source>The design rain that the storage is enough for</source>
   <translation>调蓄容积足以控制的设计降雨量</translation>
  </message>
  <message>
   <source>That the storage reaches</source>
   <translation>调蓄容积所能达到的控制率</translation>
  </message>
  <message>
   <source>By the facilities</source>
   <translation>由设施控制</translation>
  </message>
  <message>
   <source>wet, normal or dry</source>
   <translation>wet（丰水）、normal（平水）或 dry（枯水）</translation>
  </message>
  <message>
   <source>Of a season. In an inventory, those in which the source discharges, or twelve shares of its year</source>
   <translation>水期包含的月份。在污染源清单中为排放的月份，或十二个月各占全年的比例</translation>
  </message>
  <message>
   <source>Of a mean year's</source>
   <translation>占平均年的比例</translation>
  </message>
  <message>
   <source>The share of years with at least this much rain</source>
   <translation>降雨量不少于此值的年份所占比例</translation>
  </message>
  <message>
   <source>wet, normal or dry, by the rain of the study area. It needs three years</source>
   <translation>按研究区降雨量分为 wet（丰水）、normal（平水）或 dry（枯水）。至少需要三年</translation>
  </message>
  <message>
   <source>25, 50, 75 or 90, for the year nearest to that exceedance. It needs ten years</source>
   <translation>最接近该保证率的年份记为 25、50、75 或 90。至少需要十年</translation>
  </message>
  <message>
   <source>The month's first day</source>
   <translation>该月的第一天</translation>
  </message>
  <message>
   <source>The next month's first day</source>
   <translation>下个月的第一天</translation>
  </message>
  <message>
   <source>crops, livestock, aquaculture, rural, towns, industry, natural or other</source>
   <translation>crops（种植业）、livestock（畜禽养殖）、aquaculture（水产养殖）、rural（农村生活）、towns（城镇）、industry（工业）、natural（自然）或 other（其他）</translation>
  </message>
  <message>
   <source>For every pollutant, of the load of those that are already treated</source>
   <translation>对所有污染物，占已有处理部分的负荷的比例</translation>
  </message>
  <message>
   <source>Comes before the share for every pollutant</source>
   <translation>优先于所有污染物通用的比例</translation>
  </message>
  <message>
   <source>Before delivery, over all of its land</source>
   <translation>输移之前，按其全部土地平均</translation>
  </message>
  <message>
   <source>Of the plan's cost a year</source>
   <translation>占方案年费用的比例</translation>
  </message>
  <message>
   <source>Those with a value</source>
   <translation>有数值的月份</translation>
  </message>
  <message>
   <source>Those above the limit</source>
   <translation>超过限值的月份</translation>
  </message>
  <message>
   <source>Those above the limit today</source>
   <translation>现状超过限值的月份</translation>
  </message>
  <message>
   <source>The share of the months that meet the limit (达标率)</source>
   <translation>满足限值的月份所占比例</translation>
  </message>
  <message>
   <source>1 where enough months meet the limit; for a month, where every pollutant does</source>
   <translation>达标月数足够时为 1；对单月而言，所有污染物均达标时为 1</translation>
  </message>
  <message>
   <source>0 for a pollutant without a limit, and for a modelled one at a section with samples</source>
   <translation>没有限值的污染物为 0；有实测样品的断面上，模拟的污染物也为 0</translation>
  </message>
  <message>
   <source>Of GB 3838; empty where all limits are the user's</source>
   <translation>GB 3838 的类别；限值全部由用户给定时为空</translation>
  </message>
  <message>
   <source>Of a month's worst pollutant; in a verdict, of the mean of the months</source>
   <translation>当月最差污染物的类别；在评价中为各月平均值的类别</translation>
  </message>
  <message>
   <source>Of the section's target</source>
   <translation>断面目标的限值</translation>
  </message>
  <message>
   <source>The worst month's (c - limit) / limit (超标倍数)</source>
   <translation>最差月份的（浓度 - 限值）/ 限值</translation>
  </message>
  <message>
   <source>(c - limit) / limit (超标倍数); 0 in a month that passes</source>
   <translation>（浓度 - 限值）/ 限值；达标月份为 0</translation>
  </message>
  <message>
   <source>Carlson's, from a lake's mean TP</source>
   <translation>卡尔森指数，由湖库的平均 TP 求得</translation>
  </message>
  <message>
   <source>design, year, or a zone of the duration curve: high, moist, mid, dry or low. At a sampled lake, months is the year at which its months pass</source>
   <translation>design（设计流量）、year（全年），或历时曲线的分区：high、moist、mid、dry 或 low。对有实测的湖库，months 指各月均达标时的全年值</translation>
  </message>
  <message>
   <source>measured or modelled</source>
   <translation>measured（实测）或 modelled（模拟）</translation>
  </message>
  <message>
   <source>The limit times the flow; of a lake, the inflowing load that meets the limit</source>
   <translation>限值乘以流量；对湖库为满足限值的入湖负荷</translation>
  </message>
  <message>
   <source>outfall (a wasteload allocation), diffuse (the load allocation), margin or reserve</source>
   <translation>outfall（点源分配量）、diffuse（面源分配量）、margin（安全余量）或 reserve（预留量）</translation>
  </message>
  <message>
   <source>The parts of one flow add up to its capacity</source>
   <translation>同一流量下各部分之和等于其纳污能力</translation>
  </message>
  <message>
   <source>If that flow held all year</source>
   <translation>假定全年都是该流量</translation>
  </message>
  <message>
   <source>The same in pounds</source>
   <translation>以磅计的同一数值</translation>
  </message>
  <message>
   <source>At that flow, from the samples or else the model. Empty for diffuse sources if the outfalls alone send more</source>
   <translation>该流量下的负荷，取自样品，否则取自模型。仅排污口就已超过时，面源为空</translation>
  </message>
  <message>
   <source>Of what passes the section</source>
   <translation>占通过断面的量的比例</translation>
  </message>
  <message>
   <source>Of what passes the section in those months</source>
   <translation>占这些月份通过断面的量的比例</translation>
  </message>
  <message>
   <source>What the zone may still send past the section</source>
   <translation>该分区仍可排过断面的量</translation>
  </message>
  <message>
   <source>The section and month of a target</source>
   <translation>目标所对应的断面和月份</translation>
  </message>
  <message>
   <source>Of the baseline's flow</source>
   <translation>占基准流量的比例</translation>
  </message>
  <message>
   <source>1 where it passes on every pollutant that decides</source>
   <translation>所有决定评价的污染物均达标时为 1</translation>
  </message>
  <message>
   <source>1 on the one row of each section that needs the largest cut</source>
   <translation>每个断面所需削减最大的一行为 1</translation>
  </message>
  <message>
   <source>Pure nitrogen that is applied</source>
   <translation>施用的折纯氮</translation>
  </message>
  <message>
   <source>Nitrogen as it is excreted</source>
   <translation>排泄时的氮量</translation>
  </message>
  <message>
   <source>Nitrogen from the air</source>
   <translation>来自大气的氮</translation>
  </message>
  <message>
   <source>TN from the row's land</source>
   <translation>来自本行土地的 TN</translation>
  </message>
  <message>
   <source>TN from the row's land, after rivers and lakes have kept their part</source>
   <translation>来自本行土地、经河流和湖库滞留后的 TN</translation>
  </message>
  <message>
   <source>Of fertiliser, manure and deposition together, on the land whose load follows them</source>
   <translation>在负荷随投入计算的土地上，占化肥、粪肥和大气沉降之和的比例</translation>
  </message>
  <message>
   <source>Of the land that the practice fits</source>
   <translation>措施适用土地的坡度</translation>
  </message>
  <message>
   <source>Of the land that the practice fits; 47% is 25°</source>
   <translation>措施适用土地的坡度；47% 即 25°</translation>
  </message>
  <message>
   <source>Of a basin. A strip that has one is a waterway along the flow paths</source>
   <translation>用于塘库。填有此值的缓冲带是沿汇流路径的水道</translation>
  </message>
  <message>
   <source>Of a basin or a waterway</source>
   <translation>用于塘库或水道</translation>
  </message>
  <message>
   <source>In ha, or for a source in its unit. Smaller sources share one facility</source>
   <translation>以公顷计，污染源则按其单位计。更小的污染源合用一处设施</translation>
  </message>
  <message>
   <source>Of the land that drains to a basin</source>
   <translation>占塘库汇水面积的比例</translation>
  </message>
  <message>
   <source>Of a basin's water. In the library, the most that it may be</source>
   <translation>塘库的水深。在措施库中为允许的最大值</translation>
  </message>
  <message>
   <source>drains, river, or both</source>
   <translation>drains（排水管）、river（河流），或两者</translation>
  </message>
  <message>
   <source>Where a load follows the fertiliser, this replaces the practice's removal</source>
   <translation>负荷随施肥量计算时，以此取代措施的去除率</translation>
  </message>
  <message>
   <source>For the range and the probability</source>
   <translation>用于计算范围和概率</translation>
  </message>
  <message>
   <source>Its name in FIELDS</source>
   <translation>其在 FIELDS 中的名称</translation>
  </message>
  <message>
   <source>1 is built first</source>
   <translation>1 表示最先建设</translation>
  </message>
  <message>
   <source>Of what the whole plan removes, once this phase is built; the mean over the targets</source>
   <translation>本期建成后占整个方案去除量的比例；取各目标的平均值</translation>
  </message>
  <message>
   <source>Its number among the possible sites of one run</source>
   <translation>其在一次运行的候选场址中的编号</translation>
  </message>
  <message>
   <source>1 for a site that the plan builds</source>
   <translation>方案建设的场址为 1</translation>
  </message>
  <message>
   <source>From the DEM, without any digging</source>
   <translation>由 DEM 求得，不含开挖</translation>
  </message>
  <message>
   <source>Of the first target's load, if nothing else were built</source>
   <translation>不建其他措施时，占第一个目标负荷的比例</translation>
  </message>
  <message>
   <source>The shore where the land is lower than the water, in whole sides of cells</source>
   <translation>地面低于水面的岸线，按像元的整边计</translation>
  </message>
  <message>
   <source>If practice differs, the feature was edited, and its cost and removal no longer hold</source>
   <translation>若与 practice 不同，说明要素被修改过，其费用和去除量不再成立</translation>
  </message>
  <message>
   <source>Only with NITROGEN=inputs or tn_loss_pct, so that a calibration knows what it corrects</source>
   <translation>仅在 NITROGEN=inputs 或给出 tn_loss_pct 时才有，以便率定时知道所校正的对象</translation>
  </message>
 </context>
</TS>
