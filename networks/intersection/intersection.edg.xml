<!-- One lane each way at 60 km/h (Yin et al. 2021), and a sidewalk. -->
<edges>
    <edge id="NC" from="N" to="C" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="CN" from="C" to="N" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="EC" from="E" to="C" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="CE" from="C" to="E" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="SC" from="S" to="C" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="CS" from="C" to="S" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="WC" from="W" to="C" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
    <edge id="CW" from="C" to="W" numLanes="1" speed="16.67" sidewalkWidth="3" disallow="pedestrian"/>
</edges>
