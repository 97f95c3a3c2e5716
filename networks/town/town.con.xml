<connections>
    <connection from="J4-J5" to="J5-J2" fromLane="0" toLane="0"/>
    <connection from="J4-J5" to="J5-J6" fromLane="0" toLane="0"/>
    <connection from="J4-J5" to="J5-D" fromLane="1" toLane="0"/>
    <connection from="J6-J5" to="J5-D" fromLane="0" toLane="0"/>
    <connection from="J6-J5" to="J5-J4" fromLane="0" toLane="0"/>
    <connection from="J6-J5" to="J5-J2" fromLane="1" toLane="0"/>
    <connection from="J5-J4" to="J4-C" fromLane="0" toLane="0"/>
    <connection from="J5-J4" to="J4-J3" fromLane="1" toLane="0"/>
    <connection from="J3-J4" to="J4-J5" fromLane="0" toLane="0"/>
    <connection from="J3-J4" to="J4-C" fromLane="1" toLane="0"/>
</connections>
