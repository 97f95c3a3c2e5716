<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:18:59.557604+00:00 by Eclipse SUMO libsumo 1.28.0
<libsumoConfiguration xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/libsumoConfiguration.xsd">

    <input>
        <net-file value="sumo_configs/intersection/../../networks/intersection/intersection.net.xml"/>
        <route-files value="run/demand.rou.xml"/>
        <additional-files value="run/loops.add.xml"/>
    </input>

    <output>
        <output-prefix value="run/outputs/"/>
        <tripinfo-output value="antlane.tripinfo.xml"/>
        <tripinfo-output.write-unfinished value="true"/>
        <tripinfo-output.write-undeparted value="true"/>
        <statistic-output value="antlane.statistics.xml"/>
    </output>

    <time>
        <end value="40"/>
        <step-length value="0.5"/>
    </time>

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
    <tripinfo id="fromW.0" depart="1.50" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.38" arrival="38.00" arrivalLane="CE_1" arrivalPos="242.30" arrivalSpeed="16.66" duration="36.50" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="6.51" rerouteNo="0" devices="tripinfo_fromW.0 routing_fromW.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromE.0" depart="0.50" departLane="EC_1" departPos="5.10" departSpeed="16.67" departDelay="0.46" arrival="38.50" arrivalLane="CW_1" arrivalPos="242.30" arrivalSpeed="16.66" duration="38.00" routeLength="494.90" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="8.13" rerouteNo="0" devices="tripinfo_fromE.0 routing_fromE.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromS.0" depart="5.50" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.25" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="34.50" routeLength="260.81" waitingTime="8.50" waitingCount="3" stopTime="0.00" timeLoss="18.36" rerouteNo="0" devices="tripinfo_fromS.0 routing_fromS.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.0" depart="14.00" departLane="NC_1" departPos="5.10" departSpeed="16.67" departDelay="0.01" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="26.00" routeLength="262.00" waitingTime="0.50" waitingCount="1" stopTime="0.00" timeLoss="9.78" rerouteNo="0" devices="tripinfo_fromN.0 routing_fromN.0" vType="car" speedFactor="1.00" vaporized=""/>
    <tripinfo id="fromN.1" depart="14.50" departLane="NC_1" departPos="5.10" departSpeed="2.85" departDelay="0.49" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="25.50" routeLength="243.64" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="10.38" rerouteNo="0" devices="tripinfo_fromN.1 routing_fromN.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromS.1" depart="24.50" departLane="SC_1" departPos="5.10" departSpeed="16.67" departDelay="0.11" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="15.50" routeLength="228.15" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="1.31" rerouteNo="0" devices="tripinfo_fromS.1 routing_fromS.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <tripinfo id="fromW.1" depart="34.00" departLane="WC_1" departPos="5.10" departSpeed="16.67" departDelay="0.01" arrival="-1.00" arrivalLane="" arrivalPos="-1.00" arrivalSpeed="-1.00" duration="6.00" routeLength="90.04" waitingTime="0.00" waitingCount="0" stopTime="0.00" timeLoss="0.10" rerouteNo="0" devices="tripinfo_fromW.1 routing_fromW.1" vType="car" speedFactor="1.00" vaporized="end"/>
    <personinfo id="crossEa.0" depart="19.00" type="walker" speedFactor="1.03" duration="-1" waitingTime="4.00" timeLoss="0.00" traveltime="-1">
        <walk depart="19.00" departPos="230.30" arrival="-1" arrivalPos="-1" duration="21.00" routeLength="-1" timeLoss="0.00" maxSpeed="1.43" waitingTime="4.00"/>
    </personinfo>
    <personinfo id="crossEa.1" depart="-1" type="walker" speedFactor="0.92" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEa.2" depart="-1" type="walker" speedFactor="0.76" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEa.3" depart="-1" type="walker" speedFactor="1.10" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEa.4" depart="-1" type="walker" speedFactor="0.92" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEa.5" depart="-1" type="walker" speedFactor="1.12" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEb.0" depart="-1" type="walker" speedFactor="1.14" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEb.1" depart="-1" type="walker" speedFactor="1.08" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEb.2" depart="-1" type="walker" speedFactor="0.83" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossEb.3" depart="-1" type="walker" speedFactor="0.98" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.0" depart="-1" type="walker" speedFactor="0.93" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.1" depart="-1" type="walker" speedFactor="0.94" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.2" depart="-1" type="walker" speedFactor="0.96" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.3" depart="-1" type="walker" speedFactor="0.88" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.4" depart="-1" type="walker" speedFactor="1.07" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.5" depart="-1" type="walker" speedFactor="0.92" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNa.6" depart="-1" type="walker" speedFactor="1.01" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNb.0" depart="19.00" type="walker" speedFactor="1.04" duration="-1" waitingTime="8.00" timeLoss="0.00" traveltime="-1">
        <walk depart="19.00" departPos="12.00" arrival="-1" arrivalPos="-1" duration="21.00" routeLength="-1" timeLoss="0.00" maxSpeed="1.45" waitingTime="8.00"/>
    </personinfo>
    <personinfo id="crossNb.1" depart="32.00" type="walker" speedFactor="0.77" duration="-1" waitingTime="0.00" timeLoss="0.00" traveltime="-1">
        <walk depart="32.00" departPos="12.00" arrival="-1" arrivalPos="-1" duration="8.00" routeLength="-1" timeLoss="0.00" maxSpeed="1.07" waitingTime="0.00"/>
    </personinfo>
    <personinfo id="crossNb.2" depart="-1" type="walker" speedFactor="0.98" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNb.3" depart="-1" type="walker" speedFactor="0.93" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNb.4" depart="-1" type="walker" speedFactor="1.10" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNb.5" depart="-1" type="walker" speedFactor="1.19" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossNb.6" depart="-1" type="walker" speedFactor="0.95" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSa.0" depart="-1" type="walker" speedFactor="0.99" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSa.1" depart="-1" type="walker" speedFactor="0.97" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSa.2" depart="-1" type="walker" speedFactor="1.00" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.0" depart="-1" type="walker" speedFactor="1.04" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.1" depart="-1" type="walker" speedFactor="0.97" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.2" depart="-1" type="walker" speedFactor="1.17" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.3" depart="-1" type="walker" speedFactor="1.06" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.4" depart="-1" type="walker" speedFactor="0.98" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossSb.5" depart="-1" type="walker" speedFactor="0.99" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWa.0" depart="-1" type="walker" speedFactor="0.77" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWa.1" depart="-1" type="walker" speedFactor="1.16" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.0" depart="-1" type="walker" speedFactor="0.89" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.1" depart="-1" type="walker" speedFactor="1.02" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.10" depart="-1" type="walker" speedFactor="1.09" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.2" depart="-1" type="walker" speedFactor="1.01" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.3" depart="-1" type="walker" speedFactor="1.12" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.4" depart="-1" type="walker" speedFactor="1.01" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.5" depart="-1" type="walker" speedFactor="1.06" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.6" depart="-1" type="walker" speedFactor="1.04" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.7" depart="-1" type="walker" speedFactor="1.04" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.8" depart="-1" type="walker" speedFactor="1.15" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
    <personinfo id="crossWb.9" depart="-1" type="walker" speedFactor="1.13" duration="0.00" waitingTime="0.00" timeLoss="0.00" traveltime="0.00"/>
</tripinfos>
