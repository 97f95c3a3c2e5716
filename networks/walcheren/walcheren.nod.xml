<!-- A reconstruction: places lie at about their real distances, in metres from Middelburg. -->
<nodes>
    <node id="N57" x="2600" y="10200"/>
    <node id="E312" x="9600" y="-400"/>
    <node id="N254" x="8000" y="-4200"/>
    <node id="vrouwenpolder" x="600" y="8300"/>
    <node id="serooskerke" x="-1000" y="5600" type="traffic_light"/>
    <node id="laurens" x="-200" y="2900" type="traffic_light"/>
    <node id="oostkapelle" x="-4300" y="7400"/>
    <node id="domburg" x="-8200" y="7000"/>
    <node id="westkapelle" x="-12000" y="3300"/>
    <node id="zoutelande" x="-8800" y="300"/>
    <node id="biggekerke" x="-6000" y="0"/>
    <node id="koudekerke" x="-4200" y="-2000"/>
    <node id="meliskerke" x="-7300" y="1800"/>
    <node id="aagtekerke" x="-7000" y="5100"/>
    <node id="grijpskerke" x="-3700" y="3900"/>
    <node id="gapinge" x="1000" y="5200"/>
    <node id="veere" x="3200" y="5200"/>
    <node id="zanddijk" x="2700" y="3900"/>
    <node id="veersepoort" x="1600" y="1600" type="traffic_light"/>
    <node id="dampoort" x="2200" y="100" type="traffic_light"/>
    <node id="middelburg" x="300" y="-500"/>
    <node id="noordweg" x="-600" y="1200"/>
    <node id="stromenwijk" x="-1600" y="-800"/>
    <node id="arnemuiden" x="4400" y="500"/>
    <node id="kleverskerke" x="4400" y="2000"/>
    <node id="nieuwland" x="3400" y="-2600" type="traffic_light"/>
    <node id="sloe" x="5600" y="-3400" type="traffic_light"/>
    <node id="ritthem" x="1400" y="-5500"/>
    <node id="souburg" x="-900" y="-3600"/>
    <node id="abeele" x="-2400" y="-3400"/>
    <node id="vlissingen" x="-2000" y="-5400"/>
    <node id="exit37" x="5400" y="-600" type="traffic_light"/>
    <node id="exit38" x="2700" y="-1250" type="traffic_light"/>
    <node id="exit39" x="1000" y="-2400" type="traffic_light"/>
    <node id="exit40" x="0" y="-4500" type="traffic_light"/>
    <node id="Middelburg" x="550" y="100"/>
    <node id="Veere" x="3750" y="5550"/>
    <node id="Vlissingen" x="-2550" y="-5900"/>
    <node id="off37w" x="5946" y="-504"/>
    <node id="on37w" x="4995" y="-626"/>
    <node id="merge37w" x="4703" y="-696"/>
    <node id="off38w" x="3218" y="-1053"/>
    <node id="on38w" x="2329" y="-1416"/>
    <node id="merge38w" x="2081" y="-1584"/>
    <node id="off39w" x="1416" y="-2034"/>
    <node id="on39w" x="765" y="-2731"/>
    <node id="merge39w" x="636" y="-3002"/>
    <node id="off40w" x="173" y="-3973"/>
    <node id="on40w" x="-393" y="-4600"/>
    <node id="merge40w" x="-667" y="-4723"/>
    <node id="off40e" x="-473" y="-4790"/>
    <node id="on40e" x="235" y="-4169"/>
    <node id="merge40e" x="364" y="-3898"/>
    <node id="off39e" x="827" y="-2927"/>
    <node id="on39e" x="1371" y="-2234"/>
    <node id="merge39e" x="1619" y="-2066"/>
    <node id="off38e" x="2284" y="-1616"/>
    <node id="on38e" x="3105" y="-1224"/>
    <node id="merge38e" x="3397" y="-1154"/>
    <node id="off37e" x="4882" y="-797"/>
    <node id="on37e" x="5803" y="-651"/>
    <node id="merge37e" x="6103" y="-637"/>
</nodes>
