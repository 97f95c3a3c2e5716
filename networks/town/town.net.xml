<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-300.00,-300.00,1200.00,350.00" origBoundary="-300.00,-300.00,1200.00,350.00" projParameter="!"/>

    <edge id=":J1_0" function="internal">
        <lane id=":J1_0_0" index="0" speed="13.89" length="14.40" shape="7.20,351.60 -7.20,351.60"/>
    </edge>
    <edge id=":J1_1" function="internal">
        <lane id=":J1_1_0" index="0" speed="8.00" length="4.07" shape="7.20,351.60 3.35,351.05 3.20,350.96"/>
    </edge>
    <edge id=":J1_6" function="internal">
        <lane id=":J1_6_0" index="0" speed="8.00" length="10.13" shape="3.20,350.96 0.60,349.40 -1.05,346.65 -1.60,342.80"/>
    </edge>
    <edge id=":J1_2" function="internal">
        <lane id=":J1_2_0" index="0" speed="6.51" length="9.03" shape="1.60,342.80 1.95,345.25 3.00,347.00 4.75,348.05 7.20,348.40"/>
    </edge>
    <edge id=":J1_3" function="internal">
        <lane id=":J1_3_0" index="0" speed="8.00" length="14.19" shape="1.60,342.80 1.05,346.65 -0.60,349.40 -3.35,351.05 -7.20,351.60"/>
    </edge>
    <edge id=":J1_4" function="internal">
        <lane id=":J1_4_0" index="0" speed="6.51" length="9.03" shape="-7.20,348.40 -4.75,348.05 -3.00,347.00 -1.95,345.25 -1.60,342.80"/>
    </edge>
    <edge id=":J1_5" function="internal">
        <lane id=":J1_5_0" index="0" speed="13.89" length="14.40" shape="-7.20,348.40 7.20,348.40"/>
    </edge>
    <edge id=":J2_0" function="internal">
        <lane id=":J2_0_0" index="0" speed="13.89" length="14.40" shape="457.20,351.60 442.80,351.60"/>
    </edge>
    <edge id=":J2_1" function="internal">
        <lane id=":J2_1_0" index="0" speed="8.00" length="4.07" shape="457.20,351.60 453.35,351.05 453.20,350.96"/>
    </edge>
    <edge id=":J2_6" function="internal">
        <lane id=":J2_6_0" index="0" speed="8.00" length="10.13" shape="453.20,350.96 450.60,349.40 448.95,346.65 448.40,342.80"/>
    </edge>
    <edge id=":J2_2" function="internal">
        <lane id=":J2_2_0" index="0" speed="6.51" length="9.03" shape="451.60,342.80 451.95,345.25 453.00,347.00 454.75,348.05 457.20,348.40"/>
    </edge>
    <edge id=":J2_3" function="internal">
        <lane id=":J2_3_0" index="0" speed="8.00" length="14.19" shape="451.60,342.80 451.05,346.65 449.40,349.40 446.65,351.05 442.80,351.60"/>
    </edge>
    <edge id=":J2_4" function="internal">
        <lane id=":J2_4_0" index="0" speed="6.51" length="9.03" shape="442.80,348.40 445.25,348.05 447.00,347.00 448.05,345.25 448.40,342.80"/>
    </edge>
    <edge id=":J2_5" function="internal">
        <lane id=":J2_5_0" index="0" speed="13.89" length="14.40" shape="442.80,348.40 457.20,348.40"/>
    </edge>
    <edge id=":J3_0" function="internal">
        <lane id=":J3_0_0" index="0" speed="13.89" length="17.60" shape="907.20,351.60 889.60,351.60"/>
    </edge>
    <edge id=":J3_1" function="internal">
        <lane id=":J3_1_0" index="0" speed="8.00" length="4.07" shape="907.20,351.60 903.35,351.05 903.20,350.96"/>
    </edge>
    <edge id=":J3_6" function="internal">
        <lane id=":J3_6_0" index="0" speed="8.00" length="10.13" shape="903.20,350.96 900.60,349.40 898.95,346.65 898.40,342.80"/>
    </edge>
    <edge id=":J3_2" function="internal">
        <lane id=":J3_2_0" index="0" speed="6.51" length="9.03" shape="901.60,342.80 901.95,345.25 903.00,347.00 904.75,348.05 907.20,348.40"/>
    </edge>
    <edge id=":J3_3" function="internal">
        <lane id=":J3_3_0" index="0" speed="8.67" length="16.85" shape="901.60,342.80 900.85,346.65 898.60,349.40 894.85,351.05 889.60,351.60"/>
    </edge>
    <edge id=":J3_4" function="internal">
        <lane id=":J3_4_0" index="0" speed="6.51" length="9.03" shape="889.60,348.40 892.05,348.05 893.80,347.00 894.85,345.25 895.20,342.80"/>
    </edge>
    <edge id=":J3_5" function="internal">
        <lane id=":J3_5_0" index="0" speed="13.89" length="17.60" shape="889.60,348.40 907.20,348.40"/>
    </edge>
    <edge id=":J4_0" function="internal">
        <lane id=":J4_0_0" index="0" speed="6.51" length="9.03" shape="895.20,10.40 894.85,7.95 893.80,6.20 892.05,5.15 889.60,4.80"/>
    </edge>
    <edge id=":J4_1" function="internal">
        <lane id=":J4_1_0" index="0" speed="8.67" length="16.85" shape="898.40,10.40 898.95,5.15 900.60,1.40 903.35,-0.85 907.20,-1.60"/>
    </edge>
    <edge id=":J4_2" function="internal">
        <lane id=":J4_2_0" index="0" speed="7.33" length="11.73" shape="907.20,1.60 904.75,2.15 903.00,3.80 901.95,6.55 901.60,10.40"/>
    </edge>
    <edge id=":J4_3" function="internal">
        <lane id=":J4_3_0" index="0" speed="13.89" length="17.77" shape="907.20,1.60 903.60,2.10 899.88,3.20 895.42,4.30 889.60,4.80"/>
        <lane id=":J4_3_1" index="1" speed="13.89" length="17.77" shape="907.20,1.60 889.60,1.60"/>
    </edge>
    <edge id=":J4_5" function="internal">
        <lane id=":J4_5_0" index="0" speed="13.89" length="17.95" shape="889.60,-4.80 895.42,-4.30 899.88,-3.20 903.60,-2.10 907.20,-1.60"/>
    </edge>
    <edge id=":J4_6" function="internal">
        <lane id=":J4_6_0" index="0" speed="9.26" length="5.01" shape="889.60,-1.60 894.56,-0.89"/>
    </edge>
    <edge id=":J4_7" function="internal">
        <lane id=":J4_7_0" index="0" speed="9.26" length="14.34" shape="894.56,-0.89 894.85,-0.85 898.60,1.40 900.85,5.15 901.60,10.40"/>
    </edge>
    <edge id=":J5_0" function="internal">
        <lane id=":J5_0_0" index="0" speed="7.33" length="11.73" shape="448.40,10.40 448.05,6.55 447.00,3.80 445.25,2.15 442.80,1.60"/>
    </edge>
    <edge id=":J5_1" function="internal">
        <lane id=":J5_1_0" index="0" speed="13.89" length="20.80" shape="448.40,10.40 448.40,-10.40"/>
    </edge>
    <edge id=":J5_2" function="internal">
        <lane id=":J5_2_0" index="0" speed="8.67" length="5.56" shape="448.40,10.40 448.95,5.15 449.06,4.89"/>
    </edge>
    <edge id=":J5_12" function="internal">
        <lane id=":J5_12_0" index="0" speed="8.67" length="11.29" shape="449.06,4.89 450.60,1.40 453.35,-0.85 457.20,-1.60"/>
    </edge>
    <edge id=":J5_3" function="internal">
        <lane id=":J5_3_0" index="0" speed="6.51" length="9.03" shape="457.20,4.80 454.75,5.15 453.00,6.20 451.95,7.95 451.60,10.40"/>
    </edge>
    <edge id=":J5_4" function="internal">
        <lane id=":J5_4_0" index="0" speed="13.89" length="14.83" shape="457.20,4.80 452.54,4.30 449.11,3.20 446.12,2.10 442.80,1.60"/>
    </edge>
    <edge id=":J5_5" function="internal">
        <lane id=":J5_5_0" index="0" speed="8.67" length="8.16" shape="457.20,1.60 453.35,0.85 450.60,-1.40 450.32,-2.03"/>
    </edge>
    <edge id=":J5_13" function="internal">
        <lane id=":J5_13_0" index="0" speed="8.67" length="8.69" shape="450.32,-2.03 448.95,-5.15 448.40,-10.40"/>
    </edge>
    <edge id=":J5_6" function="internal">
        <lane id=":J5_6_0" index="0" speed="6.51" length="9.03" shape="451.60,-10.40 451.95,-7.95 453.00,-6.20 454.75,-5.15 457.20,-4.80"/>
    </edge>
    <edge id=":J5_7" function="internal">
        <lane id=":J5_7_0" index="0" speed="13.89" length="20.80" shape="451.60,-10.40 451.60,10.40"/>
    </edge>
    <edge id=":J5_8" function="internal">
        <lane id=":J5_8_0" index="0" speed="8.67" length="5.56" shape="451.60,-10.40 451.05,-5.15 450.94,-4.89"/>
    </edge>
    <edge id=":J5_14" function="internal">
        <lane id=":J5_14_0" index="0" speed="8.67" length="11.29" shape="450.94,-4.89 449.40,-1.40 446.65,0.85 442.80,1.60"/>
    </edge>
    <edge id=":J5_9" function="internal">
        <lane id=":J5_9_0" index="0" speed="6.51" length="9.03" shape="442.80,-4.80 445.25,-5.15 447.00,-6.20 448.05,-7.95 448.40,-10.40"/>
    </edge>
    <edge id=":J5_10" function="internal">
        <lane id=":J5_10_0" index="0" speed="13.89" length="14.40" shape="442.80,-4.80 457.20,-4.80"/>
    </edge>
    <edge id=":J5_11" function="internal">
        <lane id=":J5_11_0" index="0" speed="8.67" length="5.00" shape="442.80,-1.60 446.65,-0.85 447.48,-0.17"/>
    </edge>
    <edge id=":J5_15" function="internal">
        <lane id=":J5_15_0" index="0" speed="8.67" length="11.85" shape="447.48,-0.17 449.40,1.40 451.05,5.15 451.60,10.40"/>
    </edge>
    <edge id=":J6_0" function="internal">
        <lane id=":J6_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,7.20 -1.95,4.75 -3.00,3.00 -4.75,1.95 -7.20,1.60"/>
    </edge>
    <edge id=":J6_1" function="internal">
        <lane id=":J6_1_0" index="0" speed="8.00" length="14.19" shape="-1.60,7.20 -1.05,3.35 0.60,0.60 3.35,-1.05 7.20,-1.60"/>
    </edge>
    <edge id=":J6_2" function="internal">
        <lane id=":J6_2_0" index="0" speed="6.51" length="9.03" shape="7.20,1.60 4.75,1.95 3.00,3.00 1.95,4.75 1.60,7.20"/>
    </edge>
    <edge id=":J6_3" function="internal">
        <lane id=":J6_3_0" index="0" speed="13.89" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":J6_4" function="internal">
        <lane id=":J6_4_0" index="0" speed="13.89" length="14.62" shape="-7.20,-1.60 -3.88,-2.10 -0.89,-3.20 2.54,-4.30 7.20,-4.80"/>
        <lane id=":J6_4_1" index="1" speed="13.89" length="14.62" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>
    <edge id=":J6_6" function="internal">
        <lane id=":J6_6_0" index="0" speed="8.00" length="4.07" shape="-7.20,-1.60 -3.35,-1.05 -3.20,-0.96"/>
    </edge>
    <edge id=":J6_7" function="internal">
        <lane id=":J6_7_0" index="0" speed="8.00" length="10.13" shape="-3.20,-0.96 -0.60,0.60 1.05,3.35 1.60,7.20"/>
    </edge>

    <edge id="A-J1" from="A" to="J1" priority="2">
        <lane id="A-J1_0" index="0" speed="13.89" length="292.80" shape="-300.00,348.40 -7.20,348.40"/>
    </edge>
    <edge id="B-J3" from="B" to="J3" priority="2">
        <lane id="B-J3_0" index="0" speed="13.89" length="292.80" shape="1200.00,351.60 907.20,351.60"/>
    </edge>
    <edge id="C-J4" from="C" to="J4" priority="2">
        <lane id="C-J4_0" index="0" speed="13.89" length="292.80" shape="1200.00,1.60 907.20,1.60"/>
    </edge>
    <edge id="D-J5" from="D" to="J5" priority="1">
        <lane id="D-J5_0" index="0" speed="13.89" length="289.60" shape="451.60,-300.00 451.60,-10.40"/>
    </edge>
    <edge id="E-J6" from="E" to="J6" priority="2">
        <lane id="E-J6_0" index="0" speed="13.89" length="292.80" shape="-300.00,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="J1-A" from="J1" to="A" priority="2">
        <lane id="J1-A_0" index="0" speed="13.89" length="292.80" shape="-7.20,351.60 -300.00,351.60"/>
    </edge>
    <edge id="J1-J2" from="J1" to="J2" priority="2">
        <lane id="J1-J2_0" index="0" speed="13.89" length="435.60" shape="7.20,348.40 442.80,348.40"/>
    </edge>
    <edge id="J1-J6" from="J1" to="J6" priority="1">
        <lane id="J1-J6_0" index="0" speed="13.89" length="335.60" shape="-1.60,342.80 -1.60,7.20"/>
    </edge>
    <edge id="J2-J1" from="J2" to="J1" priority="2">
        <lane id="J2-J1_0" index="0" speed="13.89" length="435.60" shape="442.80,351.60 7.20,351.60"/>
    </edge>
    <edge id="J2-J3" from="J2" to="J3" priority="2">
        <lane id="J2-J3_0" index="0" speed="13.89" length="432.40" shape="457.20,348.40 889.60,348.40"/>
    </edge>
    <edge id="J2-J5" from="J2" to="J5" priority="1">
        <lane id="J2-J5_0" index="0" speed="13.89" length="332.40" shape="448.40,342.80 448.40,10.40"/>
    </edge>
    <edge id="J3-B" from="J3" to="B" priority="2">
        <lane id="J3-B_0" index="0" speed="13.89" length="292.80" shape="907.20,348.40 1200.00,348.40"/>
    </edge>
    <edge id="J3-J2" from="J3" to="J2" priority="2">
        <lane id="J3-J2_0" index="0" speed="13.89" length="432.40" shape="889.60,351.60 457.20,351.60"/>
    </edge>
    <edge id="J3-J4" from="J3" to="J4" priority="1">
        <lane id="J3-J4_0" index="0" speed="13.89" length="332.40" shape="895.20,342.80 895.20,10.40"/>
        <lane id="J3-J4_1" index="1" speed="13.89" length="332.40" shape="898.40,342.80 898.40,10.40"/>
    </edge>
    <edge id="J4-C" from="J4" to="C" priority="2">
        <lane id="J4-C_0" index="0" speed="13.89" length="292.80" shape="907.20,-1.60 1200.00,-1.60"/>
    </edge>
    <edge id="J4-J3" from="J4" to="J3" priority="1">
        <lane id="J4-J3_0" index="0" speed="13.89" length="332.40" shape="901.60,10.40 901.60,342.80"/>
    </edge>
    <edge id="J4-J5" from="J4" to="J5" priority="2">
        <lane id="J4-J5_0" index="0" speed="13.89" length="432.40" shape="889.60,4.80 457.20,4.80"/>
        <lane id="J4-J5_1" index="1" speed="13.89" length="432.40" shape="889.60,1.60 457.20,1.60"/>
    </edge>
    <edge id="J5-D" from="J5" to="D" priority="1">
        <lane id="J5-D_0" index="0" speed="13.89" length="289.60" shape="448.40,-10.40 448.40,-300.00"/>
    </edge>
    <edge id="J5-J2" from="J5" to="J2" priority="1">
        <lane id="J5-J2_0" index="0" speed="13.89" length="332.40" shape="451.60,10.40 451.60,342.80"/>
    </edge>
    <edge id="J5-J4" from="J5" to="J4" priority="2">
        <lane id="J5-J4_0" index="0" speed="13.89" length="432.40" shape="457.20,-4.80 889.60,-4.80"/>
        <lane id="J5-J4_1" index="1" speed="13.89" length="432.40" shape="457.20,-1.60 889.60,-1.60"/>
    </edge>
    <edge id="J5-J6" from="J5" to="J6" priority="2">
        <lane id="J5-J6_0" index="0" speed="13.89" length="435.60" shape="442.80,1.60 7.20,1.60"/>
    </edge>
    <edge id="J6-E" from="J6" to="E" priority="2">
        <lane id="J6-E_0" index="0" speed="13.89" length="292.80" shape="-7.20,1.60 -300.00,1.60"/>
    </edge>
    <edge id="J6-J1" from="J6" to="J1" priority="1">
        <lane id="J6-J1_0" index="0" speed="13.89" length="335.60" shape="1.60,7.20 1.60,342.80"/>
    </edge>
    <edge id="J6-J5" from="J6" to="J5" priority="2">
        <lane id="J6-J5_0" index="0" speed="13.89" length="435.60" shape="7.20,-4.80 442.80,-4.80"/>
        <lane id="J6-J5_1" index="1" speed="13.89" length="435.60" shape="7.20,-1.60 442.80,-1.60"/>
    </edge>

    <tlLogic id="J1" type="static" programID="0" offset="0">
        <phase duration="40" state="GgrrGG"/>
        <phase duration="3"  state="yyrryy"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="40" state="rrGGGr"/>
        <phase duration="3"  state="rryyyr"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="J2" type="static" programID="0" offset="0">
        <phase duration="40" state="GgrrGG"/>
        <phase duration="3"  state="yyrryy"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="40" state="rrGGGr"/>
        <phase duration="3"  state="rryyyr"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="J3" type="static" programID="0" offset="0">
        <phase duration="40" state="GgrrGG"/>
        <phase duration="3"  state="yyrryy"/>
        <phase duration="2"  state="rrrrrr"/>
        <phase duration="40" state="rrGGGr"/>
        <phase duration="3"  state="rryyyr"/>
        <phase duration="2"  state="rrrrrr"/>
    </tlLogic>
    <tlLogic id="J4" type="static" programID="0" offset="0">
        <phase duration="35" state="rrGGGGg"/>
        <phase duration="3"  state="rryyyGg"/>
        <phase duration="7"  state="rrrrrGG"/>
        <phase duration="3"  state="rrrrryy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="35" state="GGGrrrr"/>
        <phase duration="3"  state="yyyrrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>
    <tlLogic id="J5" type="static" programID="0" offset="0">
        <phase duration="35" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryygrrryyg"/>
        <phase duration="7"  state="rrrrrGrrrrrG"/>
        <phase duration="3"  state="rrrrryrrrrry"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
        <phase duration="35" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="2"  state="rrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="J6" type="static" programID="0" offset="0">
        <phase duration="40" state="rrGGGGg"/>
        <phase duration="3"  state="rryyyyy"/>
        <phase duration="2"  state="rrrrrrr"/>
        <phase duration="40" state="GGGrrrr"/>
        <phase duration="3"  state="yyyrrrr"/>
        <phase duration="2"  state="rrrrrrr"/>
    </tlLogic>

    <junction id="A" type="dead_end" x="-300.00" y="350.00" incLanes="J1-A_0" intLanes="" shape="-300.00,350.00 -300.00,353.20 -300.00,350.00"/>
    <junction id="B" type="dead_end" x="1200.00" y="350.00" incLanes="J3-B_0" intLanes="" shape="1200.00,350.00 1200.00,346.80 1200.00,350.00"/>
    <junction id="C" type="dead_end" x="1200.00" y="0.00" incLanes="J4-C_0" intLanes="" shape="1200.00,0.00 1200.00,-3.20 1200.00,0.00"/>
    <junction id="D" type="dead_end" x="450.00" y="-300.00" incLanes="J5-D_0" intLanes="" shape="450.00,-300.00 446.80,-300.00 450.00,-300.00"/>
    <junction id="E" type="dead_end" x="-300.00" y="0.00" incLanes="J6-E_0" intLanes="" shape="-300.00,0.00 -300.00,3.20 -300.00,0.00"/>
    <junction id="J1" type="traffic_light" x="0.00" y="350.00" incLanes="J2-J1_0 J6-J1_0 A-J1_0" intLanes=":J1_0_0 :J1_6_0 :J1_2_0 :J1_3_0 :J1_4_0 :J1_5_0" shape="7.20,353.20 7.20,346.80 4.98,346.36 4.20,345.80 3.64,345.02 3.31,344.02 3.20,342.80 -3.20,342.80 -3.64,345.02 -4.20,345.80 -4.98,346.36 -5.98,346.69 -7.20,346.80 -7.20,353.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="J2" type="traffic_light" x="450.00" y="350.00" incLanes="J3-J2_0 J5-J2_0 J1-J2_0" intLanes=":J2_0_0 :J2_6_0 :J2_2_0 :J2_3_0 :J2_4_0 :J2_5_0" shape="457.20,353.20 457.20,346.80 454.98,346.36 454.20,345.80 453.64,345.02 453.31,344.02 453.20,342.80 446.80,342.80 446.36,345.02 445.80,345.80 445.02,346.36 444.02,346.69 442.80,346.80 442.80,353.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="110000" foes="111000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000010" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="J3" type="traffic_light" x="900.00" y="350.00" incLanes="B-J3_0 J4-J3_0 J2-J3_0" intLanes=":J3_0_0 :J3_6_0 :J3_2_0 :J3_3_0 :J3_4_0 :J3_5_0" shape="907.20,353.20 907.20,346.80 904.98,346.36 904.20,345.80 903.64,345.02 903.31,344.02 903.20,342.80 893.60,342.80 893.16,345.02 892.60,345.80 891.82,346.36 890.82,346.69 889.60,346.80 889.60,353.20">
        <request index="0" response="000000" foes="001000" cont="0"/>
        <request index="1" response="100000" foes="101000" cont="1"/>
        <request index="2" response="100000" foes="100000" cont="0"/>
        <request index="3" response="100011" foes="100011" cont="0"/>
        <request index="4" response="000000" foes="000000" cont="0"/>
        <request index="5" response="000000" foes="001110" cont="0"/>
    </junction>
    <junction id="J4" type="traffic_light" x="900.00" y="0.00" incLanes="J3-J4_0 J3-J4_1 C-J4_0 J5-J4_0 J5-J4_1" intLanes=":J4_0_0 :J4_1_0 :J4_2_0 :J4_3_0 :J4_3_1 :J4_5_0 :J4_7_0" shape="893.60,10.40 903.20,10.40 903.31,8.20 903.64,6.40 904.20,5.00 904.98,4.00 905.98,3.40 907.20,3.20 907.20,-3.20 903.41,-3.44 900.65,-4.03 896.15,-5.57 893.39,-6.16 889.60,-6.40 889.60,6.40 891.82,6.84 892.60,7.40 893.16,8.18 893.49,9.18">
        <request index="0" response="0011000" foes="0011000" cont="0"/>
        <request index="1" response="1111000" foes="1111000" cont="0"/>
        <request index="2" response="0000000" foes="1000000" cont="0"/>
        <request index="3" response="0000000" foes="1000011" cont="0"/>
        <request index="4" response="0000000" foes="1000011" cont="0"/>
        <request index="5" response="0000000" foes="0000010" cont="0"/>
        <request index="6" response="0011100" foes="0011110" cont="1"/>
    </junction>
    <junction id="J5" type="traffic_light" x="450.00" y="0.00" incLanes="J2-J5_0 J4-J5_0 J4-J5_1 D-J5_0 J6-J5_0 J6-J5_1" intLanes=":J5_0_0 :J5_1_0 :J5_12_0 :J5_3_0 :J5_4_0 :J5_13_0 :J5_6_0 :J5_7_0 :J5_14_0 :J5_9_0 :J5_10_0 :J5_15_0" shape="446.80,10.40 453.20,10.40 453.64,8.18 454.20,7.40 454.98,6.84 455.98,6.51 457.20,6.40 457.20,-6.40 454.98,-6.84 454.20,-7.40 453.64,-8.18 453.31,-9.18 453.20,-10.40 446.80,-10.40 446.36,-8.18 445.80,-7.40 445.02,-6.84 444.02,-6.51 442.80,-6.40 442.80,3.20 445.02,4.00 445.80,5.00 446.36,6.40 446.69,8.20">
        <request index="0"  response="000000010000" foes="000100010000" cont="0"/>
        <request index="1"  response="111000110000" foes="111100110000" cont="0"/>
        <request index="2"  response="100010110000" foes="100010110000" cont="1"/>
        <request index="3"  response="000000000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000100000100" foes="100110000111" cont="0"/>
        <request index="5"  response="011100000100" foes="011110000110" cont="1"/>
        <request index="6"  response="010000000000" foes="010000000000" cont="0"/>
        <request index="7"  response="110000111000" foes="110000111100" cont="0"/>
        <request index="8"  response="110000110011" foes="110000110011" cont="1"/>
        <request index="9"  response="000000000000" foes="000000100010" cont="0"/>
        <request index="10" response="000100000000" foes="000111100010" cont="0"/>
        <request index="11" response="000100011100" foes="000110011110" cont="1"/>
    </junction>
    <junction id="J6" type="traffic_light" x="0.00" y="0.00" incLanes="J1-J6_0 J5-J6_0 E-J6_0" intLanes=":J6_0_0 :J6_1_0 :J6_2_0 :J6_3_0 :J6_4_0 :J6_4_1 :J6_7_0" shape="-3.20,7.20 3.20,7.20 3.64,4.98 4.20,4.20 4.98,3.64 5.98,3.31 7.20,3.20 7.20,-6.40 4.08,-6.16 1.83,-5.57 -1.83,-4.03 -4.08,-3.44 -7.20,-3.20 -7.20,3.20 -4.98,3.64 -4.20,4.20 -3.64,4.98 -3.31,5.98">
        <request index="0" response="0001000" foes="0001000" cont="0"/>
        <request index="1" response="1111000" foes="1111000" cont="0"/>
        <request index="2" response="0000000" foes="1000000" cont="0"/>
        <request index="3" response="0000000" foes="1000011" cont="0"/>
        <request index="4" response="0000000" foes="0000010" cont="0"/>
        <request index="5" response="0000000" foes="0000010" cont="0"/>
        <request index="6" response="0001100" foes="0001110" cont="1"/>
    </junction>

    <junction id=":J1_6_0" type="internal" x="3.20" y="350.96" incLanes=":J1_1_0 A-J1_0" intLanes=":J1_3_0 :J1_4_0 :J1_5_0"/>
    <junction id=":J2_6_0" type="internal" x="453.20" y="350.96" incLanes=":J2_1_0 J1-J2_0" intLanes=":J2_3_0 :J2_4_0 :J2_5_0"/>
    <junction id=":J3_6_0" type="internal" x="903.20" y="350.96" incLanes=":J3_1_0 J2-J3_0" intLanes=":J3_3_0 :J3_5_0"/>
    <junction id=":J4_7_0" type="internal" x="894.56" y="-0.89" incLanes=":J4_6_0 C-J4_0" intLanes=":J4_1_0 :J4_2_0 :J4_3_0 :J4_3_1"/>
    <junction id=":J5_12_0" type="internal" x="449.06" y="4.89" incLanes=":J5_2_0 D-J5_0" intLanes=":J5_4_0 :J5_5_0 :J5_6_0 :J5_7_0 :J5_10_0 :J5_11_0"/>
    <junction id=":J5_13_0" type="internal" x="450.32" y="-2.03" incLanes=":J5_5_0 J6-J5_0" intLanes=":J5_1_0 :J5_2_0 :J5_7_0 :J5_8_0 :J5_9_0 :J5_10_0"/>
    <junction id=":J5_14_0" type="internal" x="450.94" y="-4.89" incLanes=":J5_8_0 J2-J5_0" intLanes=":J5_0_0 :J5_1_0 :J5_4_0 :J5_5_0 :J5_10_0 :J5_11_0"/>
    <junction id=":J5_15_0" type="internal" x="447.48" y="-0.17" incLanes=":J5_11_0 J4-J5_0" intLanes=":J5_1_0 :J5_2_0 :J5_3_0 :J5_4_0 :J5_7_0 :J5_8_0"/>
    <junction id=":J6_7_0" type="internal" x="-3.20" y="-0.96" incLanes=":J6_6_0 J5-J6_0" intLanes=":J6_1_0 :J6_2_0 :J6_3_0"/>

    <connection from="A-J1" to="J1-J6" fromLane="0" toLane="0" via=":J1_4_0" tl="J1" linkIndex="4" dir="r" state="O"/>
    <connection from="A-J1" to="J1-J2" fromLane="0" toLane="0" via=":J1_5_0" tl="J1" linkIndex="5" dir="s" state="O"/>
    <connection from="B-J3" to="J3-J2" fromLane="0" toLane="0" via=":J3_0_0" tl="J3" linkIndex="0" dir="s" state="O"/>
    <connection from="B-J3" to="J3-J4" fromLane="0" toLane="1" via=":J3_1_0" tl="J3" linkIndex="1" dir="l" state="o"/>
    <connection from="C-J4" to="J4-J3" fromLane="0" toLane="0" via=":J4_2_0" tl="J4" linkIndex="2" dir="r" state="O"/>
    <connection from="C-J4" to="J4-J5" fromLane="0" toLane="0" via=":J4_3_0" tl="J4" linkIndex="3" dir="s" state="O"/>
    <connection from="C-J4" to="J4-J5" fromLane="0" toLane="1" via=":J4_3_1" tl="J4" linkIndex="4" dir="s" state="O"/>
    <connection from="D-J5" to="J5-J4" fromLane="0" toLane="0" via=":J5_6_0" tl="J5" linkIndex="6" dir="r" state="o"/>
    <connection from="D-J5" to="J5-J2" fromLane="0" toLane="0" via=":J5_7_0" tl="J5" linkIndex="7" dir="s" state="o"/>
    <connection from="D-J5" to="J5-J6" fromLane="0" toLane="0" via=":J5_8_0" tl="J5" linkIndex="8" dir="l" state="o"/>
    <connection from="E-J6" to="J6-J5" fromLane="0" toLane="0" via=":J6_4_0" tl="J6" linkIndex="4" dir="s" state="O"/>
    <connection from="E-J6" to="J6-J5" fromLane="0" toLane="1" via=":J6_4_1" tl="J6" linkIndex="5" dir="s" state="O"/>
    <connection from="E-J6" to="J6-J1" fromLane="0" toLane="0" via=":J6_6_0" tl="J6" linkIndex="6" dir="l" state="o"/>
    <connection from="J1-J2" to="J2-J5" fromLane="0" toLane="0" via=":J2_4_0" tl="J2" linkIndex="4" dir="r" state="O"/>
    <connection from="J1-J2" to="J2-J3" fromLane="0" toLane="0" via=":J2_5_0" tl="J2" linkIndex="5" dir="s" state="O"/>
    <connection from="J1-J6" to="J6-E" fromLane="0" toLane="0" via=":J6_0_0" tl="J6" linkIndex="0" dir="r" state="o"/>
    <connection from="J1-J6" to="J6-J5" fromLane="0" toLane="1" via=":J6_1_0" tl="J6" linkIndex="1" dir="l" state="o"/>
    <connection from="J2-J1" to="J1-A" fromLane="0" toLane="0" via=":J1_0_0" tl="J1" linkIndex="0" dir="s" state="O"/>
    <connection from="J2-J1" to="J1-J6" fromLane="0" toLane="0" via=":J1_1_0" tl="J1" linkIndex="1" dir="l" state="o"/>
    <connection from="J2-J3" to="J3-J4" fromLane="0" toLane="0" via=":J3_4_0" tl="J3" linkIndex="4" dir="r" state="O"/>
    <connection from="J2-J3" to="J3-B" fromLane="0" toLane="0" via=":J3_5_0" tl="J3" linkIndex="5" dir="s" state="O"/>
    <connection from="J2-J5" to="J5-J6" fromLane="0" toLane="0" via=":J5_0_0" tl="J5" linkIndex="0" dir="r" state="o"/>
    <connection from="J2-J5" to="J5-D" fromLane="0" toLane="0" via=":J5_1_0" tl="J5" linkIndex="1" dir="s" state="o"/>
    <connection from="J2-J5" to="J5-J4" fromLane="0" toLane="1" via=":J5_2_0" tl="J5" linkIndex="2" dir="l" state="o"/>
    <connection from="J3-J2" to="J2-J1" fromLane="0" toLane="0" via=":J2_0_0" tl="J2" linkIndex="0" dir="s" state="O"/>
    <connection from="J3-J2" to="J2-J5" fromLane="0" toLane="0" via=":J2_1_0" tl="J2" linkIndex="1" dir="l" state="o"/>
    <connection from="J3-J4" to="J4-J5" fromLane="0" toLane="0" via=":J4_0_0" tl="J4" linkIndex="0" dir="r" state="o"/>
    <connection from="J3-J4" to="J4-C" fromLane="1" toLane="0" via=":J4_1_0" tl="J4" linkIndex="1" dir="l" state="o"/>
    <connection from="J4-J3" to="J3-B" fromLane="0" toLane="0" via=":J3_2_0" tl="J3" linkIndex="2" dir="r" state="o"/>
    <connection from="J4-J3" to="J3-J2" fromLane="0" toLane="0" via=":J3_3_0" tl="J3" linkIndex="3" dir="l" state="o"/>
    <connection from="J4-J5" to="J5-J2" fromLane="0" toLane="0" via=":J5_3_0" tl="J5" linkIndex="3" dir="r" state="O"/>
    <connection from="J4-J5" to="J5-J6" fromLane="0" toLane="0" via=":J5_4_0" tl="J5" linkIndex="4" dir="s" state="O"/>
    <connection from="J4-J5" to="J5-D" fromLane="1" toLane="0" via=":J5_5_0" tl="J5" linkIndex="5" dir="l" state="o"/>
    <connection from="J5-J2" to="J2-J3" fromLane="0" toLane="0" via=":J2_2_0" tl="J2" linkIndex="2" dir="r" state="o"/>
    <connection from="J5-J2" to="J2-J1" fromLane="0" toLane="0" via=":J2_3_0" tl="J2" linkIndex="3" dir="l" state="o"/>
    <connection from="J5-J4" to="J4-C" fromLane="0" toLane="0" via=":J4_5_0" tl="J4" linkIndex="5" dir="s" state="O"/>
    <connection from="J5-J4" to="J4-J3" fromLane="1" toLane="0" via=":J4_6_0" tl="J4" linkIndex="6" dir="l" state="o"/>
    <connection from="J5-J6" to="J6-J1" fromLane="0" toLane="0" via=":J6_2_0" tl="J6" linkIndex="2" dir="r" state="O"/>
    <connection from="J5-J6" to="J6-E" fromLane="0" toLane="0" via=":J6_3_0" tl="J6" linkIndex="3" dir="s" state="O"/>
    <connection from="J6-J1" to="J1-J2" fromLane="0" toLane="0" via=":J1_2_0" tl="J1" linkIndex="2" dir="r" state="o"/>
    <connection from="J6-J1" to="J1-A" fromLane="0" toLane="0" via=":J1_3_0" tl="J1" linkIndex="3" dir="l" state="o"/>
    <connection from="J6-J5" to="J5-D" fromLane="0" toLane="0" via=":J5_9_0" tl="J5" linkIndex="9" dir="r" state="O"/>
    <connection from="J6-J5" to="J5-J4" fromLane="0" toLane="0" via=":J5_10_0" tl="J5" linkIndex="10" dir="s" state="O"/>
    <connection from="J6-J5" to="J5-J2" fromLane="1" toLane="0" via=":J5_11_0" tl="J5" linkIndex="11" dir="l" state="o"/>

    <connection from=":J1_0" to="J1-A" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J1_1" to="J1-J6" fromLane="0" toLane="0" via=":J1_6_0" dir="l" state="m"/>
    <connection from=":J1_6" to="J1-J6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J1_2" to="J1-J2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_3" to="J1-A" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J1_4" to="J1-J6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_5" to="J1-J2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_0" to="J2-J1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_1" to="J2-J5" fromLane="0" toLane="0" via=":J2_6_0" dir="l" state="m"/>
    <connection from=":J2_6" to="J2-J5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J2_2" to="J2-J3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_3" to="J2-J1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J2_4" to="J2-J5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_5" to="J2-J3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_0" to="J3-J2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_1" to="J3-J4" fromLane="0" toLane="1" via=":J3_6_0" dir="l" state="m"/>
    <connection from=":J3_6" to="J3-J4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":J3_2" to="J3-B" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_3" to="J3-J2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J3_4" to="J3-J4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_5" to="J3-B" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J4_0" to="J4-J5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J4_1" to="J4-C" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J4_2" to="J4-J3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J4_3" to="J4-J5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J4_3" to="J4-J5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J4_5" to="J4-C" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J4_6" to="J4-J3" fromLane="0" toLane="0" via=":J4_7_0" dir="l" state="m"/>
    <connection from=":J4_7" to="J4-J3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J5_0" to="J5-J6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J5_1" to="J5-D" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J5_2" to="J5-J4" fromLane="0" toLane="1" via=":J5_12_0" dir="l" state="m"/>
    <connection from=":J5_12" to="J5-J4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":J5_3" to="J5-J2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J5_4" to="J5-J6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J5_5" to="J5-D" fromLane="0" toLane="0" via=":J5_13_0" dir="l" state="m"/>
    <connection from=":J5_13" to="J5-D" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J5_6" to="J5-J4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J5_7" to="J5-J2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J5_8" to="J5-J6" fromLane="0" toLane="0" via=":J5_14_0" dir="l" state="m"/>
    <connection from=":J5_14" to="J5-J6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J5_9" to="J5-D" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J5_10" to="J5-J4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J5_11" to="J5-J2" fromLane="0" toLane="0" via=":J5_15_0" dir="l" state="m"/>
    <connection from=":J5_15" to="J5-J2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J6_0" to="J6-E" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J6_1" to="J6-J5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":J6_2" to="J6-J1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J6_3" to="J6-E" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J6_4" to="J6-J5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J6_4" to="J6-J5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J6_6" to="J6-J1" fromLane="0" toLane="0" via=":J6_7_0" dir="l" state="m"/>
    <connection from=":J6_7" to="J6-J1" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
