<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:17.567128+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="sumo_configs/intersection/../../networks/intersection/intersection.net.xml"/>
        <route-files value="comparison/runs/native-seed1/demand.rou.xml"/>
        <additional-files value="comparison/runs/native-seed1/roads.add.xml"/>
    </input>

    <output>
        <output-prefix value="comparison/runs/native-seed1/outputs/"/>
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
        <seed value="1"/>
    </random_number>

    <gui_only>
        <gui-settings-file value="sumo_configs/intersection/view.xml"/>
    </gui_only>

</libsumoConfiguration>
-->

<meandata xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/meandata_file.xsd">
    <interval begin="0.00" end="40.00" id="antlane">
        <edge id="CE" sampledSeconds="5.97" waitingTime="0.00" timeLoss="1.68" speed="11.97" arrived="0" left="0"/>
        <edge id="CN" sampledSeconds="14.84" waitingTime="0.00" timeLoss="0.00" speed="16.67" arrived="1" left="0"/>
        <edge id="CS" sampledSeconds="29.31" waitingTime="0.00" timeLoss="0.20" speed="16.55" arrived="1" left="0"/>
        <edge id="CW" sampledSeconds="5.97" waitingTime="0.00" timeLoss="1.68" speed="11.97" arrived="0" left="0"/>
        <edge id="EC" sampledSeconds="31.33" waitingTime="8.50" timeLoss="16.80" speed="7.73" arrived="0" left="1"/>
        <edge id="NC" sampledSeconds="32.92" waitingTime="0.00" timeLoss="3.86" speed="14.72" arrived="0" left="2"/>
        <edge id="SC" sampledSeconds="28.03" waitingTime="0.00" timeLoss="0.97" speed="16.09" arrived="0" left="1"/>
        <edge id="WC" sampledSeconds="31.33" waitingTime="8.50" timeLoss="16.80" speed="7.73" arrived="0" left="1"/>
    </interval>
</meandata>
