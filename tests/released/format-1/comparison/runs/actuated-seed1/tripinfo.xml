<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:19.200302+00:00 by Eclipse SUMO libsumo 1.28.0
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

<tripinfos xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/tripinfo_file.xsd">
    <tripinfo id="fromE.0" depart="0.50" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.48" arrival="32.00" arrivalLane="CW_1" arrivalPos="242.30" arrivalSpeed="16.67" duration="31.50" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.41" rerouteNo="0" devices="tripinfo_fromE.0 routing_fromE.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromW.0" depart="0.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.08" arrival="32.00" arrivalLane="CE_1" arrivalPos="242.30" arrivalSpeed="16.67" duration="31.50" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.41" rerouteNo="0" devices="tripinfo_fromW.0 routing_fromW.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromS.0" depart="2.00" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.03" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="38.00" routeLength="355.27" waitingTime="5.50" waitingCount="3" stopTime="0.00" timeLoss="16.19" rerouteNo="0" devices="tripinfo_fromS.0 routing_fromS.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.0" depart="5.50" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.25" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="34.50" routeLength="355.27" waitingTime="1.50" waitingCount="3" stopTime="0.00" timeLoss="12.69" rerouteNo="0" devices="tripinfo_fromN.0 routing_fromN.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.1" depart="6.00" departLane="NC_1" departPos="5.10" departSpeed="2.85" departDelay="0.73" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="34.00" routeLength="318.12" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="14.42" rerouteNo="0" devices="tripinfo_fromN.1 routing_fromN.1" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromS.1" depart="26.00" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.11" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="14.00" routeLength="214.53" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.63" rerouteNo="0" devices="tripinfo_fromS.1 routing_fromS.1" vType="car" speedFactor="1.00" vaporized="end"/>
</tripinfos>
