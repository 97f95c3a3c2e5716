<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:21:17.562637+00:00 by Eclipse SUMO libsumo 1.28.0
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

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1797819677.57" clockEnd="1797819677.58" clockDuration="0.02" traciDuration="0.00" realTimeFactor="2222.22" vehicleUpdatesPerSecond="20777.78" personUpdatesPerSecond="0.00" begin="0.00" end="40.00" duration="40.00"/>
    <vehicles loaded="6" inserted="6" running="4" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="0" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="6" routeLength="389.54" speed="13.12" duration="31.17" waitingTime="2.83" timeLoss="7.36" departDelay="0.28" departDelayWaiting="0.00" totalTravelTime="187.00" totalDepartDelay="1.69"/>
    <pedestrianStatistics number="0" routeLength="0.00" duration="0.00" timeLoss="0.00"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
