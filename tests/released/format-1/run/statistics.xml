<?xml version="1.0" encoding="UTF-8"?>

<!-- generated on 2026-12-21T02:18:59.557998+00:00 by Eclipse SUMO libsumo 1.28.0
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

<statistics xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/statistic_file.xsd">
    <performance clockBegin="1797819539.57" clockEnd="1797819539.90" clockDuration="0.33" traciDuration="0.00" realTimeFactor="120.85" vehicleUpdatesPerSecond="1099.70" personUpdatesPerSecond="302.11" begin="0.00" end="40.00" duration="40.00"/>
    <vehicles loaded="7" inserted="7" running="5" waiting="0"/>
    <teleports total="0" jam="0" yield="0" wrongLane="0"/>
    <safety collisions="0" emergencyStops="0" emergencyBraking="0"/>
    <persons loaded="46" running="0" jammed="0"/>
    <personTeleports total="0" abortWait="0" wrongDest="0"/>
    <vehicleTripStatistics count="7" routeLength="296.35" speed="11.93" duration="26.00" waitingTime="1.28" timeLoss="7.80" departDelay="0.24" departDelayWaiting="0.00" totalTravelTime="182.00" totalDepartDelay="1.70"/>
    <pedestrianStatistics number="3" routeLength="0.10" duration="-23.33" timeLoss="0.00"/>
    <rideStatistics number="0"/>
    <transportStatistics number="0"/>
</statistics>
