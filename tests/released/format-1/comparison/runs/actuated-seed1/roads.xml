<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:19.202453+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="sumo_configs/intersection/../../networks/intersection/intersection.net.xml"/>
        <route-files value="comparison/runs/actuated-seed1/demand.rou.xml"/>
        <additional-files value="comparison/runs/actuated-seed1/programs.add.xml,comparison/runs/actuated-seed1/roads.add.xml"/>
    </input>

    <output>
        <output-prefix value="comparison/runs/actuated-seed1/outputs/"/>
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
        <edge id="CE" sampledSeconds="14.98" waitingTime="0.00" timeLoss="0.14" speed="16.51" arrived="1" left="0"/>
        <edge id="CN" sampledSeconds="7.97" waitingTime="0.00" timeLoss="1.81" speed="12.88" arrived="0" left="0"/>
        <edge id="CS" sampledSeconds="13.50" waitingTime="0.00" timeLoss="3.41" speed="12.45" arrived="0" left="0"/>
        <edge id="CW" sampledSeconds="14.98" waitingTime="0.00" timeLoss="0.14" speed="16.51" arrived="1" left="0"/>
        <edge id="EC" sampledSeconds="15.75" waitingTime="0.00" timeLoss="1.22" speed="15.38" arrived="0" left="1"/>
        <edge id="NC" sampledSeconds="50.86" waitingTime="1.50" timeLoss="21.80" speed="9.52" arrived="0" left="2"/>
        <edge id="SC" sampledSeconds="41.33" waitingTime="5.50" timeLoss="13.94" speed="11.05" arrived="0" left="1"/>
        <edge id="WC" sampledSeconds="15.75" waitingTime="0.00" timeLoss="1.22" speed="15.38" arrived="0" left="1"/>
    </interval>
</meandata>
