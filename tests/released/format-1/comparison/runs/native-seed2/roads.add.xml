<?xml version='1.0' encoding='utf-8'?>
<additional>
  <edgeData id="antlane" file="antlane.roads.xml" period="60" excludeEmpty="true" writeAttributes="sampledSeconds speed left arrived timeLoss waitingTime" />
</additional>