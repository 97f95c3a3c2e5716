<!-- Traffic goes straight on. Each leg has a crossing. -->
<connections>
    <connection from="NC" to="CS" fromLane="1" toLane="1"/>
    <connection from="EC" to="CW" fromLane="1" toLane="1"/>
    <connection from="SC" to="CN" fromLane="1" toLane="1"/>
    <connection from="WC" to="CE" fromLane="1" toLane="1"/>
    <crossing node="C" edges="NC CN" width="4"/>
    <crossing node="C" edges="EC CE" width="4"/>
    <crossing node="C" edges="SC CS" width="4"/>
    <crossing node="C" edges="WC CW" width="4"/>
</connections>
