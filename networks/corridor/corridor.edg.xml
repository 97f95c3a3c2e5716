<edges>
    <edge id="N1-J1" from="N1" to="J1" numLanes="2" speed="13.89" />
    <edge id="J1-N1" from="J1" to="N1" numLanes="1" speed="13.89" />
    <edge id="E-J1" from="E" to="J1" numLanes="4" speed="13.89" />
    <edge id="J1-E" from="J1" to="E" numLanes="3" speed="13.89" />
    <edge id="S1-J1" from="S1" to="J1" numLanes="2" speed="13.89" />
    <edge id="J1-S1" from="J1" to="S1" numLanes="1" speed="13.89" />
    <edge id="J2-J1" from="J2" to="J1" numLanes="4" speed="13.89" />
    <edge id="J1-J2" from="J1" to="J2" numLanes="4" speed="13.89" />
    <edge id="N2-J2" from="N2" to="J2" numLanes="2" speed="13.89" />
    <edge id="J2-N2" from="J2" to="N2" numLanes="1" speed="13.89" />
    <edge id="S2-J2" from="S2" to="J2" numLanes="2" speed="13.89" />
    <edge id="J2-S2" from="J2" to="S2" numLanes="1" speed="13.89" />
    <edge id="J3-J2" from="J3" to="J2" numLanes="4" speed="13.89" />
    <edge id="J2-J3" from="J2" to="J3" numLanes="4" speed="13.89" />
    <edge id="N3-J3" from="N3" to="J3" numLanes="2" speed="13.89" />
    <edge id="J3-N3" from="J3" to="N3" numLanes="1" speed="13.89" />
    <edge id="S3-J3" from="S3" to="J3" numLanes="2" speed="13.89" />
    <edge id="J3-S3" from="J3" to="S3" numLanes="1" speed="13.89" />
    <edge id="W-J3" from="W" to="J3" numLanes="4" speed="13.89" />
    <edge id="J3-W" from="J3" to="W" numLanes="3" speed="13.89" />
</edges>
