<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.opday.OpDay</id>
  <name>OpDay</name>
  <summary>Simulate emergencies in an operating theatre's day</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      OpDay plays out a plan of elective surgery while emergencies arrive at random. It shows the day on a Gantt chart
      under two ways of deciding which room an emergency gets, and compares them over many days.
    </p>
    <p>It reads theatre lists and case logs from spreadsheets, advises on a real day, and exports charts and reports.</p>
  </description>
  <launchable type="desktop-id">opday.desktop</launchable>
  <provides>
    <binary>opday</binary>
    <binary>opday-cli</binary>
    <mediatype>application/x-opday-study</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
