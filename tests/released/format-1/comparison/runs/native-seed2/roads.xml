<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:21.317368+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="sumo_configs/intersection/../../networks/intersection/intersection.net.xml"/>
        <route-files value="comparison/runs/native-seed2/demand.rou.xml"/>
        <additional-files value="comparison/runs/native-seed2/roads.add.xml"/>
    </input>

    <output>
        <output-prefix value="comparison/runs/native-seed2/outputs/"/>
        <tripinfo-output value="antlane.tripinfo.xml"/>
        <tripinfo-output.write-unfinished value="true"/>
        <tripinfo-output.write-undeparted value="true"/>
        <statistic-output value="antlane.statistics.xml"/>
    </output>

    <time>
        <end value="40"/>
        <step-length value="0.5"/>
    </time>

    <processing>
        <scale value="0.3"/>
    </processing>

    <report>
        <no-step-log value="true"/>
    </report>

    <random_number>
        <seed value="2"/>
    </random_number>

    <gui_only>
        <gui-settings-file value="sumo_configs/intersection/view.xml"/>
    </gui_only>

</libsumoConfiguration>
-->

<meandata xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/meandata_file.xsd">
    <interval begin="0.00" end="40.00" id="antlane">
        <edge id="CE" sampledSeconds="9.59" waitingTime="0.00" timeLoss="2.97" speed="11.50" arrived="0" left="0"/>
        <edge id="CS" sampledSeconds="30.08" waitingTime="0.00" timeLoss="0.55" speed="16.37" arrived="2" left="0"/>
        <edge id="CW" sampledSeconds="6.19" waitingTime="0.00" timeLoss="1.65" speed="12.22" arrived="0" left="0"/>
        <edge id="EC" sampledSeconds="35.69" waitingTime="0.00" timeLoss="7.06" speed="13.37" arrived="0" left="1"/>
        <edge id="NC" sampledSeconds="46.63" waitingTime="0.00" timeLoss="3.68" speed="15.36" arrived="0" left="2"/>
        <edge id="SC" sampledSeconds="17.50" waitingTime="0.00" timeLoss="3.45" speed="13.38" arrived="0" left="0"/>
        <edge id="WC" sampledSeconds="62.77" waitingTime="8.50" timeLoss="24.37" speed="10.20" arrived="0" left="2"/>
    </interval>
</meandata>
