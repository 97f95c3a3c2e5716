<nodes>
    <node id="W" x="-900" y="0" />
    <node id="J3" x="-450" y="0" type="traffic_light" />
    <node id="J2" x="0" y="0" type="traffic_light" />
    <node id="J1" x="450" y="0" type="traffic_light" />
    <node id="E" x="900" y="0" />
    <node id="N1" x="450" y="400" />
    <node id="S1" x="450" y="-400" />
    <node id="N2" x="0" y="400" />
    <node id="S2" x="0" y="-400" />
    <node id="N3" x="-450" y="400" />
    <node id="S3" x="-450" y="-400" />
</nodes>
