<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:21.303899+00:00 by Eclipse SUMO libsumo 1.28.0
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

<tripinfos xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/tripinfo_file.xsd">
    <tripinfo id="fromN.0" depart="5.00" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.02" arrival="35.00" arrivalLane="CS_1" arrivalPos="242.30" arrivalSpeed="16.67" duration="30.00" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.00" rerouteNo="0" devices="tripinfo_fromN.0 routing_fromN.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.1" depart="6.50" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.45" arrival="38.00" arrivalLane="CS_1" arrivalPos="242.30" arrivalSpeed="16.52" duration="31.50" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.65" rerouteNo="0" devices="tripinfo_fromN.1 routing_fromN.1" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromW.0" depart="0.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.08" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="39.50" routeLength="324.06" waitingTime="8.50" waitingCount="3" stopTime="0.00" timeLoss="19.56" rerouteNo="0" devices="tripinfo_fromW.0 routing_fromW.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromE.0" depart="10.50" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.38" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="29.50" routeLength="328.28" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="9.31" rerouteNo="0" devices="tripinfo_fromE.0 routing_fromE.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromW.1" depart="12.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.11" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="27.50" routeLength="291.40" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="9.52" rerouteNo="0" devices="tripinfo_fromW.1 routing_fromW.1" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromS.0" depart="22.00" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.09" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="18.00" routeLength="234.15" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="3.45" rerouteNo="0" devices="tripinfo_fromS.0 routing_fromS.0" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromN.2" depart="23.00" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.31" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="17.00" routeLength="231.65" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="2.60" rerouteNo="0" devices="tripinfo_fromN.2 routing_fromN.2" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromE.1" depart="25.00" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.40" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="15.00" routeLength="235.03" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.40" rerouteNo="0" devices="tripinfo_fromE.1 routing_fromE.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromW.2" depart="30.00" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.27" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="10.00" routeLength="155.63" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.16" rerouteNo="0" devices="tripinfo_fromW.2 routing_fromW.2" vType="car" speedFactor="1.00" vaporized="end"/>
</tripinfos>
