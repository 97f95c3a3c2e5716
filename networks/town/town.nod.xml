<!-- A reconstruction in the style of Allsop and Charlesworth (1977): their data is not published with the paper. -->
<nodes>
    <node id="J1" x="0" y="350" type="traffic_light"/>
    <node id="J2" x="450" y="350" type="traffic_light"/>
    <node id="J3" x="900" y="350" type="traffic_light"/>
    <node id="J4" x="900" y="0" type="traffic_light"/>
    <node id="J5" x="450" y="0" type="traffic_light"/>
    <node id="J6" x="0" y="0" type="traffic_light"/>
    <node id="A" x="-300" y="350"/>
    <node id="B" x="1200" y="350"/>
    <node id="C" x="1200" y="0"/>
    <node id="D" x="450" y="-300"/>
    <node id="E" x="-300" y="0"/>
</nodes>
