<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.kerfplan.kerfplan</id>
  <name>Kerfplan</name>
  <summary>Cutting plans for bars, rolls, sheets and blocks</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Kerfplan works out how to cut an order from stock with the least waste and the fewest setups.
      It checks every plan, shows how far from the best it can be, and prints a cut list for the saw.
    </p>
    <ul>
      <li>Part lists from CSV files, workbooks and the clipboard</li>
      <li>Kerf, grain, edge trim, edge banding and machine rules</li>
      <li>Layouts that can be edited by hand, and a rack of offcuts for all jobs</li>
      <li>Cut lists, labels and drawings as PDF, SVG, DXF, CSV and xlsx</li>
    </ul>
  </description>
  <launchable type="desktop-id">kerfplan.desktop</launchable>
  <provides>
    <binary>kerfplan</binary>
    <binary>kerfplan-cli</binary>
    <mediatype>application/x-kerfplan</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
