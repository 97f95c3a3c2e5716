<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:22.760111+00:00 by Eclipse SUMO libsumo 1.28.0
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

<tripinfos xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/tripinfo_file.xsd">
    <tripinfo id="fromW.0" depart="0.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.08" arrival="32.00" arrivalLane="CE_1" arrivalPos="242.30" arrivalSpeed="16.67" duration="31.50" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.41" rerouteNo="0" devices="tripinfo_fromW.0 routing_fromW.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.0" depart="5.00" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.02" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="35.00" routeLength="355.27" waitingTime="2.00" waitingCount="3" stopTime="0.00" timeLoss="13.19" rerouteNo="0" devices="tripinfo_fromN.0 routing_fromN.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.1" depart="6.50" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.45" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="33.50" routeLength="317.74" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="13.94" rerouteNo="0" devices="tripinfo_fromN.1 routing_fromN.1" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromE.0" depart="10.50" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.38" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="29.50" routeLength="482.26" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.07" rerouteNo="0" devices="tripinfo_fromE.0 routing_fromE.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromW.1" depart="12.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.11" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="27.50" routeLength="236.20" waitingTime="7.00" waitingCount="3" stopTime="0.00" timeLoss="12.83" rerouteNo="0" devices="tripinfo_fromW.1 routing_fromW.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromS.0" depart="22.00" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.09" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="18.00" routeLength="289.03" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.16" rerouteNo="0" devices="tripinfo_fromS.0 routing_fromS.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.2" depart="23.00" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.31" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="17.00" routeLength="261.30" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.83" rerouteNo="0" devices="tripinfo_fromN.2 routing_fromN.2" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromE.1" depart="25.00" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.40" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="15.00" routeLength="219.10" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.36" rerouteNo="0" devices="tripinfo_fromE.1 routing_fromE.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromW.2" depart="30.00" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.27" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="10.00" routeLength="152.60" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.35" rerouteNo="0" devices="tripinfo_fromW.2 routing_fromW.2" vType="car" speedFactor="1.00" vaporized="end"/>
</tripinfos>
