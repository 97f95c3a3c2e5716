<?xml version='1.0' encoding='utf-8'?>
<additional>
  <inductionLoop lane="NC_1" pos="239.30" length="3.00" id="antlane.line.NC_1" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="NC_1" pos="142.30" length="0.00" id="antlane.NC_1.142" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="EC_1" pos="239.30" length="3.00" id="antlane.line.EC_1" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="EC_1" pos="142.30" length="0.00" id="antlane.EC_1.142" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="SC_1" pos="239.30" length="3.00" id="antlane.line.SC_1" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="SC_1" pos="142.30" length="0.00" id="antlane.SC_1.142" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="WC_1" pos="239.30" length="3.00" id="antlane.line.WC_1" file="NUL" period="300" friendlyPos="true" />
  <inductionLoop lane="WC_1" pos="142.30" length="0.00" id="antlane.WC_1.142" file="NUL" period="300" friendlyPos="true" />
</additional>