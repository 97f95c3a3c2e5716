<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:22.762701+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="sumo_configs/intersection/../../networks/intersection/intersection.net.xml"/>
        <route-files value="comparison/runs/actuated-seed2/demand.rou.xml"/>
        <additional-files value="comparison/runs/actuated-seed2/programs.add.xml,comparison/runs/actuated-seed2/roads.add.xml"/>
    </input>

    <output>
        <output-prefix value="comparison/runs/actuated-seed2/outputs/"/>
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
        <edge id="CE" sampledSeconds="14.98" waitingTime="0.00" timeLoss="0.14" speed="16.51" arrived="1" left="0"/>
        <edge id="CN" sampledSeconds="2.19" waitingTime="0.00" timeLoss="0.00" speed="16.67" arrived="0" left="0"/>
        <edge id="CS" sampledSeconds="14.01" waitingTime="0.00" timeLoss="3.42" speed="12.60" arrived="0" left="0"/>
        <edge id="CW" sampledSeconds="13.78" waitingTime="0.00" timeLoss="0.00" speed="16.67" arrived="0" left="0"/>
        <edge id="EC" sampledSeconds="29.10" waitingTime="0.00" timeLoss="1.43" speed="15.85" arrived="0" left="1"/>
        <edge id="NC" sampledSeconds="66.20" waitingTime="2.00" timeLoss="22.61" speed="10.98" arrived="0" left="3"/>
        <edge id="SC" sampledSeconds="14.69" waitingTime="0.00" timeLoss="0.16" speed="16.49" arrived="0" left="1"/>
        <edge id="WC" sampledSeconds="52.25" waitingTime="7.00" timeLoss="14.39" speed="12.08" arrived="0" left="1"/>
    </interval>
</meandata>
