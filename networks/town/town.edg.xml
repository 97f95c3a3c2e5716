<edges>
    <edge id="J1-J2" from="J1" to="J2" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J2-J1" from="J2" to="J1" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J2-J3" from="J2" to="J3" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J3-J2" from="J3" to="J2" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J3-J4" from="J3" to="J4" numLanes="2" speed="13.89" priority="1"/>
    <edge id="J4-J3" from="J4" to="J3" numLanes="1" speed="13.89" priority="1"/>
    <edge id="J4-J5" from="J4" to="J5" numLanes="2" speed="13.89" priority="2"/>
    <edge id="J5-J4" from="J5" to="J4" numLanes="2" speed="13.89" priority="2"/>
    <edge id="J5-J6" from="J5" to="J6" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J6-J5" from="J6" to="J5" numLanes="2" speed="13.89" priority="2"/>
    <edge id="J6-J1" from="J6" to="J1" numLanes="1" speed="13.89" priority="1"/>
    <edge id="J1-J6" from="J1" to="J6" numLanes="1" speed="13.89" priority="1"/>
    <edge id="J2-J5" from="J2" to="J5" numLanes="1" speed="13.89" priority="1"/>
    <edge id="J5-J2" from="J5" to="J2" numLanes="1" speed="13.89" priority="1"/>
    <edge id="A-J1" from="A" to="J1" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J1-A" from="J1" to="A" numLanes="1" speed="13.89" priority="2"/>
    <edge id="B-J3" from="B" to="J3" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J3-B" from="J3" to="B" numLanes="1" speed="13.89" priority="2"/>
    <edge id="C-J4" from="C" to="J4" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J4-C" from="J4" to="C" numLanes="1" speed="13.89" priority="2"/>
    <edge id="D-J5" from="D" to="J5" numLanes="1" speed="13.89" priority="1"/>
    <edge id="J5-D" from="J5" to="D" numLanes="1" speed="13.89" priority="1"/>
    <edge id="E-J6" from="E" to="J6" numLanes="1" speed="13.89" priority="2"/>
    <edge id="J6-E" from="J6" to="E" numLanes="1" speed="13.89" priority="2"/>
</edges>
