<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-900.00,-400.00,900.00,400.00" origBoundary="-900.00,-400.00,900.00,400.00" projParameter="!"/>

    <edge id=":J1_0" function="internal">
        <lane id=":J1_0_0" index="0" speed="6.51" length="9.03" shape="445.20,16.80 444.85,14.35 443.80,12.60 442.05,11.55 439.60,11.20"/>
    </edge>
    <edge id=":J1_1" function="internal">
        <lane id=":J1_1_0" index="0" speed="13.89" length="33.76" shape="445.20,16.80 445.70,8.03 446.80,-1.87 447.90,-10.85 448.40,-16.80"/>
    </edge>
    <edge id=":J1_2" function="internal">
        <lane id=":J1_2_0" index="0" speed="10.41" length="24.73" shape="448.40,16.80 449.15,8.75 451.40,3.00 455.15,-0.45 460.40,-1.60"/>
    </edge>
    <edge id=":J1_3" function="internal">
        <lane id=":J1_3_0" index="0" speed="7.33" length="11.73" shape="460.40,11.20 456.55,11.55 453.80,12.60 452.15,14.35 451.60,16.80"/>
    </edge>
    <edge id=":J1_4" function="internal">
        <lane id=":J1_4_0" index="0" speed="13.89" length="20.80" shape="460.40,11.20 439.60,11.20"/>
        <lane id=":J1_4_1" index="1" speed="13.89" length="20.80" shape="460.40,8.00 439.60,8.00"/>
        <lane id=":J1_4_2" index="2" speed="13.89" length="20.80" shape="460.40,4.80 439.60,4.80"/>
    </edge>
    <edge id=":J1_7" function="internal">
        <lane id=":J1_7_0" index="0" speed="10.41" length="24.73" shape="460.40,1.60 455.15,0.45 451.40,-3.00 449.15,-8.75 448.40,-16.80"/>
    </edge>
    <edge id=":J1_8" function="internal">
        <lane id=":J1_8_0" index="0" speed="7.33" length="11.73" shape="454.80,-16.80 455.15,-12.95 456.20,-10.20 457.95,-8.55 460.40,-8.00"/>
    </edge>
    <edge id=":J1_9" function="internal">
        <lane id=":J1_9_0" index="0" speed="13.89" length="33.76" shape="454.80,-16.80 454.30,-8.03 453.20,1.87 452.10,10.85 451.60,16.80"/>
    </edge>
    <edge id=":J1_10" function="internal">
        <lane id=":J1_10_0" index="0" speed="10.96" length="27.54" shape="451.60,-16.80 450.85,-7.35 448.60,-0.60 444.85,3.45 439.60,4.80"/>
    </edge>
    <edge id=":J1_11" function="internal">
        <lane id=":J1_11_0" index="0" speed="7.33" length="11.73" shape="439.60,-11.20 443.45,-11.55 446.20,-12.60 447.85,-14.35 448.40,-16.80"/>
    </edge>
    <edge id=":J1_12" function="internal">
        <lane id=":J1_12_0" index="0" speed="13.89" length="21.12" shape="439.60,-11.20 445.81,-10.70 450.00,-9.60 454.19,-8.50 460.40,-8.00"/>
        <lane id=":J1_12_1" index="1" speed="13.89" length="21.12" shape="439.60,-8.00 445.81,-7.50 450.00,-6.40 454.19,-5.30 460.40,-4.80"/>
        <lane id=":J1_12_2" index="2" speed="13.89" length="21.12" shape="439.60,-4.80 445.81,-4.30 450.00,-3.20 454.19,-2.10 460.40,-1.60"/>
    </edge>
    <edge id=":J1_15" function="internal">
        <lane id=":J1_15_0" index="0" speed="10.41" length="24.73" shape="439.60,-1.60 444.85,-0.45 448.60,3.00 450.85,8.75 451.60,16.80"/>
    </edge>
    <edge id=":J2_0" function="internal">
        <lane id=":J2_0_0" index="0" speed="6.51" length="9.03" shape="-4.80,16.80 -5.15,14.35 -6.20,12.60 -7.95,11.55 -10.40,11.20"/>
    </edge>
    <edge id=":J2_1" function="internal">
        <lane id=":J2_1_0" index="0" speed="13.89" length="33.76" shape="-4.80,16.80 -4.30,8.03 -3.20,-1.87 -2.10,-10.85 -1.60,-16.80"/>
    </edge>
    <edge id=":J2_2" function="internal">
        <lane id=":J2_2_0" index="0" speed="10.96" length="27.54" shape="-1.60,16.80 -0.85,7.35 1.40,0.60 5.15,-3.45 10.40,-4.80"/>
    </edge>
    <edge id=":J2_3" function="internal">
        <lane id=":J2_3_0" index="0" speed="7.33" length="11.73" shape="10.40,11.20 6.55,11.55 3.80,12.60 2.15,14.35 1.60,16.80"/>
    </edge>
    <edge id=":J2_4" function="internal">
        <lane id=":J2_4_0" index="0" speed="13.89" length="20.80" shape="10.40,11.20 -10.40,11.20"/>
        <lane id=":J2_4_1" index="1" speed="13.89" length="20.80" shape="10.40,8.00 -10.40,8.00"/>
        <lane id=":J2_4_2" index="2" speed="13.89" length="20.80" shape="10.40,4.80 -10.40,4.80"/>
    </edge>
    <edge id=":J2_7" function="internal">
        <lane id=":J2_7_0" index="0" speed="10.41" length="24.73" shape="10.40,1.60 5.15,0.45 1.40,-3.00 -0.85,-8.75 -1.60,-16.80"/>
    </edge>
    <edge id=":J2_8" function="internal">
        <lane id=":J2_8_0" index="0" speed="6.51" length="9.03" shape="4.80,-16.80 5.15,-14.35 6.20,-12.60 7.95,-11.55 10.40,-11.20"/>
    </edge>
    <edge id=":J2_9" function="internal">
        <lane id=":J2_9_0" index="0" speed="13.89" length="33.76" shape="4.80,-16.80 4.30,-8.03 3.20,1.87 2.10,10.85 1.60,16.80"/>
    </edge>
    <edge id=":J2_10" function="internal">
        <lane id=":J2_10_0" index="0" speed="10.96" length="27.54" shape="1.60,-16.80 0.85,-7.35 -1.40,-0.60 -5.15,3.45 -10.40,4.80"/>
    </edge>
    <edge id=":J2_11" function="internal">
        <lane id=":J2_11_0" index="0" speed="7.33" length="11.73" shape="-10.40,-11.20 -6.55,-11.55 -3.80,-12.60 -2.15,-14.35 -1.60,-16.80"/>
    </edge>
    <edge id=":J2_12" function="internal">
        <lane id=":J2_12_0" index="0" speed="13.89" length="20.80" shape="-10.40,-11.20 10.40,-11.20"/>
        <lane id=":J2_12_1" index="1" speed="13.89" length="20.80" shape="-10.40,-8.00 10.40,-8.00"/>
        <lane id=":J2_12_2" index="2" speed="13.89" length="20.80" shape="-10.40,-4.80 10.40,-4.80"/>
    </edge>
    <edge id=":J2_15" function="internal">
        <lane id=":J2_15_0" index="0" speed="10.41" length="24.73" shape="-10.40,-1.60 -5.15,-0.45 -1.40,3.00 0.85,8.75 1.60,16.80"/>
    </edge>
    <edge id=":J3_0" function="internal">
        <lane id=":J3_0_0" index="0" speed="7.33" length="11.73" shape="-454.80,16.80 -455.15,12.95 -456.20,10.20 -457.95,8.55 -460.40,8.00"/>
    </edge>
    <edge id=":J3_1" function="internal">
        <lane id=":J3_1_0" index="0" speed="13.89" length="33.76" shape="-454.80,16.80 -454.30,8.03 -453.20,-1.87 -452.10,-10.85 -451.60,-16.80"/>
    </edge>
    <edge id=":J3_2" function="internal">
        <lane id=":J3_2_0" index="0" speed="10.96" length="27.54" shape="-451.60,16.80 -450.85,7.35 -448.60,0.60 -444.85,-3.45 -439.60,-4.80"/>
    </edge>
    <edge id=":J3_3" function="internal">
        <lane id=":J3_3_0" index="0" speed="7.33" length="11.73" shape="-439.60,11.20 -443.45,11.55 -446.20,12.60 -447.85,14.35 -448.40,16.80"/>
    </edge>
    <edge id=":J3_4" function="internal">
        <lane id=":J3_4_0" index="0" speed="13.89" length="21.12" shape="-439.60,11.20 -445.81,10.70 -450.00,9.60 -454.19,8.50 -460.40,8.00"/>
        <lane id=":J3_4_1" index="1" speed="13.89" length="21.12" shape="-439.60,8.00 -445.81,7.50 -450.00,6.40 -454.19,5.30 -460.40,4.80"/>
        <lane id=":J3_4_2" index="2" speed="13.89" length="21.12" shape="-439.60,4.80 -445.81,4.30 -450.00,3.20 -454.19,2.10 -460.40,1.60"/>
    </edge>
    <edge id=":J3_7" function="internal">
        <lane id=":J3_7_0" index="0" speed="10.41" length="24.73" shape="-439.60,1.60 -444.85,0.45 -448.60,-3.00 -450.85,-8.75 -451.60,-16.80"/>
    </edge>
    <edge id=":J3_8" function="internal">
        <lane id=":J3_8_0" index="0" speed="6.51" length="9.03" shape="-445.20,-16.80 -444.85,-14.35 -443.80,-12.60 -442.05,-11.55 -439.60,-11.20"/>
    </edge>
    <edge id=":J3_9" function="internal">
        <lane id=":J3_9_0" index="0" speed="13.89" length="33.76" shape="-445.20,-16.80 -445.70,-8.03 -446.80,1.87 -447.90,10.85 -448.40,16.80"/>
    </edge>
    <edge id=":J3_10" function="internal">
        <lane id=":J3_10_0" index="0" speed="10.41" length="24.73" shape="-448.40,-16.80 -449.15,-8.75 -451.40,-3.00 -455.15,0.45 -460.40,1.60"/>
    </edge>
    <edge id=":J3_11" function="internal">
        <lane id=":J3_11_0" index="0" speed="7.33" length="11.73" shape="-460.40,-11.20 -456.55,-11.55 -453.80,-12.60 -452.15,-14.35 -451.60,-16.80"/>
    </edge>
    <edge id=":J3_12" function="internal">
        <lane id=":J3_12_0" index="0" speed="13.89" length="20.80" shape="-460.40,-11.20 -439.60,-11.20"/>
        <lane id=":J3_12_1" index="1" speed="13.89" length="20.80" shape="-460.40,-8.00 -439.60,-8.00"/>
        <lane id=":J3_12_2" index="2" speed="13.89" length="20.80" shape="-460.40,-4.80 -439.60,-4.80"/>
    </edge>
    <edge id=":J3_15" function="internal">
        <lane id=":J3_15_0" index="0" speed="10.41" length="24.73" shape="-460.40,-1.60 -455.15,-0.45 -451.40,3.00 -449.15,8.75 -448.40,16.80"/>
    </edge>

    <edge id="E-J1" from="E" to="J1" priority="-1">
        <lane id="E-J1_0" index="0" speed="13.89" length="439.60" shape="900.00,11.20 460.40,11.20"/>
        <lane id="E-J1_1" index="1" speed="13.89" length="439.60" shape="900.00,8.00 460.40,8.00"/>
        <lane id="E-J1_2" index="2" speed="13.89" length="439.60" shape="900.00,4.80 460.40,4.80"/>
        <lane id="E-J1_3" index="3" speed="13.89" length="439.60" shape="900.00,1.60 460.40,1.60"/>
    </edge>
    <edge id="J1-E" from="J1" to="E" priority="-1">
        <lane id="J1-E_0" index="0" speed="13.89" length="439.60" shape="460.40,-8.00 900.00,-8.00"/>
        <lane id="J1-E_1" index="1" speed="13.89" length="439.60" shape="460.40,-4.80 900.00,-4.80"/>
        <lane id="J1-E_2" index="2" speed="13.89" length="439.60" shape="460.40,-1.60 900.00,-1.60"/>
    </edge>
    <edge id="J1-J2" from="J1" to="J2" priority="-1">
        <lane id="J1-J2_0" index="0" speed="13.89" length="429.20" shape="439.60,11.20 10.40,11.20"/>
        <lane id="J1-J2_1" index="1" speed="13.89" length="429.20" shape="439.60,8.00 10.40,8.00"/>
        <lane id="J1-J2_2" index="2" speed="13.89" length="429.20" shape="439.60,4.80 10.40,4.80"/>
        <lane id="J1-J2_3" index="3" speed="13.89" length="429.20" shape="439.60,1.60 10.40,1.60"/>
    </edge>
    <edge id="J1-N1" from="J1" to="N1" priority="-1">
        <lane id="J1-N1_0" index="0" speed="13.89" length="383.20" shape="451.60,16.80 451.60,400.00"/>
    </edge>
    <edge id="J1-S1" from="J1" to="S1" priority="-1">
        <lane id="J1-S1_0" index="0" speed="13.89" length="383.20" shape="448.40,-16.80 448.40,-400.00"/>
    </edge>
    <edge id="J2-J1" from="J2" to="J1" priority="-1">
        <lane id="J2-J1_0" index="0" speed="13.89" length="429.20" shape="10.40,-11.20 439.60,-11.20"/>
        <lane id="J2-J1_1" index="1" speed="13.89" length="429.20" shape="10.40,-8.00 439.60,-8.00"/>
        <lane id="J2-J1_2" index="2" speed="13.89" length="429.20" shape="10.40,-4.80 439.60,-4.80"/>
        <lane id="J2-J1_3" index="3" speed="13.89" length="429.20" shape="10.40,-1.60 439.60,-1.60"/>
    </edge>
    <edge id="J2-J3" from="J2" to="J3" priority="-1">
        <lane id="J2-J3_0" index="0" speed="13.89" length="429.20" shape="-10.40,11.20 -439.60,11.20"/>
        <lane id="J2-J3_1" index="1" speed="13.89" length="429.20" shape="-10.40,8.00 -439.60,8.00"/>
        <lane id="J2-J3_2" index="2" speed="13.89" length="429.20" shape="-10.40,4.80 -439.60,4.80"/>
        <lane id="J2-J3_3" index="3" speed="13.89" length="429.20" shape="-10.40,1.60 -439.60,1.60"/>
    </edge>
    <edge id="J2-N2" from="J2" to="N2" priority="-1">
        <lane id="J2-N2_0" index="0" speed="13.89" length="383.20" shape="1.60,16.80 1.60,400.00"/>
    </edge>
    <edge id="J2-S2" from="J2" to="S2" priority="-1">
        <lane id="J2-S2_0" index="0" speed="13.89" length="383.20" shape="-1.60,-16.80 -1.60,-400.00"/>
    </edge>
    <edge id="J3-J2" from="J3" to="J2" priority="-1">
        <lane id="J3-J2_0" index="0" speed="13.89" length="429.20" shape="-439.60,-11.20 -10.40,-11.20"/>
        <lane id="J3-J2_1" index="1" speed="13.89" length="429.20" shape="-439.60,-8.00 -10.40,-8.00"/>
        <lane id="J3-J2_2" index="2" speed="13.89" length="429.20" shape="-439.60,-4.80 -10.40,-4.80"/>
        <lane id="J3-J2_3" index="3" speed="13.89" length="429.20" shape="-439.60,-1.60 -10.40,-1.60"/>
    </edge>
    <edge id="J3-N3" from="J3" to="N3" priority="-1">
        <lane id="J3-N3_0" index="0" speed="13.89" length="383.20" shape="-448.40,16.80 -448.40,400.00"/>
    </edge>
    <edge id="J3-S3" from="J3" to="S3" priority="-1">
        <lane id="J3-S3_0" index="0" speed="13.89" length="383.20" shape="-451.60,-16.80 -451.60,-400.00"/>
    </edge>
    <edge id="J3-W" from="J3" to="W" priority="-1">
        <lane id="J3-W_0" index="0" speed="13.89" length="439.60" shape="-460.40,8.00 -900.00,8.00"/>
        <lane id="J3-W_1" index="1" speed="13.89" length="439.60" shape="-460.40,4.80 -900.00,4.80"/>
        <lane id="J3-W_2" index="2" speed="13.89" length="439.60" shape="-460.40,1.60 -900.00,1.60"/>
    </edge>
    <edge id="N1-J1" from="N1" to="J1" priority="-1">
        <lane id="N1-J1_0" index="0" speed="13.89" length="383.20" shape="445.20,400.00 445.20,16.80"/>
        <lane id="N1-J1_1" index="1" speed="13.89" length="383.20" shape="448.40,400.00 448.40,16.80"/>
    </edge>
    <edge id="N2-J2" from="N2" to="J2" priority="-1">
        <lane id="N2-J2_0" index="0" speed="13.89" length="383.20" shape="-4.80,400.00 -4.80,16.80"/>
        <lane id="N2-J2_1" index="1" speed="13.89" length="383.20" shape="-1.60,400.00 -1.60,16.80"/>
    </edge>
    <edge id="N3-J3" from="N3" to="J3" priority="-1">
        <lane id="N3-J3_0" index="0" speed="13.89" length="383.20" shape="-454.80,400.00 -454.80,16.80"/>
        <lane id="N3-J3_1" index="1" speed="13.89" length="383.20" shape="-451.60,400.00 -451.60,16.80"/>
    </edge>
    <edge id="S1-J1" from="S1" to="J1" priority="-1">
        <lane id="S1-J1_0" index="0" speed="13.89" length="383.20" shape="454.80,-400.00 454.80,-16.80"/>
        <lane id="S1-J1_1" index="1" speed="13.89" length="383.20" shape="451.60,-400.00 451.60,-16.80"/>
    </edge>
    <edge id="S2-J2" from="S2" to="J2" priority="-1">
        <lane id="S2-J2_0" index="0" speed="13.89" length="383.20" shape="4.80,-400.00 4.80,-16.80"/>
        <lane id="S2-J2_1" index="1" speed="13.89" length="383.20" shape="1.60,-400.00 1.60,-16.80"/>
    </edge>
    <edge id="S3-J3" from="S3" to="J3" priority="-1">
        <lane id="S3-J3_0" index="0" speed="13.89" length="383.20" shape="-445.20,-400.00 -445.20,-16.80"/>
        <lane id="S3-J3_1" index="1" speed="13.89" length="383.20" shape="-448.40,-400.00 -448.40,-16.80"/>
    </edge>
    <edge id="W-J3" from="W" to="J3" priority="-1">
        <lane id="W-J3_0" index="0" speed="13.89" length="439.60" shape="-900.00,-11.20 -460.40,-11.20"/>
        <lane id="W-J3_1" index="1" speed="13.89" length="439.60" shape="-900.00,-8.00 -460.40,-8.00"/>
        <lane id="W-J3_2" index="2" speed="13.89" length="439.60" shape="-900.00,-4.80 -460.40,-4.80"/>
        <lane id="W-J3_3" index="3" speed="13.89" length="439.60" shape="-900.00,-1.60 -460.40,-1.60"/>
    </edge>

    <tlLogic id="J1" type="static" programID="0" offset="40">
        <phase duration="14" state="rrrrrrrGrrrrrrrG"/>
        <phase duration="3"  state="rrrrrrrGrrrrrrry"/>
        <phase duration="9"  state="rrrGGGGGrrrrrrrr"/>
        <phase duration="3"  state="rrrGGGGyrrrrrrrr"/>
        <phase duration="28" state="rrrGGGGrrrrGGGGr"/>
        <phase duration="3"  state="rrryyyyrrrryyyyr"/>
        <phase duration="8"  state="rrGrrrrrrrGrrrrr"/>
        <phase duration="2"  state="rrGrrrrrrryrrrrr"/>
        <phase duration="1"  state="rryrrrrrrryrrrrr"/>
        <phase duration="2"  state="GGyrrrrrrrrrrrrr"/>
        <phase duration="39" state="GGrrrrrrGGrrrrrr"/>
        <phase duration="3"  state="yyrrrrrryyrrrrrr"/>
    </tlLogic>
    <tlLogic id="J2" type="static" programID="0" offset="92">
        <phase duration="17" state="rrrrrrrGrrrrrrrG"/>
        <phase duration="3"  state="rrrrrrrGrrrrrrry"/>
        <phase duration="3"  state="rrrGGGGyrrrrrrrr"/>
        <phase duration="32" state="rrrGGGGrrrrGGGGr"/>
        <phase duration="3"  state="rrryyyyrrrryyyyr"/>
        <phase duration="9"  state="rrGrrrrrrrGrrrrr"/>
        <phase duration="1"  state="rrGrrrrrrryrrrrr"/>
        <phase duration="2"  state="rryrrrrrrryrrrrr"/>
        <phase duration="1"  state="GGyrrrrrrrrrrrrr"/>
        <phase duration="41" state="GGrrrrrrGGrrrrrr"/>
        <phase duration="3"  state="yyrrrrrryyrrrrrr"/>
    </tlLogic>
    <tlLogic id="J3" type="static" programID="0" offset="48">
        <phase duration="18" state="rrrrrrrGrrrrrrrG"/>
        <phase duration="1"  state="rrrrrrryrrrrrrrG"/>
        <phase duration="2"  state="rrrrrrryrrrrrrry"/>
        <phase duration="1"  state="rrrrrrrrrrrGGGGy"/>
        <phase duration="34" state="rrrGGGGrrrrGGGGr"/>
        <phase duration="3"  state="rrryyyyrrrryyyyr"/>
        <phase duration="8"  state="rrGrrrrrrrGrrrrr"/>
        <phase duration="1"  state="rrGrrrrrrryrrrrr"/>
        <phase duration="2"  state="rryrrrrrrryrrrrr"/>
        <phase duration="1"  state="GGyrrrrrrrrrrrrr"/>
        <phase duration="41" state="GGrrrrrrGGrrrrrr"/>
        <phase duration="3"  state="yyrrrrrryyrrrrrr"/>
    </tlLogic>

    <junction id="E" type="dead_end" x="900.00" y="0.00" incLanes="J1-E_0 J1-E_1 J1-E_2" intLanes="" shape="900.00,0.00 900.00,-9.60 900.00,0.00"/>
    <junction id="J1" type="traffic_light" x="450.00" y="0.00" incLanes="N1-J1_0 N1-J1_1 E-J1_0 E-J1_1 E-J1_2 E-J1_3 S1-J1_0 S1-J1_1 J2-J1_0 J2-J1_1 J2-J1_2 J2-J1_3" intLanes=":J1_0_0 :J1_1_0 :J1_2_0 :J1_3_0 :J1_4_0 :J1_4_1 :J1_4_2 :J1_7_0 :J1_8_0 :J1_9_0 :J1_10_0 :J1_11_0 :J1_12_0 :J1_12_1 :J1_12_2 :J1_15_0" shape="443.60,16.80 453.20,16.80 454.00,14.58 455.00,13.80 456.40,13.24 458.20,12.91 460.40,12.80 460.40,-9.60 458.18,-10.40 457.40,-11.40 456.84,-12.80 456.51,-14.60 456.40,-16.80 446.80,-16.80 446.00,-14.58 445.00,-13.80 443.60,-13.24 441.80,-12.91 439.60,-12.80 439.60,12.80 441.82,13.24 442.60,13.80 443.16,14.58 443.49,15.58">
        <request index="0"  response="0000000001110000" foes="0000000001110000" cont="0"/>
        <request index="1"  response="1111100011110000" foes="1111110011110000" cont="0"/>
        <request index="2"  response="1111001011110000" foes="1111001011110000" cont="0"/>
        <request index="3"  response="0000000000000000" foes="1000001000000000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="6"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="7"  response="0111100000000000" foes="0111111000000110" cont="0"/>
        <request index="8"  response="0111000000000000" foes="0111000000000000" cont="0"/>
        <request index="9"  response="1111000011111000" foes="1111000011111100" cont="0"/>
        <request index="10" response="1111000011110010" foes="1111000011110010" cont="0"/>
        <request index="11" response="0000000000000000" foes="0000000010000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="15" response="0000000001111000" foes="0000011001111110" cont="0"/>
    </junction>
    <junction id="J2" type="traffic_light" x="0.00" y="0.00" incLanes="N2-J2_0 N2-J2_1 J1-J2_0 J1-J2_1 J1-J2_2 J1-J2_3 S2-J2_0 S2-J2_1 J3-J2_0 J3-J2_1 J3-J2_2 J3-J2_3" intLanes=":J2_0_0 :J2_1_0 :J2_2_0 :J2_3_0 :J2_4_0 :J2_4_1 :J2_4_2 :J2_7_0 :J2_8_0 :J2_9_0 :J2_10_0 :J2_11_0 :J2_12_0 :J2_12_1 :J2_12_2 :J2_15_0" shape="-6.40,16.80 3.20,16.80 4.00,14.58 5.00,13.80 6.40,13.24 8.20,12.91 10.40,12.80 10.40,-12.80 8.18,-13.24 7.40,-13.80 6.84,-14.58 6.51,-15.58 6.40,-16.80 -3.20,-16.80 -4.00,-14.58 -5.00,-13.80 -6.40,-13.24 -8.20,-12.91 -10.40,-12.80 -10.40,12.80 -8.18,13.24 -7.40,13.80 -6.84,14.58 -6.51,15.58">
        <request index="0"  response="0000000001110000" foes="0000000001110000" cont="0"/>
        <request index="1"  response="1111100011110000" foes="1111110011110000" cont="0"/>
        <request index="2"  response="1111001011110000" foes="1111001011110000" cont="0"/>
        <request index="3"  response="0000000000000000" foes="1000001000000000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="6"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="7"  response="0111100000000000" foes="0111111000000110" cont="0"/>
        <request index="8"  response="0111000000000000" foes="0111000000000000" cont="0"/>
        <request index="9"  response="1111000011111000" foes="1111000011111100" cont="0"/>
        <request index="10" response="1111000011110010" foes="1111000011110010" cont="0"/>
        <request index="11" response="0000000000000000" foes="0000000010000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="15" response="0000000001111000" foes="0000011001111110" cont="0"/>
    </junction>
    <junction id="J3" type="traffic_light" x="-450.00" y="0.00" incLanes="N3-J3_0 N3-J3_1 J2-J3_0 J2-J3_1 J2-J3_2 J2-J3_3 S3-J3_0 S3-J3_1 W-J3_0 W-J3_1 W-J3_2 W-J3_3" intLanes=":J3_0_0 :J3_1_0 :J3_2_0 :J3_3_0 :J3_4_0 :J3_4_1 :J3_4_2 :J3_7_0 :J3_8_0 :J3_9_0 :J3_10_0 :J3_11_0 :J3_12_0 :J3_12_1 :J3_12_2 :J3_15_0" shape="-456.40,16.80 -446.80,16.80 -446.00,14.58 -445.00,13.80 -443.60,13.24 -441.80,12.91 -439.60,12.80 -439.60,-12.80 -441.82,-13.24 -442.60,-13.80 -443.16,-14.58 -443.49,-15.58 -443.60,-16.80 -453.20,-16.80 -454.00,-14.58 -455.00,-13.80 -456.40,-13.24 -458.20,-12.91 -460.40,-12.80 -460.40,9.60 -458.18,10.40 -457.40,11.40 -456.84,12.80 -456.51,14.60">
        <request index="0"  response="0000000001110000" foes="0000000001110000" cont="0"/>
        <request index="1"  response="1111100011110000" foes="1111110011110000" cont="0"/>
        <request index="2"  response="1111001011110000" foes="1111001011110000" cont="0"/>
        <request index="3"  response="0000000000000000" foes="1000001000000000" cont="0"/>
        <request index="4"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="5"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="6"  response="0000000000000000" foes="1000011000000111" cont="0"/>
        <request index="7"  response="0111100000000000" foes="0111111000000110" cont="0"/>
        <request index="8"  response="0111000000000000" foes="0111000000000000" cont="0"/>
        <request index="9"  response="1111000011111000" foes="1111000011111100" cont="0"/>
        <request index="10" response="1111000011110010" foes="1111000011110010" cont="0"/>
        <request index="11" response="0000000000000000" foes="0000000010000010" cont="0"/>
        <request index="12" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="13" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="14" response="0000000000000000" foes="0000011110000110" cont="0"/>
        <request index="15" response="0000000001111000" foes="0000011001111110" cont="0"/>
    </junction>
    <junction id="N1" type="dead_end" x="450.00" y="400.00" incLanes="J1-N1_0" intLanes="" shape="450.00,400.00 453.20,400.00 450.00,400.00"/>
    <junction id="N2" type="dead_end" x="0.00" y="400.00" incLanes="J2-N2_0" intLanes="" shape="0.00,400.00 3.20,400.00 0.00,400.00"/>
    <junction id="N3" type="dead_end" x="-450.00" y="400.00" incLanes="J3-N3_0" intLanes="" shape="-450.00,400.00 -446.80,400.00 -450.00,400.00"/>
    <junction id="S1" type="dead_end" x="450.00" y="-400.00" incLanes="J1-S1_0" intLanes="" shape="450.00,-400.00 446.80,-400.00 450.00,-400.00"/>
    <junction id="S2" type="dead_end" x="0.00" y="-400.00" incLanes="J2-S2_0" intLanes="" shape="0.00,-400.00 -3.20,-400.00 0.00,-400.00"/>
    <junction id="S3" type="dead_end" x="-450.00" y="-400.00" incLanes="J3-S3_0" intLanes="" shape="-450.00,-400.00 -453.20,-400.00 -450.00,-400.00"/>
    <junction id="W" type="dead_end" x="-900.00" y="0.00" incLanes="J3-W_0 J3-W_1 J3-W_2" intLanes="" shape="-900.00,0.00 -900.00,9.60 -900.00,0.00"/>

    <connection from="E-J1" to="J1-N1" fromLane="0" toLane="0" via=":J1_3_0" tl="J1" linkIndex="3" dir="r" state="O"/>
    <connection from="E-J1" to="J1-J2" fromLane="0" toLane="0" via=":J1_4_0" tl="J1" linkIndex="4" dir="s" state="O"/>
    <connection from="E-J1" to="J1-J2" fromLane="1" toLane="1" via=":J1_4_1" tl="J1" linkIndex="5" dir="s" state="O"/>
    <connection from="E-J1" to="J1-J2" fromLane="2" toLane="2" via=":J1_4_2" tl="J1" linkIndex="6" dir="s" state="O"/>
    <connection from="E-J1" to="J1-S1" fromLane="3" toLane="0" via=":J1_7_0" tl="J1" linkIndex="7" dir="l" state="o"/>
    <connection from="J1-J2" to="J2-N2" fromLane="0" toLane="0" via=":J2_3_0" tl="J2" linkIndex="3" dir="r" state="O"/>
    <connection from="J1-J2" to="J2-J3" fromLane="0" toLane="0" via=":J2_4_0" tl="J2" linkIndex="4" dir="s" state="O"/>
    <connection from="J1-J2" to="J2-J3" fromLane="1" toLane="1" via=":J2_4_1" tl="J2" linkIndex="5" dir="s" state="O"/>
    <connection from="J1-J2" to="J2-J3" fromLane="2" toLane="2" via=":J2_4_2" tl="J2" linkIndex="6" dir="s" state="O"/>
    <connection from="J1-J2" to="J2-S2" fromLane="3" toLane="0" via=":J2_7_0" tl="J2" linkIndex="7" dir="l" state="o"/>
    <connection from="J2-J1" to="J1-S1" fromLane="0" toLane="0" via=":J1_11_0" tl="J1" linkIndex="11" dir="r" state="O"/>
    <connection from="J2-J1" to="J1-E" fromLane="0" toLane="0" via=":J1_12_0" tl="J1" linkIndex="12" dir="s" state="O"/>
    <connection from="J2-J1" to="J1-E" fromLane="1" toLane="1" via=":J1_12_1" tl="J1" linkIndex="13" dir="s" state="O"/>
    <connection from="J2-J1" to="J1-E" fromLane="2" toLane="2" via=":J1_12_2" tl="J1" linkIndex="14" dir="s" state="O"/>
    <connection from="J2-J1" to="J1-N1" fromLane="3" toLane="0" via=":J1_15_0" tl="J1" linkIndex="15" dir="l" state="o"/>
    <connection from="J2-J3" to="J3-N3" fromLane="0" toLane="0" via=":J3_3_0" tl="J3" linkIndex="3" dir="r" state="O"/>
    <connection from="J2-J3" to="J3-W" fromLane="0" toLane="0" via=":J3_4_0" tl="J3" linkIndex="4" dir="s" state="O"/>
    <connection from="J2-J3" to="J3-W" fromLane="1" toLane="1" via=":J3_4_1" tl="J3" linkIndex="5" dir="s" state="O"/>
    <connection from="J2-J3" to="J3-W" fromLane="2" toLane="2" via=":J3_4_2" tl="J3" linkIndex="6" dir="s" state="O"/>
    <connection from="J2-J3" to="J3-S3" fromLane="3" toLane="0" via=":J3_7_0" tl="J3" linkIndex="7" dir="l" state="o"/>
    <connection from="J3-J2" to="J2-S2" fromLane="0" toLane="0" via=":J2_11_0" tl="J2" linkIndex="11" dir="r" state="O"/>
    <connection from="J3-J2" to="J2-J1" fromLane="0" toLane="0" via=":J2_12_0" tl="J2" linkIndex="12" dir="s" state="O"/>
    <connection from="J3-J2" to="J2-J1" fromLane="1" toLane="1" via=":J2_12_1" tl="J2" linkIndex="13" dir="s" state="O"/>
    <connection from="J3-J2" to="J2-J1" fromLane="2" toLane="2" via=":J2_12_2" tl="J2" linkIndex="14" dir="s" state="O"/>
    <connection from="J3-J2" to="J2-N2" fromLane="3" toLane="0" via=":J2_15_0" tl="J2" linkIndex="15" dir="l" state="o"/>
    <connection from="N1-J1" to="J1-J2" fromLane="0" toLane="0" via=":J1_0_0" tl="J1" linkIndex="0" dir="r" state="o"/>
    <connection from="N1-J1" to="J1-S1" fromLane="0" toLane="0" via=":J1_1_0" tl="J1" linkIndex="1" dir="s" state="o"/>
    <connection from="N1-J1" to="J1-E" fromLane="1" toLane="2" via=":J1_2_0" tl="J1" linkIndex="2" dir="l" state="o"/>
    <connection from="N2-J2" to="J2-J3" fromLane="0" toLane="0" via=":J2_0_0" tl="J2" linkIndex="0" dir="r" state="o"/>
    <connection from="N2-J2" to="J2-S2" fromLane="0" toLane="0" via=":J2_1_0" tl="J2" linkIndex="1" dir="s" state="o"/>
    <connection from="N2-J2" to="J2-J1" fromLane="1" toLane="2" via=":J2_2_0" tl="J2" linkIndex="2" dir="l" state="o"/>
    <connection from="N3-J3" to="J3-W" fromLane="0" toLane="0" via=":J3_0_0" tl="J3" linkIndex="0" dir="r" state="o"/>
    <connection from="N3-J3" to="J3-S3" fromLane="0" toLane="0" via=":J3_1_0" tl="J3" linkIndex="1" dir="s" state="o"/>
    <connection from="N3-J3" to="J3-J2" fromLane="1" toLane="2" via=":J3_2_0" tl="J3" linkIndex="2" dir="l" state="o"/>
    <connection from="S1-J1" to="J1-E" fromLane="0" toLane="0" via=":J1_8_0" tl="J1" linkIndex="8" dir="r" state="o"/>
    <connection from="S1-J1" to="J1-N1" fromLane="0" toLane="0" via=":J1_9_0" tl="J1" linkIndex="9" dir="s" state="o"/>
    <connection from="S1-J1" to="J1-J2" fromLane="1" toLane="2" via=":J1_10_0" tl="J1" linkIndex="10" dir="l" state="o"/>
    <connection from="S2-J2" to="J2-J1" fromLane="0" toLane="0" via=":J2_8_0" tl="J2" linkIndex="8" dir="r" state="o"/>
    <connection from="S2-J2" to="J2-N2" fromLane="0" toLane="0" via=":J2_9_0" tl="J2" linkIndex="9" dir="s" state="o"/>
    <connection from="S2-J2" to="J2-J3" fromLane="1" toLane="2" via=":J2_10_0" tl="J2" linkIndex="10" dir="l" state="o"/>
    <connection from="S3-J3" to="J3-J2" fromLane="0" toLane="0" via=":J3_8_0" tl="J3" linkIndex="8" dir="r" state="o"/>
    <connection from="S3-J3" to="J3-N3" fromLane="0" toLane="0" via=":J3_9_0" tl="J3" linkIndex="9" dir="s" state="o"/>
    <connection from="S3-J3" to="J3-W" fromLane="1" toLane="2" via=":J3_10_0" tl="J3" linkIndex="10" dir="l" state="o"/>
    <connection from="W-J3" to="J3-S3" fromLane="0" toLane="0" via=":J3_11_0" tl="J3" linkIndex="11" dir="r" state="O"/>
    <connection from="W-J3" to="J3-J2" fromLane="0" toLane="0" via=":J3_12_0" tl="J3" linkIndex="12" dir="s" state="O"/>
    <connection from="W-J3" to="J3-J2" fromLane="1" toLane="1" via=":J3_12_1" tl="J3" linkIndex="13" dir="s" state="O"/>
    <connection from="W-J3" to="J3-J2" fromLane="2" toLane="2" via=":J3_12_2" tl="J3" linkIndex="14" dir="s" state="O"/>
    <connection from="W-J3" to="J3-N3" fromLane="3" toLane="0" via=":J3_15_0" tl="J3" linkIndex="15" dir="l" state="o"/>

    <connection from=":J1_0" to="J1-J2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_1" to="J1-S1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J1_2" to="J1-E" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J1_3" to="J1-N1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_4" to="J1-J2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J1_4" to="J1-J2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J1_4" to="J1-J2" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J1_7" to="J1-S1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J1_8" to="J1-E" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_9" to="J1-N1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J1_10" to="J1-J2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J1_11" to="J1-S1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J1_12" to="J1-E" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J1_12" to="J1-E" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J1_12" to="J1-E" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J1_15" to="J1-N1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J2_0" to="J2-J3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_1" to="J2-S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_2" to="J2-J1" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J2_3" to="J2-N2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_4" to="J2-J3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_4" to="J2-J3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J2_4" to="J2-J3" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J2_7" to="J2-S2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J2_8" to="J2-J1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_9" to="J2-N2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_10" to="J2-J3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J2_11" to="J2-S2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J2_12" to="J2-J1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J2_12" to="J2-J1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J2_12" to="J2-J1" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J2_15" to="J2-N2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J3_0" to="J3-W" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_1" to="J3-S3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_2" to="J3-J2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J3_3" to="J3-N3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_4" to="J3-W" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_4" to="J3-W" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J3_4" to="J3-W" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J3_7" to="J3-S3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":J3_8" to="J3-J2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_9" to="J3-N3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_10" to="J3-W" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":J3_11" to="J3-S3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":J3_12" to="J3-J2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":J3_12" to="J3-J2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":J3_12" to="J3-J2" fromLane="2" toLane="2" dir="s" state="M"/>
    <connection from=":J3_15" to="J3-N3" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
